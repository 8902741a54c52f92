import type { Data, Shape } from "plotly.js";
import type { Drawing } from "./Chart";
import { extent, shareOf, type Range } from "./geometry";
import { lookOfSeries } from "./series";
import { axisWidthUpTo, baseLayout, numericAxis } from "./theme";

/** The corners of `best`, `median` and `worst`. */
type Surfaces = Record<string, number[][]> | undefined;

const MARGIN = 0.05; // as far as the server draws open rectangles
const DARKEST = 0.45;

const placeIn = (value: number, range: Range) =>
  Math.min(1, Math.max(0, shareOf(value, range))).toFixed(5);

/** Two settings' attainment surfaces, over the rectangles in which they differ. */
export function attainment(pair: Surfaces[], differences: number[][], titles: string[]): Drawing {
  const corners = pair.flatMap((surfaces) => Object.values(surfaces ?? {}).flat());
  const [x, y] = [0, 1].map((axis): Range => {
    const [low, high] = extent(corners.map((corner) => corner[axis] ?? NaN));
    const margin = MARGIN * (high - low || 1);
    return [low - margin, high + margin];
  }) as [Range, Range];

  const lines = pair.flatMap((surfaces, side) =>
    Object.entries(surfaces ?? {}).map(([name, points]): Data => {
      const { colour, symbol } = lookOfSeries(side);
      const isMedian = name === "median";
      const path = [
        [points[0]?.[0], 2 * y[1] - y[0]],
        ...points,
        [2 * x[1] - x[0], points.at(-1)?.[1]],
      ];
      return {
        name,
        x: path.map((point) => point[0] ?? NaN),
        y: path.map((point) => point[1] ?? NaN),
        mode: isMedian ? "lines+markers" : "lines",
        hoverinfo: "x+y+name",
        marker: { symbol, size: 6, maxdisplayed: 20 },
        line: {
          shape: "hv",
          color: colour,
          width: isMedian ? 2.5 : 1.2,
          dash: isMedian ? "solid" : "dot",
        },
      };
    }),
  );
  const box = ([x0 = 0, y0 = 0, x1 = 0, y1 = 0]: number[]) => {
    const [left, right] = [x0, x1].map((value) => placeIn(value, x));
    const [bottom, top] = [y0, y1].map((value) => placeIn(value, y));
    return `M${left},${bottom}H${right}V${top}H${left}Z`;
  };
  const shapes = [...Map.groupBy(differences, (rectangle) => rectangle[4] ?? 0)].map(
    ([lead, rectangles]): Partial<Shape> => ({
      type: "path",
      path: rectangles.map(box).join(""),
      xref: "paper",
      yref: "paper",
      layer: "below",
      fillcolor: lookOfSeries(lead > 0 ? 0 : 1).colour,
      opacity: DARKEST * Math.abs(lead),
      line: { width: 0 },
    }),
  );
  return (width, theme) => ({
    data: lines,
    layout: {
      ...baseLayout(theme, {
        width,
        height: 380,
        margin: { l: axisWidthUpTo(y[1]), r: 12, t: 8, b: 52 },
      }),
      xaxis: { ...numericAxis(theme, titles[0]), range: [...x], fixedrange: true },
      yaxis: { ...numericAxis(theme, titles[1]), range: [...y], fixedrange: true },
      shapes,
    },
  });
}
