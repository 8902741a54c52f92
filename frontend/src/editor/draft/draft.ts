/** An instance while it is edited: records of cells, which may be faulty for now. */

import type { Instance } from "../../api/types";
import type { MachineCalendar } from "../../lib/shop";
import type { Cell, Flag } from "../grid/cells";

/** The date of a stored time. The time is kept, as a date is rounded to the second. */
export interface StoredDate {
  date: string;
  time: number;
}

/** A point in time. A number is working time, and in a shop with dates any text is a date. */
export type Moment = Cell | StoredDate;

/** Something that other records refer to by its name. */
export interface Named {
  name: string;
  /** The name that they use. It lags behind while a name is missing or used twice. */
  knownAs: string;
}

export interface JobRow extends Named {
  /** One for all machines, or one for each. None in a job shop. */
  times: Cell[];
  due: Moment;
  /** As it was stored. It counts until `due` or the calendar is edited. */
  promised?: string;
  release: Moment;
  weight: Cell;
  family: string;
  after: string[];
  details: ReadonlyMap<string, string>;
}

export interface OperationRow {
  job: string;
  name: string;
  /** The machines and work centres that can do it. */
  machines: string[];
  /** One for all of `machines`, or one for each. */
  times: Cell[];
  wait: Cell;
  family: string;
  notBefore: Moment;
  done: Flag;
  pinned: Flag;
  /** Its id before any edit, by which `frozen` and `previous` know it. */
  storedId?: string;
}

export interface GroupRow extends Named {
  machines: string[];
}

export interface DowntimeRow {
  machine: string;
  from: Moment;
  to: Moment;
}

export interface FamilyRow {
  name: string;
  /** The changeover from this family to each. */
  times: Cell[];
}

export interface ChangeoverTable {
  /** Missing where one table serves all machines, or each has the one at its own place. */
  machines?: string[];
  /** Missing while a first job needs no setup. */
  initial?: Cell[];
  families: FamilyRow[];
}

/** By machine, the `storedId`s of operations in their order. */
export type Queues = ReadonlyMap<string, string[]>;

export interface Draft extends Pick<Instance, "shop" | "calendar"> {
  name: string;
  /** The calendar before any edit, by which each `StoredDate` has its time. */
  storedCalendar: Instance["calendar"];
  /** Whether a job on a line has one time for all machines. */
  identical: boolean;
  machines: Named[];
  groups: GroupRow[];
  jobs: JobRow[];
  /** The headings of the jobs' details. */
  detailNames: string[];
  /** A job's route is its operations, in the order that they have here. */
  operations: OperationRow[];
  changeovers: ChangeoverTable[];
  downtime: DowntimeRow[];
  /** By machine or work centre. They may exceed `calendar`, which is widened on saving. */
  calendars: ReadonlyMap<string, MachineCalendar>;
  frozen: Queues;
  previous: Queues | undefined;
  /** Whether it was stored with work done, pinned or held back, and so has columns for that. */
  isUnderWay: boolean;
}

export interface DraftProps {
  draft: Draft;
  onChange: (draft: Draft) => void;
}

export const named = (name: string): Named => ({ name, knownAs: name });

export const blankJob = (name: string, timeCount = 0): JobRow => ({
  ...named(name),
  times: Array<Cell>(timeCount).fill(""),
  due: "",
  release: "",
  weight: "",
  family: "",
  after: [],
  details: new Map(),
});

/** A job without a family is a family of its own. */
export const familyOf = (job: JobRow) => job.family || job.knownAs;
