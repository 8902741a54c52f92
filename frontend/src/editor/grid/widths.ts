import type { Sheet } from "./sheet";

const SCREEN = { name: 220, wide: 176, usual: 112 };
const PHONE = { number: 32, letter: 8, padding: 14, least: 64, most: 148 };
const SAMPLED_ROWS = 50;

/** In pixels. The first holds the row's number too. On a phone, text takes only the room it needs. */
export function columnWidths(sheet: Sheet): number[] {
  const isPhone = matchMedia("(max-width: 640px)").matches; // as in editor.css
  return sheet.columns.map(({ heading, isText, isWide }, column) => {
    if (!isPhone) return column === 0 ? SCREEN.name : isWide ? SCREEN.wide : SCREEN.usual;
    const rows = isText || isWide ? Math.min(sheet.rowCount, SAMPLED_ROWS) : 0;
    const lengths = Array.from({ length: rows }, (_, row) => sheet.textAt({ row, column }).length);
    const needed = PHONE.letter * Math.max(heading.length, ...lengths) + PHONE.padding;
    return Math.min(PHONE.most, Math.max(PHONE.least, needed) + (column === 0 ? PHONE.number : 0));
  });
}
