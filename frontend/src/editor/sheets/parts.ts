/** The parts of the editor, and the sheets that each has. */

import { hasRoutes } from "../../lib/shop";
import type { Reckoning } from "../draft/dates";
import type { Draft } from "../draft/draft";
import { checkSheet, type CheckedSheet, type RefusedCell, type SheetOf } from "../grid/sheet";
import { changeoverSheet } from "./changeovers";
import { jobsSheet } from "./jobs";
import { downtimeSheet, groupsSheet, machinesSheet } from "./machines";
import { operationsSheet } from "./operations";

const LINE_PARTS = ["Jobs", "Machines", "Changeovers", "Calendars"] as const;
const JOB_SHOP_PARTS = [
  "Operations",
  "Jobs",
  "Machines",
  "Work centres",
  "Changeovers",
  "Downtime",
  "Calendars",
] as const;

export type Part = (typeof JOB_SHOP_PARTS)[number];

/** Where the server found a fault. Only the changeovers have more than one `sheet`. */
export interface Refusal extends RefusedCell {
  part: Part;
  sheet?: number;
}

export const partsOf = (draft: Draft) => (hasRoutes(draft) ? JOB_SHOP_PARTS : LINE_PARTS);

export const faultCountIn = (sheets: CheckedSheet[] = []) =>
  sheets.reduce((sum, { faultCount }) => sum + faultCount, 0);

/** Each part's sheets, with their faults. */
export function checkParts(
  draft: Draft,
  reckoning: Reckoning,
  refusals: Refusal[] = [],
): Map<Part, CheckedSheet[]> {
  const sheets: Record<Part, SheetOf[]> = {
    Operations: [(current) => operationsSheet(current, reckoning)],
    Jobs: [(current) => jobsSheet(current, reckoning)],
    Machines: [machinesSheet],
    "Work centres": [groupsSheet],
    Changeovers: draft.changeovers.map((_, at) => (current) => changeoverSheet(current, at)),
    Downtime: [(current) => downtimeSheet(current, reckoning)],
    Calendars: [],
  };
  const refusedIn = (name: Part, at: number) =>
    refusals.filter(({ part, sheet = 0 }) => part === name && sheet === at);
  return new Map(
    partsOf(draft).map((part) => [
      part,
      sheets[part].map((sheetOf, at) => checkSheet(sheetOf, draft, refusedIn(part, at))),
    ]),
  );
}
