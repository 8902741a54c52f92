import type { ScheduleDetail } from "../api/types";
import { wallClock } from "./time";

/** What a planner asks first of a schedule, whatever its run's objectives were. */
export interface Totals {
  /** If so, `lateness` and `end` are in seconds of the calendar, and else in working time. */
  isDated: boolean;
  lateJobs: number;
  lateness: number;
  end: number;
  changeovers: number;
}

export function totalsOf({ jobs }: Pick<ScheduleDetail, "jobs">): Totals {
  const isDated = jobs.every(({ completion_date }) => completion_date);
  const totals = { isDated, lateJobs: 0, lateness: 0, end: -Infinity, changeovers: 0 };
  for (const { tardiness, calendar_tardiness = 0, completion, completion_date, setup } of jobs) {
    const end = isDated && completion_date ? wallClock(completion_date) / 1000 : completion;
    totals.end = Math.max(totals.end, end);
    totals.lateJobs += Number(tardiness > 0);
    totals.lateness += isDated ? calendar_tardiness : tardiness;
    totals.changeovers += setup;
  }
  return totals;
}
