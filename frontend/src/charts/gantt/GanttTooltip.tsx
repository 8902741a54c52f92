import type { ScheduleDetail } from "../../api/types";
import { shorten } from "../../lib/format";
import { formatDue, formatLateness } from "../../lib/lateness";
import { formatDate, formatTime } from "../../lib/time";
import type { Bar } from "../gantt";
import type { Pixel, Size } from "../geometry";
import { HIGHLIGHTS, highlightsOf, type Highlights } from "./highlights";

const GAP = 14; // pixels from the pointer
const MAX_WIDTH = 280; // as in the style sheet
const MOST_DETAILS = 6;
const MAX_DETAIL_LENGTH = 60;
const MOST_MACHINES_NAMED = 3;
const NO_PAUSE = 1e-12; // of the time; a difference of decimals is not exact

interface Props {
  bar: Bar;
  /** How many steps its job has. */
  steps: number;
  schedule: ScheduleDetail;
  highlights: Highlights | undefined;
  unit: string | undefined;
  at: Pixel;
  chart: Size;
}

export function GanttTooltip({ at, chart, ...subject }: Props) {
  const { job, outcome } = subject.bar;
  const details = Object.entries(outcome?.details ?? {})
    .slice(0, MOST_DETAILS)
    .map((detail) => detail.map((text) => shorten(text, MAX_DETAIL_LENGTH)));
  const facts = [...Object.entries(factsOf(subject)), ...details].filter(([, value]) => value);
  const translate = shiftIntoChart(at, chart);
  return (
    <div role="tooltip" className="tooltip" style={{ left: at.x, top: at.y, translate }}>
      <strong>{job}</strong>
      <dl>
        {facts.map(([name, value], place) => (
          <div key={place}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

/** Beside the pointer if there is room. Shifted by its share of the way across, a box stays inside. */
function shiftIntoChart({ x, y }: Pixel, { width, height }: Size): string {
  const down = `${(-100 * y) / height}%`;
  if (Math.max(x, width - x) < MAX_WIDTH + GAP) return `${(-100 * x) / width}% ${down}`;
  return x > width / 2 ? `calc(-100% - ${GAP}px) ${down}` : `${GAP}px ${down}`;
}

function factsOf({ bar, steps, schedule, highlights, unit }: Omit<Props, "at" | "chart">) {
  const { machine, start, end, start_date, end_date, setup, wait, outcome } = bar;
  const time = (value: number) => formatTime(value, unit);
  const when = (value: number, date?: string | null) => (date ? formatDate(date) : time(value));
  const pause = end - start - bar.time;
  const pauses = pause > NO_PAUSE * end;
  const alternatives = (schedule.line_sets[bar.line_set] ?? []).filter((line) => line !== bar.line);
  return {
    Step: steps > 1 && `${bar.step} of ${steps}`,
    Operation: bar.name,
    Marked: highlightsOf(bar.id, highlights)
      .map((kind) => HIGHLIGHTS[kind])
      .join(", "),
    Machine: machine,
    "Could run on":
      alternatives.length > MOST_MACHINES_NAMED
        ? `${alternatives.length} other machines`
        : alternatives.map((line) => schedule.machines[line]).join(", "),
    ...(start_date
      ? { Starts: when(start, start_date), Ends: when(end, end_date) }
      : { Runs: `${time(start)} to ${time(end)}` }),
    Work: (start_date || pauses) && time(bar.time),
    "Paused for": pauses && time(Number(pause.toPrecision(9))),
    Changeover: setup > 0 && time(setup),
    "Then waits": wait && time(wait),
    Family: bar.family,
    "Job done": outcome && when(outcome.completion, outcome.completion_date),
    Due: outcome && formatDue(outcome, unit),
    "Late by": outcome && formatLateness(outcome, unit),
  };
}
