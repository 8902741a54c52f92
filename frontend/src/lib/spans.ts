/** Lengths of time, as people say them. */

import type { Objective } from "./candidates";
import { count } from "./format";
import { formatTime } from "./time";

/** Working time. It is never told in days, which a reader would take for the calendar's. */
export function formatSpan(amount: number, unit = amount === 1 ? "unit" : "units"): string {
  const hours = amount / ({ s: 3600, min: 60 }[unit] ?? Infinity);
  return hours >= 2 ? formatTime(Number(hours.toFixed(1)), "h") : formatTime(amount, unit);
}

const MANY_DAYS = 100; // beside them, as in a sum over all jobs, hours tell nothing

/** Real time in its two largest units, rounded down, as the server words a job's lateness. */
export function formatDuration(seconds: number): string {
  const whole = Math.floor(seconds / 60);
  const [days, hours, minutes] = [
    Math.floor(whole / 1440),
    Math.floor(whole / 60) % 24,
    whole % 60,
  ];
  const parts = [
    days && count(days, "day"),
    hours && days < MANY_DAYS && count(hours, "hour"),
    minutes && !days && `${minutes} min`,
  ];
  return parts.filter(Boolean).join(" ") || "under 1 min";
}

const SECONDS_PER_UNIT: Record<string, number> = { s: 1, min: 60, h: 3600, d: 86_400 };

/** An objective's value. Lateness by the calendar reads as a job's does. */
export function formatObjective(value: number, { name, unit }: Pick<Objective, "name" | "unit">) {
  const isFelt = unit && name.endsWith("_calendar_tardiness") && value > 0;
  return isFelt
    ? formatDuration(Math.round(value * (SECONDS_PER_UNIT[unit] ?? NaN)))
    : formatTime(value, unit);
}
