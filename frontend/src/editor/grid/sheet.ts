/** A list of records as a sheet of text, so that one grid edits every part of a draft. */

import type { Draft } from "../draft/draft";
import type { Order } from "../draft/order";

export interface Position {
  row: number;
  column: number;
}

interface Heading {
  heading: string;
  /** The field of the instance that it holds, as the server's messages call it. */
  field?: string;
  hint?: string;
  isText?: boolean;
  isWide?: boolean;
}

export interface Column<Row> extends Heading {
  text: (row: Row) => string;
  withText: (row: Row, text: string) => Row;
  fault?: (row: Row) => string | undefined;
}

interface Outline {
  label: string;
  /** What a row is, with its article. */
  noun: string;
  limit: number;
  mayBeEmpty?: boolean;
  addsBelowSelection?: boolean;
  arrange: (order: Order) => Draft;
  /** Takes a block whose own labels say where its cells go. Undefined for any other block. */
  withLabelledBlock?: (block: string[][]) => Draft | undefined;
}

interface Records<Row> extends Outline {
  columns: Column<Row>[];
  rows: Row[];
  fixedRows?: number;
  withRows: (rows: Row[]) => Draft;
}

export interface Sheet extends Outline {
  columns: Heading[];
  rowCount: number;
  /** Rows at the top that keep their place. `arrange` does not count them. */
  fixedRows: number;
  textAt: (at: Position) => string;
  faultAt: (at: Position) => string | undefined;
  /** What lies outside the sheet is left out, and a cell without a text stays as it is. */
  withBlock: (at: Position, block: (string | undefined)[][]) => Draft;
}

export type SheetOf = (draft: Draft) => Sheet;

export function sheetOfRecords<Row>({
  rows,
  withRows,
  fixedRows = 0,
  ...outline
}: Records<Row>): Sheet {
  const { columns } = outline;

  function written(row: Row, texts: (string | undefined)[], firstColumn: number): Row {
    return texts.reduce<Row>((changed, text, across) => {
      const column = columns[firstColumn + across];
      if (!column || text === undefined) return changed;
      // The same text must not round a time that is shown as a date.
      return column.text(changed) === text ? changed : column.withText(changed, text);
    }, row);
  }

  return {
    ...outline,
    fixedRows,
    rowCount: rows.length,
    textAt: ({ row, column }) => (rows[row] ? (columns[column]?.text(rows[row]) ?? "") : ""),
    faultAt: ({ row, column }) => (rows[row] ? columns[column]?.fault?.(rows[row]) : undefined),
    withBlock: (at, block) =>
      withRows(
        rows.map((row, index) => {
          const texts = block[index - at.row];
          return texts ? written(row, texts, at.column) : row;
        }),
      ),
  };
}

/** A cell that the server has refused. Without a known `field`, it is the row's first. */
export interface RefusedCell {
  row: number;
  field?: string;
  cause: string;
}

export interface CheckedSheet extends Sheet {
  sheetOf: SheetOf;
  faultCount: number;
  firstFault?: Position;
  firstRefused?: Position;
}

/** The sheet of a draft with its faults counted, those that only the server found included. */
export function checkSheet(
  sheetOf: SheetOf,
  draft: Draft,
  refused: RefusedCell[] = [],
): CheckedSheet {
  const sheet = sheetOf(draft);
  const marks = refused.map(({ row, field, cause }) => {
    const column = sheet.columns.findIndex((heading) => field && heading.field === field);
    return { row, column: Math.max(0, column), cause };
  });
  const faultAt = (at: Position) =>
    sheet.faultAt(at) ??
    marks.find(({ row, column }) => row === at.row && column === at.column)?.cause;

  let faultCount = 0;
  let firstFault: Position | undefined;
  for (let row = 0; row < sheet.rowCount; row++) {
    for (let column = 0; column < sheet.columns.length; column++) {
      if (!faultAt({ row, column })) continue;
      faultCount++;
      firstFault ??= { row, column };
    }
  }
  return { ...sheet, sheetOf, faultAt, faultCount, firstFault, firstRefused: marks[0] };
}
