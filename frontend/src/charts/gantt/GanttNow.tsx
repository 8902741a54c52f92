import { plotArea, shareOf } from "../geometry";
import { overlayOf, type View } from "./view";

/** Over the chart: a line at the present, and a veil on the past. */
export function GanttNow({ view, now }: { view: View; now: number }) {
  const area = plotArea(view.frame);
  const x = Math.min(Math.max(shareOf(now, view.range), -1), 2) * area.width;
  return (
    <svg className="marks" style={overlayOf(view)}>
      <rect className="veil" width={Math.max(0, x)} height="100%" />
      <line className="now" x1={x} x2={x} y2={area.height} />
    </svg>
  );
}
