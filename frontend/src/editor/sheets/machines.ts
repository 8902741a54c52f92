/** The sheets of machines, work centres and downtime. */

import { LIMITS } from "../../lib/limits";
import { hasRoutes } from "../../lib/shop";
import { isDated, readingOf, type Reckoning } from "../draft/dates";
import type { DowntimeRow, Draft, GroupRow, Named } from "../draft/draft";
import { arrangeGroups, arrangeMachines, workplaces } from "../draft/machines";
import { arranged } from "../draft/order";
import { sheetOfRecords, type Column, type Sheet, type SheetOf } from "../grid/sheet";
import { listColumn, nameColumn, textColumn, workplaceCheck } from "./columns";
import { momentColumns } from "./moments";

export const machinesSheet: SheetOf = (draft) =>
  sheetOfRecords<Named>({
    label: "Machines",
    noun: "a machine",
    columns: [nameColumn("Machine", workplaces(draft))],
    rows: draft.machines,
    limit: hasRoutes(draft) ? LIMITS.jobShopMachines : LIMITS.machines,
    withRows: (machines) => ({ ...draft, machines }),
    arrange: (order) => arrangeMachines(draft, order),
  });

export const groupsSheet: SheetOf = (draft) =>
  sheetOfRecords<GroupRow>({
    label: "Work centres",
    noun: "a work centre",
    columns: [
      nameColumn("Work centre", workplaces(draft)),
      {
        ...listColumn<"machines", GroupRow>("Machines", "machines", workplaceCheck(draft)),
        hint: "Put a semicolon between the machines: Mill 1; Mill 2.",
      },
    ],
    rows: draft.groups,
    limit: LIMITS.groups,
    mayBeEmpty: true,
    withRows: (groups) => ({ ...draft, groups }),
    arrange: (order) => arrangeGroups(draft, order),
  });

export function downtimeSheet(draft: Draft, reckoning: Reckoning): Sheet {
  const withRows = (downtime: DowntimeRow[]) => ({ ...draft, downtime });
  const blank = { machine: draft.machines[0]?.knownAs ?? "", from: "", to: "" };
  return sheetOfRecords({
    label: "Downtime",
    noun: "a period",
    columns: downtimeColumns(draft, reckoning),
    rows: draft.downtime,
    limit: LIMITS.downtime,
    mayBeEmpty: true,
    withRows,
    arrange: (order) => withRows(arranged(draft.downtime, order, () => blank)),
  });
}

function downtimeColumns(draft: Draft, reckoning: Reckoning): Column<DowntimeRow>[] {
  const momentColumn = momentColumns(draft, reckoning);
  const check = workplaceCheck(draft);
  const moment = { least: -Infinity, isRequired: true };
  const end: Column<DowntimeRow> = momentColumn("To", "to", { ...moment, side: "end" });

  function orderFault({ from, to }: DowntimeRow) {
    const begins = readingOf(from, "start", reckoning).time ?? -Infinity;
    const ends = readingOf(to, "end", reckoning).time ?? Infinity;
    if (begins < ends) return undefined;
    return `It must end after it begins${isDated(draft) ? ", and hold some of the shop’s working time" : ""}.`;
  }

  return [
    textColumn("Machine", "machine", (name) => check([name])),
    momentColumn("From", "from", { ...moment, side: "start" }),
    { ...end, fault: (period) => end.fault?.(period) ?? orderFault(period) },
  ];
}
