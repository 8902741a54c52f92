/** A draft's times in another unit. */

import type { Draft, Moment } from "./draft";

const SURE_DIGITS = 15; // beyond them, 70 minutes would not come back from hours as 70

/** `from` and `to` are the units' lengths in seconds. Dates stay, as they have no unit. */
export function withConvertedTimes(draft: Draft, from: number, to: number): Draft {
  const converted = <Time extends Moment>(time: Time) =>
    typeof time === "number" ? Number((time * from).toPrecision(SURE_DIGITS)) / to : time;
  const withTimes = <Row extends { times: Moment[] }>(row: Row): Row => ({
    ...row,
    times: row.times.map(converted),
  });
  return {
    ...draft,
    jobs: draft.jobs.map((job) => ({
      ...withTimes(job),
      due: converted(job.due),
      release: converted(job.release),
    })),
    operations: draft.operations.map((operation) => ({
      ...withTimes(operation),
      wait: converted(operation.wait),
      notBefore: converted(operation.notBefore),
    })),
    changeovers: draft.changeovers.map((table) => ({
      ...table,
      initial: table.initial?.map(converted),
      families: table.families.map(withTimes),
    })),
    downtime: draft.downtime.map((period) => ({
      ...period,
      from: converted(period.from),
      to: converted(period.to),
    })),
  };
}
