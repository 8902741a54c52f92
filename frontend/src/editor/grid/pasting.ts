/** A block of text, as it is typed or pasted into a sheet. */

import { count } from "../../lib/format";
import type { Draft } from "../draft/draft";
import { isNumber } from "./cells";
import type { CheckedSheet, Position, Sheet } from "./sheet";

/** Write a block of text, adding the rows that it needs. Throws if it cannot all fit. */
export function write(sheet: CheckedSheet, at: Position, block: string[][]): Draft {
  const labelled = sheet.withLabelledBlock?.(block);
  if (labelled) return labelled;
  const sorted = byHeadings(sheet, at, block);
  return sorted ? place(sheet, { ...at, column: 0 }, sorted) : place(sheet, at, block);
}

const plain = (text: string) => text.trim().toLowerCase();

/** If a block's first row holds the sheet's headings: its other rows, in the sheet's columns. */
function byHeadings({ columns }: Sheet, at: Position, [first = [], ...rows]: string[][]) {
  const headings = columns.map(({ heading }) => plain(heading));
  const places = first.map((text) => headings.indexOf(plain(text)));
  const areHeadings =
    rows.length > 0 &&
    !places.includes(-1) &&
    new Set(places).size === places.length &&
    rows.every(({ length }) => length <= places.length) &&
    // Values can look like headings too: a machine may be called 1, and a family Cut.
    !first.every((text) => isNumber(text)) &&
    (places.length > 1 || places[0] === at.column);
  if (!areHeadings) return undefined;
  const sources = headings.map((_, column) => places.indexOf(column));
  return rows.map((texts) => sources.map((source) => texts[source]));
}

function place(sheet: CheckedSheet, at: Position, block: (string | undefined)[][]): Draft {
  const present = sheet.rowCount - sheet.fixedRows;
  const needed = at.row + block.length - sheet.fixedRows;
  let grown: Sheet = sheet;
  if (needed > present) {
    if (needed > sheet.limit) throw new Error(`There is room for ${count(sheet.limit, "row")}.`);
    const order = Array.from({ length: needed }, (_, row) => (row < present ? row : null));
    grown = sheet.sheetOf(sheet.arrange(order));
  }
  const room = grown.columns.length - at.column;
  if (block.some((texts) => texts.slice(room).some(Boolean))) {
    throw new Error(`From this cell there is room for ${count(room, "column")}.`);
  }
  return grown.withBlock(at, block);
}
