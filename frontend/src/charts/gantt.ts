import type { JobOutcome, ScheduleDetail, ScheduledOperation } from "../api/types";
import { latestStart, workingStretches } from "./gantt/downtime";
import type { Row } from "./gantt/rows";
import { extent, type Range } from "./geometry";

/**
 * All pale enough to carry dark text. The first eight are Paul Tol's "light" scheme, distinct to
 * colour-blind eyes; the rest make it rarer for neighbours to share a colour. None is grey, as
 * downtime is.
 */
export const JOB_COLOURS = [
  "#77aadd",
  "#eedd88",
  "#44bb99",
  "#ffaabb",
  "#99ddff",
  "#bbcc33",
  "#ee8866",
  "#aaaa00",
  "#bba8e6",
  "#ffcc99",
  "#aee6c8",
  "#dd99cc",
  "#c9a77c",
  "#7fbfc9",
];

export const HALF_BAR = 0.38; // of a row's height

export interface Bar extends ScheduledOperation {
  row: number;
  colour: string;
  outcome: JobOutcome | undefined;
  /** Its changeover is drawn from here to its start. */
  setupStart: number;
}

/** Each row's bars, in order of time. */
export function barsOf(
  schedule: ScheduleDetail,
  rows: Row[],
  colourOf: (operation: ScheduledOperation) => string,
): Bar[][] {
  const outcomes = new Map(schedule.jobs.map((outcome) => [outcome.job, outcome]));
  const byMachine = Map.groupBy(schedule.operations, ({ machine }) => machine);
  return rows.map(({ machine, downtime }, row) =>
    (byMachine.get(machine) ?? []).map((operation) => ({
      ...operation,
      row,
      colour: colourOf(operation),
      outcome: outcomes.get(operation.job),
      setupStart: latestStart(operation.start, operation.setup, downtime),
    })),
  );
}

/** The stretch of time that shows all of these jobs. */
export const wholeRange = (jobs: JobOutcome[]): Range => [
  0,
  extent(jobs.map(({ completion }) => completion))[1] || 1,
];

/** Of a row's bars, with their changeovers, the nearest to `time` that is no further than `slack`. */
export function barAt(bars: Bar[], time: number, slack: number): Bar | undefined {
  const gap = (bar: Bar) => Math.max(0, bar.setupStart - time, time - bar.end);
  return bars.filter((bar) => gap(bar) <= slack).toSorted((a, b) => gap(a) - gap(b))[0];
}

/** How many of a machine's operations come before one that is put at `time`: those half done. */
export const placeAtTime = (operations: ScheduledOperation[], time: number) =>
  operations.filter(({ start, end }) => (start + end) / 2 < time).length;

/** The share of a machine's time until `end`, less its downtime, that it spends at work. */
export function utilisation(bars: Pick<Bar, "time">[], downtime: Range[], end: number): number {
  const work = bars.reduce((sum, { time }) => sum + time, 0);
  const available = workingStretches([0, end], downtime).reduce((sum, [a, b]) => sum + b - a, 0);
  return work / (available || 1);
}
