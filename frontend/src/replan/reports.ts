/** What a planner can report, and the fields of each kind of report. */

/** A field's text as it was typed, by the field's name in the request. */
export type Values = Partial<Record<string, string>>;

export interface StepEntry {
  machine: string;
  time: string;
}

export interface Report {
  key: number;
  kind: Kind;
  values: Values;
  /** The route of a new job that is like no other. */
  steps: StepEntry[];
}

export type FieldType =
  | "text"
  | "number"
  | "length"
  | "moment"
  | "machine"
  | "workplace"
  | "job"
  | "operation"
  | "step"
  | "state"
  | "switch";

export interface ReportField {
  name: string;
  label: string;
  type: FieldType;
  /** What leaving it empty means. Without this, it must be filled in. */
  unless?: string;
  appliesTo?: (values: Values) => boolean;
}

export const STATES = { done: "Done", running: "Still running", waiting: "Waiting to start" };

const isRunning = ({ state }: Values) => state === "running";

/** By their lists in the request. */
export type Kind = "down" | "progress" | "added" | "changed" | "cancelled";

export const KINDS: Record<Kind, { title: string; fields: ReportField[] }> = {
  down: {
    title: "Machine down",
    fields: [
      { name: "machine", label: "Machine", type: "workplace" },
      { name: "start", label: "From", type: "moment", unless: "now" },
      { name: "end", label: "Until", type: "moment" },
    ],
  },
  progress: {
    title: "Work early or late",
    fields: [
      { name: "id", label: "Operation", type: "operation" },
      { name: "state", label: "State", type: "state" },
      { name: "left", label: "Work left", type: "length", appliesTo: isRunning },
      { name: "machine", label: "On", type: "machine", unless: "as planned", appliesTo: isRunning },
    ],
  },
  added: {
    title: "New job",
    fields: [
      { name: "name", label: "Name", type: "text" },
      { name: "like", label: "Same route as", type: "job", unless: "its own" },
      { name: "due", label: "Due", type: "moment", unless: "none" },
      { name: "release", label: "Ready", type: "moment", unless: "now" },
      { name: "weight", label: "Weight", type: "number", unless: "1" },
      {
        name: "family",
        label: "Family",
        type: "text",
        unless: "none",
        appliesTo: ({ like }) => !like,
      },
    ],
  },
  changed: {
    title: "Job changed",
    fields: [
      { name: "name", label: "Job", type: "job" },
      { name: "clearsDue", label: "No longer due", type: "switch", unless: "still due" },
      {
        name: "due",
        label: "Due",
        type: "moment",
        unless: "unchanged",
        appliesTo: ({ clearsDue }) => !clearsDue,
      },
      { name: "release", label: "Ready", type: "moment", unless: "unchanged" },
      { name: "weight", label: "Weight", type: "number", unless: "unchanged" },
      { name: "step", label: "New time for", type: "step", unless: "no step" },
      { name: "time", label: "Time", type: "length", appliesTo: ({ step }) => Boolean(step) },
    ],
  },
  cancelled: {
    title: "Job cancelled",
    fields: [{ name: "name", label: "Job", type: "job" }],
  },
};

export const BLANK_STEP: StepEntry = { machine: "", time: "" };

export const fieldsOf = ({ kind, values }: Report) =>
  KINDS[kind].fields.filter(({ appliesTo }) => appliesTo?.(values) ?? true);

export const hasOwnRoute = ({ kind, values }: Report) => kind === "added" && !values.like;

export function withReport(reports: Report[], kind: Kind, values: Values = {}): Report[] {
  const key = (reports.at(-1)?.key ?? 0) + 1;
  return [...reports, { key, kind, values, steps: [BLANK_STEP] }];
}
