import "./import.css";
import type { ComponentProps, ReactNode } from "react";
import { FileInput } from "./FileInput";

type Props = ComponentProps<typeof FileInput> & { children: ReactNode };

export function FileButton({ children, ...input }: Props) {
  return (
    <label className="button file-button">
      {children}
      <FileInput {...input} />
    </label>
  );
}
