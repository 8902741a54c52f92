import { useId, type ReactNode } from "react";

const WHOLE = { width: "100%", height: "100%" };

/** Dims a chart, but for the shapes inside it. They may overlap, so they are cut out by a mask. */
export function Veil({ children }: { children: ReactNode }) {
  const mask = useId();
  return (
    <>
      <mask id={mask} fill="black" stroke="none">
        <rect {...WHOLE} fill="white" />
        {children}
      </mask>
      <rect className="veil" {...WHOLE} mask={`url(#${mask})`} />
    </>
  );
}
