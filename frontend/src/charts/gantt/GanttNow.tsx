import { plotArea, shareOf } from "../geometry";
import type { View } from "./view";

/** Over the chart: a line at the present, and a veil on the past. */
export function GanttNow({ view: { frame, range }, now }: { view: View; now: number }) {
  const area = plotArea(frame);
  const x = Math.min(Math.max(shareOf(now, range), -1), 2) * area.width;
  return (
    <svg className="marks" style={{ left: frame.margin.l, top: frame.margin.t, ...area }}>
      <rect className="veil" width={Math.max(0, x)} height={area.height} />
      <line className="now" x1={x} x2={x} y2={area.height} />
    </svg>
  );
}
