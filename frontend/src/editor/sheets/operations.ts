import { count } from "../../lib/format";
import { LIMITS } from "../../lib/limits";
import { gapFinder } from "../draft/changeovers";
import { isBeforeStart, readingOf, type Reckoning } from "../draft/dates";
import type { Draft, OperationRow } from "../draft/draft";
import { withOperations } from "../draft/jobs";
import { arranged } from "../draft/order";
import { nameFault, numberFault, parseList, toNumber, toText } from "../grid/cells";
import { sheetOfRecords, type Column, type Sheet } from "../grid/sheet";
import { flagColumn, listColumn, numberColumn, textColumn, workplaceCheck } from "./columns";
import { momentColumns } from "./moments";

export const operationsSheet = (draft: Draft, reckoning: Reckoning): Sheet =>
  sheetOfRecords<OperationRow>({
    label: "Operations",
    noun: "an operation",
    columns: [
      textColumn("Job", "job", nameFault),
      { ...STEP, isWide: true },
      machinesColumn(draft),
      TIMES,
      { ...WAIT, hint: "Time after the operation that needs no machine, such as cooling." },
      familyColumn(draft),
      ...(draft.isUnderWay ? progressColumns(draft, reckoning) : []),
    ],
    rows: draft.operations,
    limit: LIMITS.operations,
    addsBelowSelection: true,
    withRows: (operations) => withOperations(draft, operations),
    arrange: (order) => withOperations(draft, arranged(draft.operations, order, nextOperation)),
  });

const nextOperation = (above?: OperationRow): OperationRow => ({
  job: above?.job ?? "",
  name: "",
  machines: [],
  times: [],
  wait: "",
  family: "",
  notBefore: "",
  done: false,
  pinned: false,
});

const STEP: Column<OperationRow> = textColumn("Step", "name");
const WAIT: Column<OperationRow> = numberColumn("Wait", "wait");
const FAMILY: Column<OperationRow> = textColumn("Family", "family");

const machinesColumn = (draft: Draft): Column<OperationRow> => ({
  ...listColumn<"machines", OperationRow>("Machines", "machines", workplaceCheck(draft)),
  field: "times",
  hint: "A machine or a work centre. If any of several can do it, write Mill 1; Mill 2.",
});

const TIMES: Column<OperationRow> = {
  heading: "Time",
  hint: "One time for all of its machines, or one for each, such as 4; 6.",
  text: ({ times }) => times.map((time) => toText(time)).join("; "),
  withText: (row, text) => ({ ...row, times: parseList(text).map((time) => toNumber(time)) }),
  fault({ times, machines }) {
    if (times.length <= 1) return numberFault(times[0] ?? "");
    if (times.length === machines.length)
      return times.map((time) => numberFault(time)).find(Boolean);
    return `There are ${times.length} times for ${count(machines.length, "machine")}.`;
  },
};

const progressColumns = (draft: Draft, reckoning: Reckoning): Column<OperationRow>[] => [
  flagColumn("Done", "done"),
  notBeforeColumn(draft, reckoning),
  {
    ...flagColumn("Pinned", "pinned"),
    hint: "With yes, it has one machine, and starts exactly at the time under Not before.",
  },
];

function notBeforeColumn(draft: Draft, reckoning: Reckoning): Column<OperationRow> {
  const momentColumn = momentColumns(draft, reckoning);
  const column: Column<OperationRow> = momentColumn("Not before", "notBefore", { side: "start" });

  /** Other work can wait for the shop to open, but a pin would move. */
  function pinFault({ pinned, notBefore }: OperationRow) {
    if (pinned !== true) return undefined;
    if (isBeforeStart(notBefore, reckoning)) return "It is pinned before the schedule’s start.";
    const opening = readingOf(notBefore, "start", reckoning).moved_to;
    return opening ? `It is pinned while the shop is closed, until ${opening}.` : undefined;
  }

  return {
    ...column,
    field: "not_before",
    fault: (operation) => column.fault?.(operation) ?? pinFault(operation),
  };
}

function familyColumn(draft: Draft): Column<OperationRow> {
  const gapsOf = gapFinder(draft);
  return {
    ...FAMILY,
    hint: "Only where it differs from the job’s family.",
    fault(operation) {
      const { family, tables } = gapsOf(operation);
      if (tables.length === 0) return FAMILY.fault?.(operation);
      return `“${family}” has no changeovers on a machine that can do this. Add it under Changeovers.`;
    },
  };
}
