import { useId, type ReactNode } from "react";
import type { Size } from "../geometry";

/** Dims a plot area, but for the shapes inside it. They may overlap, so they are cut out by a mask. */
export function Veil({ area, children }: { area: Size; children: ReactNode }) {
  const mask = useId();
  return (
    <>
      <mask id={mask} fill="black" stroke="none">
        <rect {...area} fill="white" />
        {children}
      </mask>
      <rect className="veil" {...area} mask={`url(#${mask})`} />
    </>
  );
}
