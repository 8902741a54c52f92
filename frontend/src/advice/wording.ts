import type { JobOutcome } from "../api/types";
import { formatClock, formatDay, formatTime, wallClock } from "../lib/time";

/** As in "Mon, Mar 1 06:00", or the plan's own time if there are no dates. */
export function formatWhen(
  time: number,
  date: string | null | undefined,
  unit: string | undefined,
) {
  if (!date) return formatTime(time, unit);
  return `${formatDay(wallClock(date))}, ${formatClock(wallClock(date))}`;
}

/** As in "Birch · Shaft 120 · Quantity 40". A bare number would not say what it counts. */
export const describeDetails = ({ details = {} }: Pick<JobOutcome, "details">) =>
  Object.entries(details)
    .map(([name, value]) => (/\p{L}/u.test(value) ? value : `${name} ${value}`))
    .join(" · ");
