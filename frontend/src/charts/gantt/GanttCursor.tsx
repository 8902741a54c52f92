import { useId, type KeyboardEvent } from "react";
import type { Bar } from "../gantt";
import { boxOf, rowHeight, type View } from "./view";
import { barBeside, type Direction } from "./walk";

const DIRECTIONS: Record<string, Direction> = {
  ArrowLeft: "earlier",
  ArrowRight: "later",
  ArrowUp: "up",
  ArrowDown: "down",
};

interface Props {
  view: View;
  /** By row, those in the view's range of time. */
  bars: Bar[][];
  bar: Bar;
  isPinned: boolean;
  /** Called without a bar when the focus leaves. */
  onPoint: (bar: Bar | undefined) => void;
  onPick: (bar: Bar) => void;
  onPin?: (id: string) => void;
}

/** The keyboard's pointer: one button, which the arrow keys carry from bar to bar. */
export function GanttCursor({ view, bars, bar, isPinned, onPoint, onPick, onPin }: Props) {
  const help = useId();
  const { x: left, y: top, ...size } = boxOf(bar, view);

  function act(event: KeyboardEvent<HTMLElement>) {
    const direction = DIRECTIONS[event.key];
    const pins = onPin && event.key.toLowerCase() === "p";
    if (!(direction || pins) || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    event.stopPropagation(); // elsewhere, left and right walk along the front
    if (!direction) return onPin?.(bar.id);
    const next = barBeside(bars, bar, direction) ?? bar;
    const nearestInView = Math.min(Math.max(next.row, view.top), view.top + view.rows.length - 1);
    const distance = (next.row - nearestInView) * rowHeight(view.rows.length);
    event.currentTarget.closest(".row-scroller")?.scrollBy(0, distance);
    onPoint(next);
  }

  return (
    <>
      <button
        className="gantt-cursor"
        style={{ left, top, ...size }}
        aria-label={`${bar.id} on ${bar.machine}${isPinned ? ", pinned" : ""}`}
        aria-describedby={help}
        onFocus={() => onPoint(bar)}
        onBlur={() => onPoint(undefined)}
        onKeyDown={act}
        onClick={() => onPick(bar)}
      />
      <p id={help} className="hint gantt-keys">
        Arrows: next bar · Enter: pick{onPin && " · P: pin"}
      </p>
    </>
  );
}
