import type { Annotations, Data } from "plotly.js";
import { valueOf, type Candidate, type Objective } from "../../lib/candidates";
import { shorten } from "../../lib/format";
import { formatObjective } from "../../lib/spans";
import { withUnit } from "../../lib/time";
import {
  fitRange,
  plotArea,
  shareOf,
  valueAt,
  type Frame,
  type Pixel,
  type Range,
} from "../geometry";
import type { Figure, Zoom } from "../Plot";
import { plainText } from "../plotly";
import {
  baseLayout,
  numericAxis,
  textWidth,
  TITLE_SIZE,
  valueAxisWidth,
  type Theme,
} from "../theme";
import { boundLine } from "./boundLine";
import { lineBetween, lookOf, pin, placeLabel, type Pin, type Taken } from "./markers";
import { roundTicks } from "./ticks";

/** Which objective, by position, each of the chart's dimensions shows. */
export interface Axes {
  x: number;
  y: number;
  colour?: number;
}

interface View {
  axes: Axes;
  zoom: Zoom;
  width: number;
  theme: Theme;
  small: boolean;
}

/** What a scatter chart shows. */
export interface Cloud {
  objectives: Objective[];
  /** The points that the axes must fit. */
  front: Candidate[];
  /** Labelled, and held at the edge if they lie far out. */
  marks: Candidate[];
  bounds?: (number | null)[];
  traces: (view: View) => Data[];
}

interface ScatterFigure extends Figure {
  /** Which kinds of marker are drawn, for the legend. */
  rules: { near: boolean; far: boolean };
  /** Whether a lower bound is in view. */
  bounded: boolean;
  /** From the chart's corner; undefined if it is out of view. */
  locate: (candidate: Candidate) => Pixel | undefined;
}

const MOST_LETTERS = 32; // of a name on the chart
const MARGIN = { t: 8, b: 52 };
const TITLE_LINE = 17; // pixels
const TITLE_OVERHANG = 16; // pixels by which a title may be longer than its axis
const TICK_ROOM = { up: 30, across: 40, inSmall: 12 }; // pixels; across, beside the label's own

const along = (axis: number, items: Candidate[]) => items.map((item) => valueOf(item, axis));
const isOwn = ({ members }: Marker) => members.some(({ kind }) => kind !== "baseline");

export const pickable = (items: Candidate[], objectives: Objective[]) => ({
  customdata: items.map(({ key }) => key),
  hovertext: items.map((item) => describe(item, objectives)),
  hoverinfo: "text" as const,
});

/** Steps, as nothing lies between two points. A projection's points form no staircase. */
export const staircase = (objectives: Objective[], color: string) => ({
  mode: objectives.length === 2 ? "lines+markers" : "markers",
  line: { shape: "hv", color, width: 1.5 },
});

export function scatterFigure(cloud: Cloud, view: View): ScatterFigure {
  const { objectives, front, marks, bounds } = cloud;
  const { axes, zoom, width, theme, small } = view;
  const fit = (axis: number) => fitRange(along(axis, front), along(axis, marks));
  const [x, y] = [zoom.x ?? fit(axes.x), zoom.y ?? fit(axes.y)];
  const height = small ? 230 : 360;
  const up = height - MARGIN.t - MARGIN.b;
  const yTicks = roundTicks(y, up, () => TICK_ROOM.up);
  const yTitle = titleLines(objectives[axes.y], up);
  const left = valueAxisWidth(yTicks.ticktext) + TITLE_LINE * (yTitle.length - 1);
  const right = axes.colour === undefined ? 8 : 96;
  const xTitle = titleLines(objectives[axes.x], width - left - right);
  const bottom = MARGIN.b + TITLE_LINE * (xTitle.length - 1);
  const frame = { width, height, margin: { ...MARGIN, l: left, r: right, b: bottom } };
  const xTicks = roundTicks(
    x,
    plotArea(frame).width,
    (label) => textWidth(label) + (small ? TICK_ROOM.inSmall : TICK_ROOM.across),
  );
  const scale = scaleFor(frame, x, y);
  const pixelOf = (item: Candidate) => scale.toPixel(valueOf(item, axes.x), valueOf(item, axes.y));

  const markers = pinMarkers(marks, pixelOf, frame);
  const dots = front.map(pixelOf);
  const looks = markers.map((marker) =>
    lookOf(marker.at, dots, isOwn(marker) ? "star" : "diamond"),
  );
  const data = [
    ...cloud.traces(view),
    {
      name: "marks",
      ...scale.toValues(markers.map(({ at }) => at)),
      ...pickable(
        markers.map(({ candidate }) => orEqualPoint(candidate, front)),
        objectives,
      ),
      mode: "markers",
      cliponaxis: false,
      marker: {
        size: looks.map(({ size }) => (small ? 0.75 * size : size)),
        line: { width: looks.map(({ outline }) => outline) },
        color: markers.map((marker) => (isOwn(marker) ? theme.good : theme.rule)),
        opacity: 1, // with a size per marker, Plotly would fade them
        symbol: looks.map(({ symbol }) => symbol),
        angle: markers.map(({ at }) => at.bearing ?? 0),
      },
    } as Data,
  ];

  function locate(candidate: Candidate) {
    const marker = markers.find(({ members }) => members.some(({ key }) => key === candidate.key));
    const at = marker?.at ?? pixelOf(candidate);
    const area = plotArea(frame);
    const isInView = at.x >= 0 && at.x <= area.width && at.y >= 0 && at.y <= area.height;
    return isInView ? { x: at.x + frame.margin.l, y: at.y + frame.margin.t } : undefined;
  }

  const axis = (title: string[], range: Range) => ({
    ...numericAxis(theme, title.join("<br>")),
    range: [...range], // Plotly writes to the layout that it is given
  });
  const shapes = [
    ...boundLine("x", bounds?.[axes.x], x, theme),
    ...boundLine("y", bounds?.[axes.y], y, theme),
  ];
  return {
    data,
    locate,
    bounded: shapes.length > 0,
    rules: {
      near: markers.some(({ at }) => at.bearing === undefined),
      far: markers.some(({ at }) => at.bearing !== undefined),
    },
    layout: {
      ...baseLayout(theme, frame),
      xaxis: { ...axis(xTitle, x), ...xTicks, tickangle: 0 },
      yaxis: { ...axis(yTitle, y), ...yTicks },
      shapes,
      annotations: small ? [] : labels(markers, dots, frame, theme),
    },
  };
}

/** An axis's title, broken in the middle if it is too long for the axis. */
function titleLines(objective: Objective | undefined, length: number): string[] {
  const title = withUnit(objective?.label ?? "", objective?.unit);
  const words = title.split(" ");
  if (words.length === 1 || textWidth(title, TITLE_SIZE) <= length + TITLE_OVERHANG) return [title];
  const half = Math.floor(words.length / 2);
  return [words.slice(0, half).join(" "), words.slice(half).join(" ")];
}

function describe({ label, values }: Candidate, objectives: Objective[]): string {
  const lines = objectives.map(
    (objective, at) => `${objective.label}: ${formatObjective(values[at] ?? NaN, objective)}`,
  );
  return [`<b>${plainText(label)}</b>`, ...lines].join("<br>");
}

function scaleFor(frame: Frame, xRange: Range, yRange: Range) {
  const { width, height } = plotArea(frame);
  return {
    toPixel: (x: number, y: number): Pixel => ({
      x: width * shareOf(x, xRange),
      y: height * (1 - shareOf(y, yRange)),
    }),
    toValues: (pixels: Pixel[]) => ({
      x: pixels.map(({ x }) => valueAt(x / width, xRange)),
      y: pixels.map(({ y }) => valueAt(1 - y / height, yRange)),
    }),
  };
}

interface Marker {
  candidate: Candidate;
  members: Candidate[];
  at: Pin;
}

/** One marker for each distinct set of values, since heuristics often agree. */
function pinMarkers(baselines: Candidate[], pixelOf: (item: Candidate) => Pixel, frame: Frame) {
  const markers: Marker[] = [];
  for (const baseline of baselines) {
    const members = baselines.filter(({ values }) => values.join() === baseline.values.join());
    if (members[0] !== baseline) continue;
    const candidate = {
      ...baseline,
      label: members.map(({ label }) => shorten(label, MOST_LETTERS)).join(", "),
    };
    const others = markers.map(({ at }) => at);
    markers.push({ candidate, members, at: pin(pixelOf(baseline), others, plotArea(frame)) });
  }
  return markers;
}

/** A marker that lies on a point of the front stands for that point. */
function orEqualPoint(rule: Candidate, front: Candidate[]): Candidate {
  const point = front.find(({ values }) => values.join() === rule.values.join());
  return point ? { ...point, label: `${point.label}, equal to ${rule.label}` } : rule;
}

function labels(markers: Marker[], dots: Pixel[], frame: Frame, theme: Theme) {
  const area = plotArea(frame);
  const taken: Taken = { labels: [], lines: [], markers: markers.map(({ at }) => at), dots };
  // Those at the edge have the least choice, so they choose first.
  const isHeld = ({ at }: Marker) => Number(at.bearing !== undefined);
  const inTurn = markers.toSorted((a, b) => isHeld(b) - isHeld(a));
  return inTurn.map(({ candidate, at }): Partial<Annotations> => {
    const box = placeLabel(at, textWidth(candidate.label) + 8, area, taken);
    taken.labels.push(box);
    taken.lines.push(...lineBetween(at, box));
    return {
      text: plainText(candidate.label),
      font: { color: theme.text },
      xref: "paper",
      yref: "paper",
      x: at.x / area.width,
      y: 1 - at.y / area.height,
      ax: box.x - at.x,
      ay: box.y - at.y,
      arrowhead: 0,
      arrowwidth: 1,
      arrowcolor: theme.rule,
      standoff: 10,
    };
  });
}
