import { useMemo, useState, type PointerEvent } from "react";
import type { Instance, ScheduleDetail } from "../api/types";
import { useWidth } from "../lib/browser";
import { unitOf } from "../lib/time";
import { inRouteOrder } from "../schedule/entries";
import type { Place } from "../schedule/moves";
import { barAt, barsOf, type Bar } from "./gantt";
import { dragOf, type Drag } from "./gantt/drag";
import { ganttFigure } from "./gantt/figure";
import { GanttCursor } from "./gantt/GanttCursor";
import { GanttMarks } from "./gantt/GanttMarks";
import { GanttNow } from "./gantt/GanttNow";
import { GanttSpotlight } from "./gantt/GanttSpotlight";
import { GanttTooltip } from "./gantt/GanttTooltip";
import type { Highlights } from "./gantt/highlights";
import { rowsOf, type Row } from "./gantt/rows";
import { RowScroller } from "./gantt/RowScroller";
import { useColouring } from "./gantt/useColouring";
import { boxOf, ganttView, locate } from "./gantt/view";
import { plotArea, type Pixel, type Range, type Size } from "./geometry";
import { BeingDrawn, Plot } from "./Plot";
import { useTheme } from "./theme";

const HOVER_SLACK = 3; // pixels, so that a very short operation can still be pointed at
const DRAG_START = 4; // pixels

export interface GanttProps {
  schedule: ScheduleDetail;
  instance: Instance;
  range: Range;
  showDue: boolean;
  highlights?: Highlights;
  /** The job whose route stands out. */
  picked?: string;
  /** The entries that a search has found. They stand out while no job is picked. */
  found?: ReadonlySet<string>;
  /** The present. What lies before it is dimmed. */
  now?: number;
}

interface Props extends GanttProps {
  label: string;
  /** Whenever this changes, the rows are scrolled to its machine. */
  sought?: { machine: string };
  /** With this, dragging zooms, and the pointer can neither move nor pick a bar. */
  onZoom?: (range: Range | undefined) => void;
  /** With this, dragging moves a bar. The place may be one that is not open. */
  onMove?: (id: string, place: Place) => void;
  /** Called for a bar that is let go without being dragged, or chosen with the keyboard. */
  onPick?: (bar: Bar) => void;
  onPin?: (id: string) => void;
}

export function GanttChart(props: Props) {
  const { label, schedule, instance, sought, found } = props;
  const rows = useMemo(() => rowsOf(schedule), [schedule]);
  const { colourOf, pressed } = useColouring(schedule, instance);
  const bars = useMemo(() => barsOf(schedule, rows, colourOf), [schedule, rows, colourOf]);
  const lit = useMemo(() => {
    const keyed = pressed && new Set(pressed.operations.map(({ id }) => id));
    return keyed && found ? new Set([...keyed].filter((id) => found.has(id))) : (keyed ?? found);
  }, [pressed, found]);
  return (
    <RowScroller label={label} rows={rows} sought={sought}>
      {(top) => <RowsInView {...props} rows={rows} bars={bars} lit={lit} top={top} />}
    </RowScroller>
  );
}

interface InViewProps extends Props {
  rows: Row[];
  bars: Bar[][];
  lit: ReadonlySet<string> | undefined;
  top: number;
}

function RowsInView(props: InViewProps) {
  const { label, schedule, instance, range, showDue, highlights, picked, rows, bars, top } = props;
  const { onZoom, onMove, onPick, onPin } = props;
  const [pointer, setPointer] = useState<Pixel>();
  const [held, setHeld] = useState<{ bar: Bar; from: Pixel; drag?: Drag }>();
  const [cursor, setCursor] = useState<Pick<Bar, "id" | "step">>();
  const [hasFocus, setHasFocus] = useState(false);
  const [ref, width] = useWidth();
  const theme = useTheme();
  const [unit, periods, zooms] = [unitOf(instance), schedule.working_periods, Boolean(onZoom)];

  const view = useMemo(() => ganttView(rows, top, range, width), [rows, top, range, width]);
  const figure = useMemo(
    () =>
      width > 0 && ganttFigure(bars, view, { theme, unit, periods, showDue, highlights, zooms }),
    [bars, view, width, theme, unit, periods, showDue, highlights, zooms],
  );

  function barUnder(at: Pixel) {
    const { row, time, isInside } = locate(at, view);
    const slack = (HOVER_SLACK / plotArea(view.frame).width) * (range[1] - range[0]);
    return isInside ? barAt(bars[row] ?? [], time, slack) : undefined;
  }

  const inRange = useMemo(
    () => bars.map((row) => row.filter(({ start, end }) => end >= range[0] && start <= range[1])),
    [bars, range],
  );
  const atCursor = useMemo(() => {
    const inView = inRange.slice(top, top + view.rows.length).flat();
    return inView.find(({ id, step }) => id === cursor?.id && step === cursor.step) ?? inView[0];
  }, [inRange, top, view, cursor]);
  function walkTo(bar: Bar | undefined) {
    setHasFocus(Boolean(bar));
    if (bar) setCursor(bar);
  }

  const hovered = pointer && !held?.drag ? barUnder(pointer) : undefined;
  const described = hovered ?? (hasFocus ? atCursor : undefined);
  const job = (held?.bar ?? described)?.job ?? picked;
  const route = useMemo(
    () => (job ? inRouteOrder(bars.flatMap((row) => row.filter((bar) => bar.job === job))) : []),
    [bars, job],
  );
  const aim = pointer && locate(pointer, view);
  const landing = aim && held?.drag?.drop(aim.row, aim.time);

  function press(event: PointerEvent<HTMLElement>) {
    const from = pixelOf(event);
    const bar = barUnder(from);
    if (!bar || zooms || event.button !== 0) return;
    event.stopPropagation(); // a pressed plot is not redrawn, but rows may be scrolled in mid-drag
    event.currentTarget.setPointerCapture(event.pointerId);
    setHeld({ bar, from });
  }

  function point(event: PointerEvent<HTMLElement>) {
    const at = pixelOf(event);
    setPointer(at);
    if (
      held &&
      onMove &&
      !held.drag &&
      Math.hypot(at.x - held.from.x, at.y - held.from.y) >= DRAG_START
    ) {
      setHeld({ ...held, drag: dragOf(held.bar.id, schedule, rows, bars) });
    }
  }

  function release(event: PointerEvent<HTMLElement>) {
    setHeld(undefined);
    if (!held) return;
    if (!held.drag) return onPick?.(held.bar);
    const { row, time } = locate(pixelOf(event), view);
    const { place } = held.drag.drop(row, time);
    if (place) onMove?.(held.bar.id, place);
    setPointer(undefined);
  }

  return (
    <div
      ref={ref}
      className="gantt"
      data-grab={
        held ? (landing && !landing.slot ? "refused" : "held") : Boolean(onMove && hovered)
      }
      data-picks={Boolean(!onMove && !zooms && hovered)}
      data-moves={Boolean(onMove)}
      onPointerDownCapture={press}
      onPointerMove={point}
      onPointerUp={release}
      onPointerCancel={() => setHeld(undefined)}
      onPointerLeave={() => setPointer(undefined)}
    >
      {figure ? (
        <Plot label={label} figure={figure} onZoom={({ x }) => onZoom?.(x)} />
      ) : (
        <div className="plot" style={{ height: view.frame.height }}>
          <BeingDrawn />
        </div>
      )}
      {figure && props.now !== undefined && <GanttNow view={view} now={props.now} />}
      {figure && props.lit && picked === undefined && !held?.drag && (
        <GanttSpotlight view={view} bars={inRange} ids={props.lit} />
      )}
      {figure && route.length > 0 && (
        <GanttMarks
          view={view}
          route={route}
          isPicked={picked !== undefined}
          zones={held?.drag?.zones}
          slot={landing?.slot}
        />
      )}
      {figure && atCursor && onPick && (
        <GanttCursor
          view={view}
          bars={inRange}
          bar={atCursor}
          isPinned={Boolean(highlights?.pinned?.has(atCursor.id))}
          onPoint={walkTo}
          onPick={onPick}
          onPin={onPin}
        />
      )}
      {described && (
        <GanttTooltip
          bar={described}
          steps={route.at(-1)?.step ?? 1}
          schedule={schedule}
          highlights={highlights}
          unit={unit}
          at={(hovered && pointer) || middleOf(boxOf(described, view))}
          chart={view.frame}
        />
      )}
    </div>
  );
}

const middleOf = ({ x, y, width, height }: Pixel & Size) => ({
  x: x + width / 2,
  y: y + height / 2,
});

function pixelOf({ currentTarget, clientX, clientY }: PointerEvent<HTMLElement>): Pixel {
  const corner = currentTarget.getBoundingClientRect();
  return { x: clientX - corner.left, y: clientY - corner.top };
}
