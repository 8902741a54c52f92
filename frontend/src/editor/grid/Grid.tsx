/* oxlint-disable jsx-a11y/prefer-tag-over-role -- a table's cells cannot be placed one by one */
import { defaultRangeExtractor, useVirtualizer } from "@tanstack/react-virtual";
import { useEffect, useId, useMemo, useRef, type RefObject } from "react";
import { CellInput, type Editing } from "./CellInput";
import { boundsOf, only } from "./selection";
import type { Position } from "./sheet";
import { columnWidths } from "./widths";

const ROW_HEIGHT = 34;

interface Props extends Editing {
  label: string;
  input: RefObject<HTMLInputElement | null>;
}

/** A sheet of any size. Only the cells in view are drawn; the headings and names stay in view. */
export function Grid({ label, input, ...editing }: Props) {
  const { sheet, selection, onSelect } = editing;
  const { anchor, reach } = selection;
  const scroller = useRef<HTMLDivElement>(null);
  const statusId = useId();
  const rowCount = Math.max(1, sheet.rowCount); // an empty sheet has a blank row to paste into
  const widths = useMemo(() => columnWidths(sheet), [sheet]);
  const placeOf = (column: number) => ({
    left: widths.slice(0, column).reduce((sum, width) => sum + width, 0),
    width: widths[column],
  });
  // oxlint-disable-next-line react/incompatible-library -- the React Compiler is not used
  const down = useVirtualizer({
    count: rowCount,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    paddingStart: ROW_HEIGHT,
    scrollPaddingStart: ROW_HEIGHT,
    overscan: 6,
  });
  const across = useVirtualizer({
    horizontal: true,
    count: sheet.columns.length,
    getScrollElement: () => scroller.current,
    estimateSize: (column) => widths[column] ?? 0,
    scrollPaddingStart: widths[0],
    rangeExtractor: (range) => [...new Set([0, ...defaultRangeExtractor(range)])],
    overscan: 2,
  });
  useEffect(() => across.measure(), [across, widths]);
  useEffect(() => {
    down.scrollToIndex(reach.row);
    across.scrollToIndex(reach.column);
  }, [down, across, reach.row, reach.column]);

  const columns = across.getVirtualItems().map(({ index }) => index);
  const { top, bottom, left, right } = boundsOf(selection);
  const isSelected = ({ row, column }: Position) =>
    row >= top && row <= bottom && column >= left && column <= right;

  function pick(event: React.MouseEvent, cell: Position) {
    event.preventDefault();
    input.current?.blur(); // which keeps what was being typed
    onSelect(event.shiftKey ? { anchor, reach: cell } : only(cell));
    input.current?.focus({ preventScroll: true });
  }

  function drawCell(cell: Position) {
    const { row, column } = cell;
    const [text, fault] = [sheet.textAt(cell), sheet.faultAt(cell)];
    return (
      // oxlint-disable-next-line jsx-a11y/interactive-supports-focus -- the input has the focus
      <div
        key={column}
        role="gridcell"
        aria-colindex={column + 1}
        aria-selected={isSelected(cell)}
        aria-invalid={Boolean(fault)}
        data-text={sheet.columns[column]?.isText}
        title={fault ?? (sheet.columns[column]?.isWide ? text : undefined)}
        style={placeOf(column)}
        onMouseDown={(event) => pick(event, cell)}
        onMouseEnter={({ buttons }) => buttons === 1 && onSelect({ anchor, reach: cell })}
      >
        {column === 0 && <small aria-hidden>{row + 1}</small>}
        {text}
      </div>
    );
  }

  return (
    <div>
      <div ref={scroller} className="grid">
        <div style={{ width: across.getTotalSize(), height: down.getTotalSize() }}>
          <div
            role="grid"
            aria-label={label}
            aria-rowcount={rowCount + 1}
            aria-colcount={sheet.columns.length}
          >
            <div role="row" aria-rowindex={1}>
              {columns.map((column) => (
                <div
                  key={column}
                  role="columnheader"
                  aria-colindex={column + 1}
                  data-text={sheet.columns[column]?.isText}
                  title={sheet.columns[column]?.heading}
                  style={placeOf(column)}
                >
                  {sheet.columns[column]?.heading}
                </div>
              ))}
            </div>
            {down.getVirtualItems().map(({ index: row, start }) => (
              <div key={row} role="row" aria-rowindex={row + 2} style={{ top: start }}>
                {columns.map((column) => drawCell({ row, column }))}
              </div>
            ))}
          </div>
          <CellInput
            {...editing}
            ref={input}
            aria-describedby={statusId}
            style={{ ...placeOf(anchor.column), top: (anchor.row + 1) * ROW_HEIGHT }}
          />
        </div>
      </div>
      <p id={statusId} className="grid-status hint" data-fault={Boolean(sheet.faultAt(anchor))}>
        {sheet.faultAt(anchor) ??
          sheet.columns[anchor.column]?.hint ??
          "Type to replace a cell, or press F2 to amend it. Paste a block from your spreadsheet, with or without its headings; Shift and the arrows select."}
      </p>
    </div>
  );
}
