import { HALF_BAR, type Bar } from "../gantt";
import { plotArea, shareOf } from "../geometry";
import type { Slot, Zone } from "./drag";
import { Veil } from "./Veil";
import { depthOf, overlayOf, type View } from "./view";

const CLEARANCE = 2; // pixels on either side, so that a zone of no length can be seen

interface Props {
  view: View;
  /** One job's bars, in the order of its steps. */
  route: Bar[];
  /** Whether to dim all but the route. */
  isPicked: boolean;
  /** While a bar is dragged: where it may go. The rest is dimmed. */
  zones: Zone[] | undefined;
  slot: Slot | undefined;
}

/** Over the chart: a job's way through the shop, its due date, and where a bar may be dropped. */
export function GanttMarks({ view, route, isPicked, zones, slot }: Props) {
  const { frame, range } = view;
  const area = plotArea(frame);
  const x = (time: number) => Math.min(Math.max(shareOf(time, range), -1), 2) * area.width;
  const y = (row: number) => depthOf(row, view) * area.height;
  const box = ({ row, span: [start, end] }: Zone, half: number, clearance = 0) => ({
    x: x(start) - clearance,
    y: y(row - half),
    width: x(end) - x(start) + 2 * clearance,
    height: y(half) - y(-half),
  });
  const steps = route.map(({ row, start, end }): Zone => ({ row, span: [start, end] }));
  const lit = zones ?? (isPicked && steps);
  const due = route[0]?.outcome?.due;
  return (
    <svg className="marks" style={overlayOf(view)}>
      {lit && (
        <Veil>
          {lit.map((zone, at) => (
            <rect key={at} {...box(zone, 0.5, CLEARANCE)} />
          ))}
        </Veil>
      )}
      {zones?.map((zone) => (
        <rect key={zone.row} className="zone" {...box(zone, 0.5, CLEARANCE)} />
      ))}
      {route.map(({ step, start, end, row, wait = 0 }, at) => {
        const next = route[at + 1];
        const passedOn = `${x(end + wait)},${y(row)}`;
        return (
          <g key={step}>
            <rect className="step" {...box({ row, span: [start, end] }, HALF_BAR)} />
            {wait > 0 && <path className="wait" d={`M${x(end)},${y(row)}L${passedOn}`} />}
            {next && <path className="link" d={`M${passedOn}L${x(next.start)},${y(next.row)}`} />}
          </g>
        );
      })}
      {due != null && <line className="due" x1={x(due)} x2={x(due)} y2={area.height} />}
      {slot && (
        <line
          className="slot"
          x1={x(slot.time)}
          x2={x(slot.time)}
          y1={y(slot.row - 0.5)}
          y2={y(slot.row + 0.5)}
        />
      )}
    </svg>
  );
}
