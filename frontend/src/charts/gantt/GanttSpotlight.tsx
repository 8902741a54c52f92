import { useMemo } from "react";
import type { Bar } from "../gantt";
import { Veil } from "./Veil";
import { boxOf, overlayOf, type View } from "./view";

const THINNEST = 2; // pixels, so that any bar can be seen
const MOST_OUTLINED = 300; // more outlines would hide the colours

interface Props {
  view: View;
  /** By row, those in the view's range of time. */
  bars: Bar[][];
  ids: ReadonlySet<string>;
}

/** Over the chart: a veil on all but some bars. */
export function GanttSpotlight({ view, bars, ids }: Props) {
  const { l: left, t: top } = view.frame.margin;
  const [path, litCount] = useMemo(() => {
    const inView = bars.slice(view.top, view.top + view.rows.length).flat();
    const boxes = inView.filter(({ id }) => ids.has(id)).map((bar) => boxOf(bar, view));
    const outlines = boxes.map(({ x, y, width, height }) => {
      const across = Math.max(width, THINNEST);
      return `M${x - left},${y - top}h${across}v${height}h${-across}Z`;
    });
    return [outlines.join(""), boxes.length];
  }, [view, bars, ids, left, top]);
  return (
    <svg className="marks spotlight" style={overlayOf(view)}>
      <Veil>
        <path d={path} />
      </Veil>
      {litCount <= MOST_OUTLINED && <path className="lit" d={path} />}
    </svg>
  );
}
