/** A chain of hundreds of links, told in a few legs. */

import type { ChainLink } from "../api/types";
import { count, listSome } from "../lib/format";

const MOST_MACHINES = 3;

export type Leg = [ChainLink, ...ChainLink[]];

/** Each of the job's own operations is a leg, and so is all that lies between two of them. */
export function legsOf(chain: ChainLink[]): Leg[] {
  const legs: Leg[] = [];
  for (const link of chain) {
    const open = legs.at(-1);
    if (open && open[0].cause !== "own_work" && link.cause !== "own_work") open.push(link);
    else legs.push([link]);
  }
  return legs;
}

export function describeLink({ cause, job, operation, machine }: ChainLink): string {
  const [work, place] = [operation ?? job, machine ? ` on ${machine}` : ""];
  return {
    own_work: `Its own work: ${work}${place}`,
    feeding: `${work}${place}, which feeds it`,
    queue: `${work}${place}`,
    changeover: `Changeover for ${work}${place}`,
    wait: `Wait after ${work}`,
    downtime: `${machine} stands still`,
    release: `${work} may not start yet`,
  }[cause];
}

/** As in "41 other jobs and 12 changeovers, on Mill 1, Saw". The machine that held it most is first. */
export function describeLeg(leg: Leg): string {
  const [first] = leg;
  if (leg.length === 1) return (first.cause === "queue" ? "Behind " : "") + describeLink(first);
  const having = (cause: ChainLink["cause"]) => leg.filter((link) => link.cause === cause);
  const jobs = (cause: ChainLink["cause"]) => new Set(having(cause).map(({ job }) => job)).size;
  const parts = Object.entries({
    "other job": jobs("queue"),
    "feeding job": jobs("feeding"),
    changeover: having("changeover").length,
    stoppage: having("downtime").length,
    wait: having("wait").length + having("release").length,
  }).flatMap(([noun, amount]) => (amount > 0 ? count(amount, noun) : []));

  const held = new Map<string, number>();
  for (const { machine, start, end } of leg)
    if (machine) held.set(machine, (held.get(machine) ?? 0) + end - start);
  const machines = [...held].toSorted(([, a], [, b]) => b - a).map(([name]) => name);
  const where = machines.length > 0 ? ` on ${listSome(machines, MOST_MACHINES)}` : "";
  return `Held by ${new Intl.ListFormat("en-GB").format(parts)}${where}`;
}
