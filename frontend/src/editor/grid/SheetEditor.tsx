import { ArrowDown, ArrowUp, CircleAlert, Plus, Trash2 } from "lucide-react";
import { useEffect, useRef, useState } from "react";
import { ErrorNotice } from "../../components/Notice";
import type { Draft } from "../draft/draft";
import type { Order } from "../draft/order";
import { Grid } from "./Grid";
import { write } from "./pasting";
import { boundsOf, FIRST_CELL, keptInside, only, type Selection } from "./selection";
import type { CheckedSheet, Position } from "./sheet";

interface Props {
  sheet: CheckedSheet;
  onChange: (draft: Draft) => void;
}

/** A grid, with the buttons that add, remove and move its rows. */
export function SheetEditor({ sheet, onChange }: Props) {
  const { firstFault, firstRefused } = sheet;
  const input = useRef<HTMLInputElement>(null);
  const [wanted, setWanted] = useState(firstRefused ? only(firstRefused) : FIRST_CELL);
  const [refusal, setRefusal] = useState<Error | null>(null);
  const isRefused = Boolean(firstRefused);
  useEffect(() => {
    if (isRefused) input.current?.focus({ preventScroll: true });
  }, [isRefused]);
  const selection = keptInside(sheet, wanted);
  const { top, bottom } = boundsOf(selection);
  const [from, end] = [top - sheet.fixedRows, bottom - sheet.fixedRows + 1];
  const all: Order = [...Array(sheet.rowCount - sheet.fixedRows).keys()];
  const [chosen, others] = [all.slice(from, end), all.toSpliced(from, end - from)];

  function jumpTo(next: Selection) {
    setWanted(next);
    input.current?.focus({ preventScroll: true });
  }

  function add() {
    const place = sheet.addsBelowSelection ? end : all.length;
    onChange(sheet.arrange(all.toSpliced(place, 0, null)));
    jumpTo(only({ row: place + sheet.fixedRows, column: 0 }));
  }

  function remove() {
    onChange(sheet.arrange(others));
    jumpTo(only({ row: top, column: selection.anchor.column }));
  }

  function move(by: number) {
    const shifted = ({ row, column }: Position) => ({ row: row + by, column });
    onChange(sheet.arrange(others.toSpliced(from + by, 0, ...chosen)));
    setWanted({ anchor: shifted(selection.anchor), reach: shifted(selection.reach) });
  }

  function writeBlock(at: Position, block: string[][]) {
    try {
      onChange(write(sheet, at, block));
      setRefusal(null);
    } catch (error) {
      setRefusal(error as Error);
    }
  }

  return (
    <>
      <div className="row">
        <button className="button small" disabled={all.length >= sheet.limit} onClick={add}>
          <Plus /> Add {sheet.noun}
        </button>
        <button
          className="button small"
          disabled={from < 0 || chosen.length === 0 || (others.length === 0 && !sheet.mayBeEmpty)}
          onClick={remove}
        >
          <Trash2 /> Remove
        </button>
        <button className="button small" disabled={from <= 0} onClick={() => move(-1)}>
          <ArrowUp /> Move up
        </button>
        <button
          className="button small"
          disabled={from < 0 || end >= all.length}
          onClick={() => move(1)}
        >
          <ArrowDown /> Move down
        </button>
        {firstFault && (
          <button className="button small faulty" onClick={() => jumpTo(only(firstFault))}>
            <CircleAlert /> Go to the first problem
          </button>
        )}
      </div>
      <ErrorNotice title="Nothing was pasted" error={refusal} />
      <Grid
        label={sheet.label}
        input={input}
        sheet={sheet}
        selection={selection}
        onSelect={setWanted}
        onWrite={writeBlock}
      />
    </>
  );
}
