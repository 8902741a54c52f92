/** Several things in one chart, told apart by shape as well as by colour. */

import type { Data } from "plotly.js";
import { fromPoint, type Candidate, type Objective } from "../lib/candidates";
import { pickable, staircase, type Cloud } from "./scatter/figure";

/** Okabe and Ito's colours, without the two that fail on a light or a dark page. */
const COLOURS = ["#2f8fd0", "#e69f00", "#009e73", "#cc79a7", "#d55e00", "#56b4e9", "#8c8c8c"];
const SHAPES = [
  ["circle", "●"],
  ["square", "■"],
  ["triangle-up", "▲"],
  ["cross", "✚"],
  ["triangle-down", "▼"],
  ["x", "✖"],
] as const;
const DASHES = ["solid", "dash", "dot", "dashdot"] as const;

export function lookOfSeries(index: number) {
  const [symbol, glyph] = SHAPES[index % SHAPES.length] ?? SHAPES[0];
  const colour = COLOURS[index % COLOURS.length] ?? "grey";
  return { symbol, glyph, colour, dash: DASHES[index % DASHES.length] };
}

export interface FrontSeries {
  label: string;
  front: number[][];
}

/** Fronts over each other. Earlier ones lie on top and are smaller, so equal points all show. */
export function overlay(objectives: Objective[], series: FrontSeries[], marks: Candidate[]): Cloud {
  const fronts = series.map(({ label, front }) =>
    front.map((values, id) => ({ ...fromPoint({ id, values }, id), label })),
  );
  return {
    objectives,
    front: fronts.flat(),
    marks,
    traces: ({ axes }) =>
      fronts
        .map((front, index) => {
          const { symbol, colour } = lookOfSeries(index);
          return {
            x: front.map(({ values }) => values[axes.x]),
            y: front.map(({ values }) => values[axes.y]),
            ...pickable(front, objectives),
            ...staircase(objectives, `${colour}66`),
            marker: {
              color: colour,
              symbol: index === 0 ? symbol : `${symbol}-open`,
              size: Math.min(7 + 2 * index, 13),
              line: { width: index === 0 ? 0 : 1.5 },
            },
          } as Data;
        })
        .toReversed(),
  };
}
