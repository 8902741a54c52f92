import type { Shape } from "plotly.js";
import type { Range } from "../geometry";
import type { Theme } from "../theme";

/** A quiet line across the chart at a lower bound, if that is above zero and in view. */
export function boundLine(
  axis: "x" | "y",
  bound: number | null | undefined,
  [low, high]: Range,
  theme: Theme,
): Partial<Shape>[] {
  if (!bound || bound < low || bound > high) return [];
  const place: Partial<Shape> =
    axis === "x"
      ? { x0: bound, x1: bound, yref: "paper", y0: 0, y1: 1 }
      : { y0: bound, y1: bound, xref: "paper", x0: 0, x1: 1 };
  const line = { color: theme.muted, width: 1, dash: "dot" } as const;
  return [{ type: "line", name: "bound", layer: "below", line, ...place }];
}
