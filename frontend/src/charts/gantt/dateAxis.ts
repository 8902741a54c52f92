/**
 * The Gantt chart's axis is working time, so that nights and weekends take no room. These are the
 * wall-clock marks along it.
 */

import type { WorkingPeriod } from "../../api/types";
import { wallClock } from "../../lib/time";
import type { Range } from "../geometry";

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
const LONG_PAUSE = 4 * HOUR;
const STEPS = [1, 5, 15, 30, 60, 120, 180, 360, 720].map((minutes) => minutes * MINUTE);

/** A working time, and the moment at which work that starts then starts. */
export interface Tick {
  time: number;
  moment: number;
}

export interface Pause extends Tick {
  /** A night or a weekend, as opposed to a break. */
  long: boolean;
}

export function pausesOf(periods: WorkingPeriod[]): Pause[] {
  return periods.flatMap(({ start, start_date }, index) => {
    const [before, moment] = [periods[index - 1], wallClock(start_date)];
    return before
      ? [{ time: start, moment, long: moment - wallClock(before.end_date) >= LONG_PAUSE }]
      : [];
  });
}

/** Ticks at least `gap` apart: where a day's work begins, then at midnight, then at round times. */
export function dateTicks(periods: WorkingPeriod[], [from, to]: Range, gap: number): Tick[] {
  const [first, last] = [periods[0], periods.at(-1)];
  if (!first || !last?.end) return [];
  const worked = periods.reduce(
    (sum, { start_date, end_date }) => sum + wallClock(end_date) - wallClock(start_date),
    0,
  );
  const perUnit = worked / last.end;

  const multiples = (step: number) =>
    periods.flatMap(({ start, end, start_date }) => {
      const momentAt = (time: number) => wallClock(start_date) + (time - start) * perUnit;
      const [low, high] = [momentAt(Math.max(start, from)), momentAt(Math.min(end, to))];
      const [lowest, beyond] = [Math.ceil(low / step), Math.ceil(high / step)];
      return Array.from({ length: beyond - lowest }, (_, index) => {
        const moment = (lowest + index) * step;
        return { time: start + (moment - wallClock(start_date)) / perUnit, moment };
      });
    });

  const step = STEPS.find((length) => length >= gap * perUnit);
  const ticks: Tick[] = [];
  for (const tick of [
    { time: 0, moment: wallClock(first.start_date) },
    ...pausesOf(periods).filter(({ long }) => long),
    ...multiples(DAY),
    ...(step ? multiples(step) : []),
  ]) {
    const hasRoom = ticks.every(({ time }) => Math.abs(time - tick.time) >= gap);
    if (hasRoom && tick.time >= from && tick.time <= to) ticks.push(tick);
  }
  return ticks.toSorted((a, b) => a.time - b.time);
}
