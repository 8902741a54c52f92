import type { Data } from "plotly.js";
import { valueOf, type Candidates } from "../lib/candidates";
import { formatTime } from "../lib/time";
import type { Drawing } from "./Chart";
import type { Figure } from "./Plot";
import { boundLine } from "./scatter/boundLine";
import { pickable } from "./scatter/figure";
import { baseLayout, numericAxis, rowAxis, rowAxisWidth, type Theme } from "./theme";

type Content = Pick<Candidates, "objectives" | "front" | "baselines"> & Partial<Candidates>;

/** With one objective there is no trade-off: schedules are ranked against the heuristics. */
export const ranking =
  (content: Content): Drawing =>
  (width, theme) =>
    rankingFigure(content, width, theme);

function rankingFigure(content: Content, width: number, theme: Theme): Figure {
  const { objectives, front, baselines, own = [], selected, bounds } = content;
  const rows = [...front, ...baselines, ...own].toSorted((a, b) => valueOf(a, 0) - valueOf(b, 0));
  const values = rows.map((row) => valueOf(row, 0));
  const names = rows.map(({ label }) => label);
  const margin = { l: rowAxisWidth(names), r: 8, t: 8, b: 52 };
  const bars = {
    type: "bar",
    orientation: "h",
    x: values,
    y: rows.map((_, row) => row),
    width: 0.55,
    text: values.map((value) => formatTime(value, objectives[0]?.unit)),
    textposition: "outside",
    textfont: { color: theme.text },
    ...pickable(rows, objectives),
    marker: {
      color: rows.map(({ kind }) => (kind === "baseline" ? theme.rule : theme.accent)),
      line: { color: theme.text, width: rows.map(({ key }) => (key === selected?.key ? 2 : 0)) },
    },
  } as Data;
  return {
    data: [bars],
    layout: {
      ...baseLayout(theme, { width, height: 60 + 44 * rows.length, margin }),
      xaxis: {
        ...numericAxis(theme, objectives[0]?.label),
        range: [0, 1.15 * Math.max(...values) || 1],
        fixedrange: true,
      },
      yaxis: rowAxis(theme, names),
      shapes: boundLine("x", bounds?.[0], [0, Infinity], theme),
    },
  };
}
