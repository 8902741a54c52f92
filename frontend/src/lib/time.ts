/** Working time and the shop's wall clock. */

import type { Instance } from "../api/types";
import { formatNumber } from "./format";

export const TIME_UNITS = { seconds: "Seconds", minutes: "Minutes", hours: "Hours", days: "Days" };
const SYMBOLS = { seconds: "s", minutes: "min", hours: "h", days: "d" };

export const unitOf = (instance: Instance | undefined) =>
  instance?.calendar ? SYMBOLS[instance.calendar.unit] : undefined;

const rounded = new Intl.NumberFormat("en", {
  maximumFractionDigits: 2,
  maximumSignificantDigits: 3,
  roundingPriority: "morePrecision",
});

/** With a unit, a time is rounded: twenty minutes are 0.333 h. */
export const formatTime = (value: number, unit: string | undefined) =>
  unit ? `${rounded.format(value)} ${unit}` : formatNumber(value);

export const withUnit = (label: string, unit: string | undefined) =>
  unit ? `${label} (${unit})` : label;

/** Milliseconds. Read and shown as UTC, so that the browser's zone cannot move the shop's clock. */
export const wallClock = (iso: string) => Date.parse(`${iso}Z`);

function formatter(options: Intl.DateTimeFormatOptions) {
  const format = new Intl.DateTimeFormat(undefined, { ...options, timeZone: "UTC" });
  return (moment: number) => format.format(moment);
}

const DAY = { weekday: "short", day: "numeric", month: "short" } as const;
const CLOCK = { hour: "2-digit", minute: "2-digit" } as const;

export const formatDay = formatter(DAY);
export const formatClock = formatter(CLOCK);
export const formatDayOfYear = formatter({ dateStyle: "medium" });
const formatDayAndClock = formatter({ ...DAY, year: "numeric", ...CLOCK });

export const formatDate = (iso: string) => formatDayAndClock(wallClock(iso));
