import type { WrittenDates } from "../../api/calendar";
import type { Instance } from "../../api/types";
import {
  detailNames,
  hasTimesPerMachine,
  isUnderWay,
  routedJobs,
  type AnyJob,
  type Setups,
  type Step,
} from "../../lib/shop";
import {
  named,
  type ChangeoverTable,
  type Draft,
  type JobRow,
  type Moment,
  type OperationRow,
} from "./draft";
import { queuesOf } from "./plan";

export function toDraft(instance: Instance, dates: WrittenDates): Draft {
  const { name = "Untitled", shop, calendar, machines, jobs, setups } = instance;
  const { groups = {}, downtime = {}, calendars = {} } = instance;
  const identical = shop !== "flow" && !hasTimesPerMachine(instance);
  return {
    name,
    shop,
    calendar,
    storedCalendar: calendar,
    identical,
    machines: machines.map(named),
    groups: Object.entries(groups).map(([group, members]) => ({
      ...named(group),
      machines: members,
    })),
    jobs: jobs.map((job) => jobRow(job, identical ? 1 : machines.length, dates)),
    detailNames: detailNames(jobs),
    operations: routedJobs(instance).flatMap((job) =>
      job.route.map((step, at) => operationRow(job.name, step, at + 1, dates)),
    ),
    changeovers: [setups ?? []].flat().map(changeoverTable),
    downtime: Object.entries(downtime).flatMap(([machine, periods]) =>
      periods.map(([from = 0, to = 0]) => ({
        machine,
        from: moment(from, dates.start(from)),
        to: moment(to, dates.end(to)),
      })),
    ),
    calendars: new Map(Object.entries(calendars)),
    ...queuesOf(instance),
    isUnderWay: isUnderWay(instance),
  };
}

const moment = (time: number, date: string | undefined): Moment => (date ? { date, time } : time);

function jobRow(job: AnyJob, timeCount: number, dates: WrittenDates): JobRow {
  const processing = "route" in job ? [] : job.processing;
  return {
    ...named(job.name),
    times: Array.isArray(processing) ? processing : Array<number>(timeCount).fill(processing),
    due: job.due == null ? "" : moment(job.due, dates.end(job.due, job.promised)),
    promised: job.promised ?? undefined,
    release: job.release ? moment(job.release, dates.start(job.release)) : "",
    weight: job.weight === 1 ? "" : (job.weight ?? ""),
    family: job.family ?? "",
    after: ("route" in job && job.after) || [],
    details: new Map(Object.entries(job.details ?? {})),
  };
}

function operationRow(job: string, step: Step, place: number, dates: WrittenDates): OperationRow {
  const times = Object.values(step.times);
  return {
    job,
    name: step.name ?? "",
    machines: Object.keys(step.times),
    times: times.every((time) => time === times[0]) ? times.slice(0, 1) : times,
    wait: step.wait || "",
    family: step.family ?? "",
    notBefore: step.not_before ? moment(step.not_before, dates.start(step.not_before)) : "",
    done: step.done ?? false,
    pinned: step.pinned ?? false,
    storedId: `${job}/${place}`,
  };
}

const changeoverTable = ({ machines, initial, families, times }: Setups): ChangeoverTable => ({
  machines: machines ?? undefined,
  initial: initial ?? undefined,
  families: families.map((name, at) => ({ name, times: times[at] ?? [] })),
});
