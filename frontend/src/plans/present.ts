import type { Instance, ScheduleDetail, WorkingPeriod } from "../api/types";
import { shopMoment } from "../lib/shopClock";
import { wallClock } from "../lib/time";

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;

/**
 * The present as a date and as a plan's time. Undefined before the plan and after it.
 * A plan without a time zone goes by this computer's clock.
 */
export function presentIn(periods: WorkingPeriod[], zone?: string | null, instant = Date.now()) {
  const minute = instant - (instant % MINUTE);
  const local = shopMoment(zone, minute);
  const period = periods.findLast(({ start_date }) => wallClock(start_date) <= wallClock(local));
  if (!period) return undefined;

  /** How far the zone's clocks are ahead of UTC. */
  const offsetAt = (at: number) =>
    zone ? wallClock(shopMoment(zone, at)) - (at - (at % MINUTE)) : 0;
  const instantOf = (wall: number) => wall - offsetAt(wall - offsetAt(wall));
  const now = wallClock(local) - offsetAt(minute);
  // An hour that the clocks repeat needs its offset to name one moment.
  const isNearChange = offsetAt(minute - HOUR) !== offsetAt(minute + HOUR);
  const date = isNearChange ? local + writtenOffset(offsetAt(minute)) : local;

  const begins = instantOf(wallClock(period.start_date));
  const ends = instantOf(wallClock(period.end_date));
  if (now >= ends) return period === periods.at(-1) ? undefined : { date, time: period.end };
  const share = (now - begins) / (ends - begins);
  return { date, time: period.start + share * (period.end - period.start) };
}

/** The present by the shop's own clock, which may be in another time zone. */
export const presentOf = ({ working_periods }: ScheduleDetail, { calendar }: Instance) =>
  presentIn(working_periods, calendar?.zone);

const writtenOffset = (offset: number) =>
  (offset < 0 ? "-" : "+") + new Date(Math.abs(offset)).toISOString().slice(11, 16);
