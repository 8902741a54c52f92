import type { Instance, ScheduleDetail, WorkingPeriod } from "../api/types";
import { shopMoment } from "../lib/shopClock";
import { wallClock } from "../lib/time";

/** The present as a date and as a plan's time. Undefined before the plan and after it. */
export function presentIn(periods: WorkingPeriod[], date = shopMoment()) {
  const now = wallClock(date);
  const period = periods.findLast(({ start_date }) => wallClock(start_date) <= now);
  if (!period) return undefined;
  const [begins, ends] = [wallClock(period.start_date), wallClock(period.end_date)];
  if (now >= ends) return period === periods.at(-1) ? undefined : { date, time: period.end };
  const share = (now - begins) / (ends - begins);
  return { date, time: period.start + share * (period.end - period.start) };
}

/** The present by the shop's own clock, which may be in another time zone. */
export const presentOf = ({ working_periods }: ScheduleDetail, { calendar }: Instance) =>
  presentIn(working_periods, shopMoment(calendar?.zone));
