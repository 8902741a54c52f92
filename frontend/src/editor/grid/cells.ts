/** What a cell holds, and how it travels to and from a spreadsheet. */

import { LIMITS } from "../../lib/limits";

/** Text that is no number stays as it was typed, to be shown with its fault. */
export type Cell = string | number;

export type Flag = string | boolean;

const NUMBER = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i;
const MAYBE_THOUSANDS = /^[+-]?[1-9]\d{0,2}([.,])\d{3}$/;
const LOCAL_MARK = (1.5).toLocaleString().includes(",") ? "," : ".";

export const isNumber = (text: string) => NUMBER.test(text.trim());

/** Either decimal mark will do, except in 1,250 or 1.250, where only the user's own is safe. */
export function toNumber(typed: string, decimalMark = LOCAL_MARK): Cell {
  const text = typed.trim();
  const mark = MAYBE_THOUSANDS.exec(text)?.[1] ?? decimalMark;
  return NUMBER.test(text) && mark === decimalMark ? Number(text.replace(",", ".")) : text;
}

/** The text that `toNumber` reads back as this cell. */
export const toText = (cell: Cell = "") =>
  typeof cell === "number" ? String(cell).replace(".", LOCAL_MARK) : cell;

export function numberFault(cell: Cell, least = 0): string | undefined {
  if (typeof cell === "number") {
    if (Math.abs(cell) > LIMITS.number) return "This number is too large.";
    return cell < least ? "This cannot be negative." : undefined;
  }
  if (cell === "") return "A number is missing.";
  if (MAYBE_THOUSANDS.test(cell)) {
    return `Write ${cell.replace(/[.,]/, "")} or ${cell.replace(/[.,]/, LOCAL_MARK)}.`;
  }
  return `“${cell}” is not a number.`;
}

export function nameFault(name: string): string | undefined {
  if (!name.trim()) return "A name is missing.";
  return name.length > LIMITS.nameLength ? "This name is too long." : undefined;
}

const inQuotes = (text: string) => `"${text.replaceAll('"', '""')}"`;

const LIST_ENTRY = /\s*(?:"((?:[^"]|"")*)"\s*|([^;]*))(?:;|$)/g;

/** Several names in one cell. Semicolons part them, as a comma may be a decimal mark. */
export const parseList = (text: string): string[] =>
  Array.from(
    text.matchAll(LIST_ENTRY),
    ([, quoted, plain = ""]) => quoted?.replaceAll('""', '"') ?? plain.trim(),
  ).filter(Boolean);

export const formatList = (names: string[]) =>
  names.map((name) => (/;|^["\s]|\s$/.test(name) ? inQuotes(name) : name)).join("; ");

/** Cells as spreadsheets copy them: between tabs, and quoted if they hold a tab or a line end. */
export function parseBlock(text: string): string[][] {
  const rows: string[][] = [[]];
  const lines = text.replaceAll(/\r\n?/g, "\n").replace(/\n?$/, "\n");
  for (const [, quoted, plain = "", end] of lines.matchAll(
    /(?:"((?:[^"]|"")*)"|([^\t\n]*))([\t\n])/g,
  )) {
    rows.at(-1)?.push(quoted?.replaceAll('""', '"') ?? plain);
    if (end === "\n") rows.push([]);
  }
  return rows.slice(0, -1);
}

const quote = (text: string) => (/["\t\n]/.test(text) ? inQuotes(text) : text);

export const formatBlock = (rows: string[][]) =>
  rows.map((row) => row.map(quote).join("\t")).join("\n");
