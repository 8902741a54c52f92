import type { Data } from "plotly.js";
import { valueOf, type Candidate, type Candidates } from "../lib/candidates";
import { pickable, staircase, type Cloud } from "./scatter/figure";
import type { Theme } from "./theme";

const CROWDED = 80; // fronts with more points get smaller dots
const FADED = 0.18;

type Content = Omit<Candidates, "selected" | "suggested">;

/** A run's front, faded where it is past the user's limits. */
export function frontCloud({
  objectives,
  front,
  eligible,
  baselines,
  own,
  bounds,
}: Content): Cloud {
  const within = new Set(eligible);
  const along = (axis: number) => front.map((point) => valueOf(point, axis));
  const opacity = (point: Candidate) => (within.has(point) ? 1 : FADED);
  return {
    objectives,
    front,
    marks: [...baselines, ...own],
    bounds,
    traces: ({ axes, theme, small }) => [
      {
        name: "front",
        x: along(axes.x),
        y: along(axes.y),
        ...pickable(front, objectives),
        ...staircase(objectives, `${theme.accent}55`),
        marker: {
          size: small || front.length > CROWDED ? 7 : 10,
          opacity: eligible.length < front.length ? front.map(opacity) : 1,
          line: { color: theme.surface, width: 1 },
          ...(axes.colour === undefined
            ? { color: theme.accent }
            : colourScale(along(axes.colour), objectives[axes.colour]?.label, theme)),
        },
      } as Data,
    ],
  };
}

function colourScale(values: number[], title: string | undefined, theme: Theme) {
  return {
    color: values,
    // Blue to amber through grey: clear to colour-blind eyes, and on light and dark alike.
    colorscale: [
      [0, theme.accent],
      [0.5, "#9aa7b4"],
      [1, "#e8b931"],
    ],
    colorbar: {
      title: { text: title, side: "right", font: { color: theme.text } },
      thickness: 8,
      outlinewidth: 0,
      x: 1,
      xpad: 12,
    },
  };
}
