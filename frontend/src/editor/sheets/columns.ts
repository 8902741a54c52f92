/** The kinds of column that several sheets have. Each shows one field of a record. */

import type { Draft, Named } from "../draft/draft";
import { workplaces } from "../draft/machines";
import {
  formatList,
  nameFault,
  numberFault,
  parseList,
  toNumber,
  toText,
  type Cell,
  type Flag,
} from "../grid/cells";
import type { Column } from "../grid/sheet";

type Check<Value> = (value: Value) => string | undefined;

export const unlessEmpty =
  <Value extends Cell>(check: Check<Value>): Check<Value> =>
  (cell) =>
    cell === "" ? undefined : check(cell);

export function textColumn<Field extends string, Row extends Record<Field, string>>(
  heading: string,
  field: Field,
  check: Check<string> = unlessEmpty(nameFault),
): Column<Row> {
  return {
    heading,
    field,
    isText: true,
    text: (row) => row[field],
    withText: (row, text) => ({ ...row, [field]: text.trim() }),
    fault: (row) => check(row[field]),
  };
}

const FLAGS = new Map([
  ["yes", true],
  ["no", false],
  ["", false],
]);

/** Yes or no. Other text stays as it was typed, to be shown with its fault. */
export function flagColumn<Field extends string, Row extends Record<Field, Flag>>(
  heading: string,
  field: Field,
): Column<Row> {
  return {
    heading,
    field,
    isText: true,
    text: ({ [field]: flag }) => (typeof flag === "string" ? flag : flag ? "yes" : ""),
    withText: (row, text) => ({
      ...row,
      [field]: FLAGS.get(text.trim().toLowerCase()) ?? text.trim(),
    }),
    fault: (row) => (typeof row[field] === "string" ? "Write yes, or leave it empty." : undefined),
  };
}

/** Names that must differ from all the others in `among`. */
export function nameColumn<Row extends { name: string }>(
  heading: string,
  among: { name: string }[],
): Column<Row> {
  const uses = Map.groupBy(among, ({ name }) => name);
  const isRepeated = (name: string) => (uses.get(name)?.length ?? 0) > 1;
  return textColumn(
    heading,
    "name",
    (name) => nameFault(name) ?? (isRepeated(name) ? `“${name}” is used twice.` : undefined),
  );
}

export function listColumn<Field extends string, Row extends Record<Field, string[]>>(
  heading: string,
  field: Field,
  check: Check<string[]>,
): Column<Row> {
  return {
    heading,
    field,
    isText: true,
    isWide: true,
    text: (row) => formatList(row[field]),
    withText: (row, text) => ({ ...row, [field]: [...new Set(parseList(text))] }),
    fault: (row) => check(row[field]),
  };
}

/** Finds fault with names that are none of `rows`. */
export function referenceCheck(noun: string, rows: Named[]): Check<string[]> {
  const known = new Set(rows.map(({ knownAs }) => knownAs));
  return (names) => {
    const unknown = names.find((name) => !known.has(name));
    if (unknown === undefined) return undefined;
    const advice = unknown.includes(",") ? " Put a semicolon between two names." : "";
    return `There is no ${noun} “${unknown}”.${advice}`;
  };
}

/** Wants one or more of the draft's machines and work centres. */
export function workplaceCheck(draft: Draft): Check<string[]> {
  const check = referenceCheck("machine or work centre", workplaces(draft));
  return (names) => (names.some(Boolean) ? check(names) : "A machine is missing.");
}

export function numberColumn<Field extends string, Row extends Record<Field, Cell>>(
  heading: string,
  field: Field,
): Column<Row> {
  return {
    heading,
    field,
    text: (row) => toText(row[field]),
    withText: (row, text) => ({ ...row, [field]: toNumber(text) }),
    fault: (row) => unlessEmpty<Cell>(numberFault)(row[field]),
  };
}

/** A column for each of a record's `times`. */
export const timeColumns = <Row extends { times: Cell[] }>(headings: string[]) =>
  headings.map((heading, at): Column<Row> => ({
    heading,
    text: ({ times }) => toText(times[at]),
    withText: (row, text) => ({ ...row, times: row.times.with(at, toNumber(text)) }),
    fault: ({ times }) => numberFault(times[at] ?? ""),
  }));
