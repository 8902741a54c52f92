/** The Gantt chart's rows: a machine each, with those of a work centre side by side. */

import type { ScheduleDetail } from "../../api/types";
import type { Range } from "../geometry";

export interface Row {
  machine: string;
  centre: string | undefined;
  /** The list of `sequences` that it works through. */
  line: number;
  downtime: Range[];
}

type Shop = Pick<ScheduleDetail, "machines" | "sequences" | "work_centres" | "downtime">;

/** A machine in several work centres is shown in the smallest. A centre stands at its first machine. */
export function rowsOf({ machines, sequences, work_centres, downtime }: Shop): Row[] {
  const centres = new Map<number, string>();
  const smallestFirst = work_centres.toSorted((a, b) => a.machines.length - b.machines.length);
  for (const { name, machines: members } of smallestFirst) {
    for (const member of members) if (!centres.has(member)) centres.set(member, name);
  }
  const rows = machines.map((machine, at) => ({
    machine,
    centre: centres.get(at),
    line: sequences.length > 1 ? at : 0,
    downtime: downtime[at] ?? [],
  }));
  return [...Map.groupBy(rows, ({ machine, centre }) => centre ?? machine).values()].flat();
}

/** The work centres among `rows`, each with its first and last row. */
export function centresOf(rows: Row[]): { name: string; first: number; last: number }[] {
  const names = rows.map(({ centre }) => centre);
  return [...new Set(names)]
    .filter((name) => name !== undefined)
    .map((name) => ({ name, first: names.indexOf(name), last: names.lastIndexOf(name) }));
}
