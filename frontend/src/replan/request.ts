/** The form as a request, and the server's refusals as faults at the form's fields. */

import type { ReplanRequest, Settings } from "../api/types";
import { numberFault, toNumber } from "../editor/grid/cells";
import { fieldsOf, hasOwnRoute, type FieldType, type Report } from "./reports";

export interface Form {
  at: string;
  freeze: string;
  reports: Report[];
  /** Today's export, as the import has stored it. */
  export?: { id: string; files: string; notes: string[] };
  exportLists?: ReplanRequest["export_lists"];
  limits: Pick<Settings, "time_limit" | "generations">;
}

export interface Context {
  isDated: boolean;
  /** The machines that can do a job's step. */
  machinesFor: (job: string, step: string) => string[];
}

/**
 * By place: "at", "freeze", "export", a report's key, or a key and a field, as in "3.end".
 * A fault of no known place is under "".
 */
export type Faults = Map<string, string>;

export interface Reading {
  /** Without the reports that have a fault. Missing if the time or the freeze has one. */
  request: ReplanRequest | undefined;
  faults: Faults;
  /** The key of each report that was sent, by its path, such as "down[0]". */
  keys: Map<string, number>;
}

export const MISSING = "Fill this in.";

type Value = string | number | undefined;

export function readForm(form: Form, { isDated, machinesFor }: Context): Reading {
  const faults: Faults = new Map();

  function read(place: string, type: FieldType, text = "", isOptional = false): Value {
    const isNumber = type === "moment" ? !isDated : type === "number" || type === "length";
    const value = isNumber ? toNumber(text) : text.trim();
    const fault =
      value === ""
        ? !isOptional && MISSING
        : isNumber
          ? numberFault(value, type === "moment" ? -Infinity : 0)
          : type === "moment" && text.startsWith("T") && "Give the day too.";
    if (fault) faults.set(place, fault);
    return value === "" ? undefined : value;
  }

  function entryOf(report: Report) {
    const { key, kind, values, steps } = report;
    const { step, time, clearsDue, ...fields } = Object.fromEntries(
      fieldsOf(report).map(({ name, type, unless }) => [
        name,
        read(`${key}.${name}`, type, values[name], unless !== undefined),
      ]),
    );
    if (kind === "cancelled") return fields.name;
    const entry = clearsDue ? { ...fields, due: null } : fields;
    if (step) {
      const machines = machinesFor(String(fields.name), String(step));
      return {
        ...entry,
        times: { [step]: Object.fromEntries(machines.map((each) => [each, time])) },
      };
    }
    if (!hasOwnRoute(report)) return entry;
    const route = steps.map((each, at) => {
      const machine = read(`${key}.route[${at}].machine`, "workplace", each.machine) ?? "";
      return { times: { [machine]: read(`${key}.route[${at}].time`, "length", each.time) } };
    });
    return { ...entry, route };
  }

  const at = read("at", "moment", form.at);
  const freeze = read("freeze", "length", form.freeze, true);
  const hasTime = faults.size === 0;
  const lists: Record<string, unknown[]> = {};
  const keys = new Map<string, number>();
  for (const report of form.reports) {
    const known = faults.size;
    const entry = entryOf(report);
    if (faults.size > known) continue;
    const list = (lists[report.kind] ??= []);
    keys.set(`${report.kind}[${list.length}]`, report.key);
    list.push(entry);
  }
  const fromExport = form.export && { export_id: form.export.id, export_lists: form.exportLists };
  const request = { at, freeze, ...lists, ...fromExport } as ReplanRequest;
  return { request: hasTime ? request : undefined, faults, keys };
}

/** Each line of the server's message begins with its path in the request, as in `down[0].end: …`. */
export function traceRefusal(message: string, reports: Report[], keys: Reading["keys"]): Faults {
  const faults: Faults = new Map();
  for (const line of message.split("\n")) {
    const [, head = "", field, cause = ""] =
      /^(\w+(?:\[\d+\])?)(?:\.(\w+))?(?:[.[][^:]*)?: (.*)$/.exec(line) ?? [];
    const report = reports.find(({ key }) => key === keys.get(head));
    const place = report ? placeIn(report, field) : /^(at$|freeze$|export)/.exec(head)?.[0];
    const text = place ? asSentence(cause) : line;
    faults.set(place ?? "", [faults.get(place ?? ""), text].filter(Boolean).join("\n"));
  }
  return faults;
}

const placeIn = (report: Report, field: string | undefined) =>
  fieldsOf(report).some(({ name }) => name === field) ? `${report.key}.${field}` : `${report.key}`;

const asSentence = (text: string) =>
  text.charAt(0).toUpperCase() + text.slice(1) + (/[.?]$/.test(text) ? "" : ".");
