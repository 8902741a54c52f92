import { formatNumber } from "../../lib/format";
import { arrangeFamilies, familyLimit, familyNames, withFamilies } from "../draft/changeovers";
import type { ChangeoverTable, Draft, FamilyRow } from "../draft/draft";
import { namer } from "../draft/order";
import { isNumber } from "../grid/cells";
import { sheetOfRecords, type Sheet } from "../grid/sheet";
import { nameColumn, timeColumns } from "./columns";

const INITIAL_ROW = "Nothing (first job)";

/** One of a draft's tables. Its first row holds the setups before a machine's first job. */
export function changeoverSheet(draft: Draft, index: number): Sheet {
  const table = draft.changeovers[index] ?? { families: [] };
  const { families } = table;
  const initialRow = { name: INITIAL_ROW, times: table.initial ?? families.map(() => 0) };
  const withTable = (changed: ChangeoverTable) => ({
    ...draft,
    changeovers: draft.changeovers.with(index, changed),
  });
  const limit = familyLimit(draft.changeovers.length);

  /** A matrix with its families above and beside it, in any order. New ones are added. */
  function withMatrix([[corner = "", ...above] = [], ...rows]: string[][]) {
    const targets = above.map((name) => name.trim());
    const timesFrom = new Map(rows.map(([name = "", ...times]) => [name.trim(), times]));
    const known = new Set([INITIAL_ROW, ...familyNames(table)]);
    // A number is taken for a family only if nothing else fits, as plain times are pasted too.
    const isFamily = (name: string) =>
      isNumber(name) ? corner === "" && known.has(name) && timesFrom.has(name) : name !== "";
    const hasCorner = !isNumber(corner) && !known.has(corner);
    const isMatrix = hasCorner && rows.length > 0 && targets.length > 0;
    if (!isMatrix || !targets.every(isFamily)) return undefined;
    if (timesFrom.size < rows.length || new Set(targets).size < targets.length) {
      throw new Error("A family has two rows or two columns.");
    }
    const added = [...new Set([...targets, ...timesFrom.keys()])].filter(
      (name) => !known.has(name),
    );
    if (families.length + added.length > limit) {
      throw new Error(`There is room for ${formatNumber(limit)} families.`);
    }
    const grown = withFamilies(table, added);
    const names = familyNames(grown);
    const sources = new Map(targets.map((name, at) => [name, at]));
    const block = [INITIAL_ROW, ...names].map((from) =>
      names.map((to) => {
        const text = timesFrom.get(from)?.[sources.get(to) ?? -1];
        return from === to && text === "" ? "0" : text;
      }),
    );
    return changeoverSheet(withTable(grown), index).withBlock({ row: 0, column: 1 }, block);
  }

  return sheetOfRecords<FamilyRow>({
    label: "Changeovers",
    noun: "a family",
    columns: [nameColumn("From ↓  To →", families), ...timeColumns<FamilyRow>(familyNames(table))],
    rows: [initialRow, ...families],
    fixedRows: 1,
    limit,
    withLabelledBlock: withMatrix,
    withRows: ([first, ...others]) =>
      withTable({
        ...table,
        initial: first?.times.some((time) => time !== 0) ? first.times : undefined,
        families: others,
      }),
    arrange: (order) => withTable(arrangeFamilies(table, order, namer("Family", families))),
  });
}
