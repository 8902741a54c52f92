import type { Data, Shape } from "plotly.js";
import type { Drawing } from "./Chart";
import { plainText } from "./plotly";
import { lookOfSeries } from "./series";
import { axisWidthUpTo, baseLayout, numericAxis } from "./theme";

export interface Curve {
  label: string;
  x: number[];
  y: number[];
}

interface Options {
  titles: [x: string, y: string];
  height?: number;
  logarithmic?: boolean;
  /** Where to draw a line down the chart. */
  cursor?: number;
}

/** Values that hold until the next one, as a search's best does. */
export function curves(
  series: Curve[],
  { titles, height = 300, logarithmic, cursor }: Options,
): Drawing {
  // A tick per power of ten might leave a shorter axis with one, or none.
  const efforts = series.flatMap(({ x }) => x).filter((value) => value > 0);
  const isLong = Math.max(...efforts) >= 100 * Math.min(...efforts);
  const left = axisWidthUpTo(series.flatMap(({ y }) => y).reduce((a, b) => Math.max(a, b), 0));
  return (width, theme) => {
    const axis = (title: string) => ({ ...numericAxis(theme, title), fixedrange: true });
    const line = { color: theme.text, width: 1, dash: "dot" } as const;
    const mark: Partial<Shape> = {
      type: "line",
      x0: cursor,
      x1: cursor,
      yref: "paper",
      y0: 0,
      y1: 1,
      line,
    };
    return {
      data: series.map(({ label, x, y }, index): Data => {
        const { colour, dash, symbol } = lookOfSeries(index);
        return {
          x,
          y,
          name: plainText(label),
          hoverinfo: series.length > 1 ? "x+y+name" : "x+y",
          hoverlabel: { namelength: -1 },
          mode: "lines+markers",
          line: { shape: "hv", color: colour, dash, width: 2 },
          marker: { symbol, size: 6, maxdisplayed: 12 },
        };
      }),
      layout: {
        ...baseLayout(theme, { width, height, margin: { l: left, r: 12, t: 8, b: 52 } }),
        xaxis: {
          ...axis(titles[0]),
          tickformat: "~g",
          rangemode: "tozero",
          ...(logarithmic && { type: "log", dtick: isLong ? 1 : undefined }),
        },
        yaxis: { ...axis(titles[1]), tickformat: ",.6~r" },
        shapes: cursor === undefined ? [] : [mark],
      },
    };
  };
}
