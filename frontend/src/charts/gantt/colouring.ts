/** What the colours of a Gantt chart's bars stand for. */

import type { Instance, JobOutcome, ScheduleDetail, ScheduledOperation } from "../../api/types";
import { formatNumber } from "../../lib/format";
import { detailNames } from "../../lib/shop";
import { detailOf, inRouteOrder } from "../../schedule/entries";
import { JOB_COLOURS } from "../gantt";

const DETAIL = "details.";
const CLEAREST = 8; // the first of JOB_COLOURS, which colour-blind eyes tell apart
const NO_VALUE = "#e6dfd0";
const LATENESS = new Map([
  ["Late", "#ee8866"],
  ["On time", "#99ddff"],
]);

type Coloured = Pick<ScheduleDetail, "jobs" | "operations">;
type Aspect = (operation: ScheduledOperation, job: JobOutcome | undefined) => string | undefined;

/** An entry of the legend. */
export interface ColourKey {
  label: string;
  colours: string[];
  operations: ScheduledOperation[];
}

export interface Colouring {
  colourOf: (operation: ScheduledOperation) => string;
  /** None if each job has its own colour, as its bars have its name. */
  keys: ColourKey[];
}

/** What colours can follow in this schedule, and the word for each. */
export function aspectsOf({ jobs, operations }: Coloured, instance: Instance) {
  const aspects: Record<string, string> = { job: "Job" };
  if (operations.some(({ family }) => family)) aspects.family = "Family";
  if (jobs.some(({ due }) => due != null)) aspects.lateness = "Lateness";
  for (const name of detailNames(instance.jobs)) aspects[DETAIL + name] = name;
  return aspects;
}

/**
 * Where each machine has an order of its own, the colours of families explain the changeovers.
 * Where jobs follow each other along a line, a job's colour shows its way.
 */
export function usualAspect(schedule: ScheduleDetail, { setups }: Instance): string {
  const { sequences, machines, operations } = schedule;
  const hasOwnOrders = sequences.length === machines.length;
  return hasOwnOrders && setups && operations.some(({ family }) => family) ? "family" : "job";
}

/** Colours go by the instance's order, so that they are the same in every schedule. */
export function colouringBy(aspect: string, { jobs, operations }: Coloured): Colouring {
  if (aspect === "job") {
    const colours = inTurn(jobs.map(({ job }) => job));
    return { colourOf: ({ job }) => colours.get(job) ?? NO_VALUE, keys: [] };
  }
  const [read, lacking] = readerOf(aspect);
  const outcomes = new Map(jobs.map((outcome) => [outcome.job, outcome]));
  const valueOf = (step: ScheduledOperation) => read(step, outcomes.get(step.job)) ?? "";
  const routes = Map.groupBy(operations, ({ job }) => job);
  const inOrder = jobs.flatMap(({ job }) => inRouteOrder(routes.get(job) ?? []));
  const groups = Map.groupBy(inOrder, valueOf);
  const withoutValue = groups.get("");
  groups.delete("");

  const [named, others] = namedAndOthers(groups);
  const shared = JOB_COLOURS.slice(CLEAREST);
  const colours =
    aspect === "lateness" ? LATENESS : new Map([...inTurn(named), ...inTurn(others, shared)]);
  const key = (label: string, values: string[]): ColourKey => ({
    label,
    colours: [...new Set(values.map((value) => colours.get(value) ?? NO_VALUE))],
    operations: values.flatMap((value) => groups.get(value) ?? []),
  });
  const keys = named.toSorted(alphabet.compare).map((value) => key(value, [value]));
  if (others.length > 0) keys.push(key(`${formatNumber(others.length)} others`, others));
  if (withoutValue) keys.push({ label: lacking, colours: [NO_VALUE], operations: withoutValue });
  return { colourOf: (operation) => colours.get(valueOf(operation)) ?? NO_VALUE, keys };
}

const alphabet = new Intl.Collator(undefined, { numeric: true });

/** How to read an aspect, and what to call work that lacks it. */
function readerOf(aspect: string): [Aspect, string] {
  if (aspect === "family") return [({ family }) => family ?? undefined, "No family"];
  if (aspect === "lateness") return [(_, job) => latenessOf(job), "No due date"];
  const name = aspect.slice(DETAIL.length);
  return [(_, job) => detailOf(job, name), `No ${name}`];
}

function latenessOf(job: JobOutcome | undefined) {
  if (job?.due == null) return undefined;
  return job.tardiness > 0 ? "Late" : "On time";
}

/** With more values than colours, the commonest keep their own, and the others share the rest. */
function namedAndOthers(groups: Map<string, unknown[]>): [string[], string[]] {
  const values = [...groups.keys()];
  if (values.length <= JOB_COLOURS.length) return [values, []];
  const size = (value: string) => groups.get(value)?.length ?? 0;
  const commonestFirst = values.toSorted((a, b) => size(b) - size(a));
  return [commonestFirst.slice(0, CLEAREST), commonestFirst.slice(CLEAREST)];
}

const inTurn = (values: string[], colours = JOB_COLOURS) =>
  new Map(values.map((value, at) => [value, colours[at % colours.length]]));
