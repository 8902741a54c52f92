import type { Instance } from "../../api/types";
import { hasRoutes, type AnyJob, type Setups, type Step } from "../../lib/shop";
import type { Cell } from "../grid/cells";
import { calendarsOf } from "./calendars";
import { readingOf, type Reckoning } from "./dates";
import type { ChangeoverTable, Draft, JobRow, Moment, OperationRow } from "./draft";
import { planOf } from "./plan";

const optional = (cell: Cell) => (cell === "" ? undefined : Number(cell));

/** No work is ready before the start. */
function readyTime(moment: Moment, reckoning: Reckoning) {
  const { time } = readingOf(moment, "start", reckoning);
  return time == null ? undefined : Math.max(0, time);
}

/** For a draft without faults, and its own reckoning. */
export function toInstance(draft: Draft, reckoning: Reckoning): Instance {
  const { name, shop, machines, jobs, identical } = draft;
  const routes = Map.groupBy(draft.operations, ({ job }) => job);
  const downtime = Map.groupBy(draft.downtime, ({ machine }) => machine);
  const tables = draft.changeovers.map(setupsOf);

  function jobOf(job: JobRow): AnyJob {
    if (!hasRoutes(draft)) {
      return {
        ...commonFields(job, reckoning),
        processing: identical ? Number(job.times[0]) : job.times.map(Number),
      };
    }
    const route = (routes.get(job.name) ?? []).map((operation) => stepOf(operation, reckoning));
    return {
      ...commonFields(job, reckoning),
      after: job.after.length > 0 ? job.after : undefined,
      route,
    };
  }

  return {
    name,
    shop,
    machines: machines.map((machine) => machine.name),
    groups: Object.fromEntries(draft.groups.map((group) => [group.name, group.machines])),
    jobs: jobs.map(jobOf),
    setups: tables.length > 1 || tables[0]?.machines ? tables : tables[0],
    downtime: Object.fromEntries(
      Array.from(downtime, ([machine, periods]) => [
        machine,
        periods.map(({ from, to }): [number, number] => [
          Number(readingOf(from, "start", reckoning).time),
          Number(readingOf(to, "end", reckoning).time),
        ]),
      ]),
    ),
    ...calendarsOf(draft, reckoning.widening),
    ...planOf(draft),
  };
}

function commonFields(job: JobRow, reckoning: Reckoning) {
  const { name, due, release, weight, family, details } = job;
  const { time, promised } = readingOf(due, "end", reckoning);
  const isAsStored = typeof due !== "string" && !reckoning.isRecounted;
  return {
    name,
    due: time,
    promised: isAsStored ? job.promised : promised,
    release: readyTime(release, reckoning),
    weight: optional(weight),
    family: family || undefined,
    details: details.size > 0 ? Object.fromEntries(details) : undefined,
  };
}

const stepOf = (
  { name, machines, times, wait, family, notBefore, done, pinned }: OperationRow,
  reckoning: Reckoning,
): Step => ({
  name: name || undefined,
  times: Object.fromEntries(
    machines.map((machine, at) => [machine, Number(times[at] ?? times[0])]),
  ),
  wait: optional(wait),
  not_before: readyTime(notBefore, reckoning),
  done: done === true || undefined,
  pinned: pinned === true || undefined,
  family: family || undefined,
});

const setupsOf = ({ machines, initial, families }: ChangeoverTable): Setups => ({
  machines,
  families: families.map(({ name }) => name),
  times: families.map(({ times }) => times.map(Number)),
  initial: initial?.map(Number),
});
