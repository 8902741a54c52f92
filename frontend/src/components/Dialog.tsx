import "./dialog.css";
import { X } from "lucide-react";
import { useEffect, useId, useRef, type ReactNode } from "react";

interface Props {
  title: string;
  hint?: ReactNode;
  isWide?: boolean;
  onClose: () => void;
  children: ReactNode;
}

/** A modal window, open for as long as it is rendered. On a phone it fills the screen. */
export function Dialog({ title, hint, isWide, onClose, children }: Props) {
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog
      ref={dialog}
      className={isWide ? "dialog wide" : "dialog"}
      aria-labelledby={id}
      closedby="any"
      onClose={onClose}
    >
      <header>
        <div>
          <h2 id={id}>{title}</h2>
          {hint && <p className="hint">{hint}</p>}
        </div>
        {/* Closed by the browser, which gives the focus back to what opened it. */}
        <button className="button small" aria-label="Close" onClick={() => dialog.current?.close()}>
          <X />
        </button>
      </header>
      <div className="stack">{children}</div>
    </dialog>
  );
}
