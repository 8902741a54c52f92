import type { Layout, LayoutAxis } from "plotly.js";
import { useDarkScheme } from "../lib/browser";
import { formatNumber, shorten } from "../lib/format";
import type { Frame } from "./geometry";
import { plainText } from "./plotly";

const FONT = '"Inter Variable", system-ui, sans-serif';
const FONT_SIZE = 12;
export const TITLE_SIZE = FONT_SIZE + 1;
const MAX_ROW_NAME = 24;
const TOKENS = [
  "surface",
  "text",
  "muted",
  "line",
  "grid",
  "accent",
  "rule",
  "late",
  "good",
  "setup",
] as const;

export type Theme = Record<(typeof TOKENS)[number], string>;

const themes = new Map<boolean, Theme>();

/** The style sheet's colours, for Plotly, which cannot read CSS variables. */
export function useTheme(): Theme {
  return themeFor(useDarkScheme());
}

function themeFor(dark: boolean): Theme {
  let theme = themes.get(dark);
  if (!theme) {
    const style = getComputedStyle(document.documentElement);
    const colours = TOKENS.map((token) => [token, style.getPropertyValue(`--${token}`).trim()]);
    theme = Object.fromEntries(colours) as Theme;
    themes.set(dark, theme);
  }
  return theme;
}

export function baseLayout(theme: Theme, { width, height, margin }: Frame): Partial<Layout> {
  const font = { family: FONT, size: FONT_SIZE };
  return {
    width,
    height,
    margin: { ...margin, autoexpand: false } as Layout["margin"], // the types lack autoexpand
    paper_bgcolor: theme.surface,
    plot_bgcolor: theme.surface,
    font: { ...font, color: theme.muted },
    hoverlabel: {
      align: "left",
      bgcolor: theme.text,
      bordercolor: theme.text,
      font: { ...font, color: theme.surface },
    },
    hovermode: "closest",
    showlegend: false,
  };
}

/** Always numeric: left to guess, Plotly would turn a name like 2024-01-01 into a date. */
export function numericAxis(theme: Theme, title = ""): Partial<LayoutAxis> {
  return {
    type: "linear",
    title: { text: title, standoff: 12, font: { size: TITLE_SIZE, color: theme.text } },
    tickformat: ",.12~r",
    ticks: "outside",
    tickcolor: theme.surface,
    gridcolor: theme.grid,
    zeroline: false,
  };
}

export const rowName = (name: string) => plainText(shorten(name, MAX_ROW_NAME));

/** An axis with one named row at each of 0, 1, 2 and so on, from the top down. */
export function rowAxis(theme: Theme, names: string[]): Partial<LayoutAxis> {
  return {
    ...numericAxis(theme),
    range: [names.length - 0.5, -0.5],
    fixedrange: true,
    showgrid: false,
    tickvals: names.map((_, row) => row),
    ticktext: names.map(rowName),
    tickfont: { color: theme.text },
  };
}

/** The left margin that `rowAxis` needs. */
export function rowAxisWidth(names: string[]): number {
  return Math.max(...names.map((name) => textWidth(shorten(name, MAX_ROW_NAME)))) + 16;
}

/** The left margin that these labels need, beside a `numericAxis`'s title. */
export const valueAxisWidth = (labels: string[]) =>
  44 + Math.max(...["100", ...labels].map((label) => textWidth(label)));

/** The same for an axis whose ticks Plotly chooses, up to about `highest`. */
export const axisWidthUpTo = (highest: number) =>
  Math.max(76, valueAxisWidth([formatNumber(Math.round(highest))]));

const ruler = document.createElement("canvas").getContext("2d");

export function textWidth(text: string, size = FONT_SIZE): number {
  if (!ruler) return text.length * size;
  ruler.font = `${size}px ${FONT}`;
  return ruler.measureText(text).width;
}
