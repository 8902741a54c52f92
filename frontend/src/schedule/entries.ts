/** What a schedule's `sequences` hold: whole jobs, or single operations. */

import type { JobOutcome, ScheduleDetail, ScheduledOperation } from "../api/types";

export const entryNoun = ({ operations: [first] }: Pick<ScheduleDetail, "operations">) =>
  first?.id === first?.job ? "job" : "operation";

/** As in "Move an operation". */
export const anEntry = (schedule: Pick<ScheduleDetail, "operations">) =>
  ({ job: "a job", operation: "an operation" })[entryNoun(schedule)];

export const inRouteOrder = <Step extends ScheduledOperation>(operations: Step[]) =>
  operations.toSorted((a, b) => a.step - b.step);

/** A detail may have any name, even one that every object has, such as "constructor". */
export const detailOf = ({ details = {} }: Partial<JobOutcome> = {}, name: string) =>
  Object.hasOwn(details, name) ? details[name] : undefined;
