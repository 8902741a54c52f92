import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from "react";
import { formatNumber } from "../../lib/format";
import type { Row } from "./rows";
import { chartHeight, MOST_ROWS, rowHeight } from "./view";

interface Props {
  label: string;
  rows: Row[];
  /** Whenever this changes, its machine is scrolled into view. */
  sought: Pick<Row, "machine"> | undefined;
  /** The chart, from the row that is scrolled to the top. */
  children: (top: number) => ReactNode;
}

/** Scrolls a chart of many machines. The chart itself stays in place, and draws other rows. */
export function RowScroller(props: Props) {
  return props.rows.length > MOST_ROWS ? <Scrolled {...props} /> : <div>{props.children(0)}</div>;
}

function Scrolled({ label, rows, sought, children }: Props) {
  const scroller = useRef<HTMLElement>(null);
  const [scrolled, setScrolled] = useState(0);
  const [step, hidden] = [rowHeight(MOST_ROWS), rows.length - MOST_ROWS];
  const top = Math.min(Math.max(scrolled, 0), hidden);
  const height = chartHeight(MOST_ROWS);

  const reveal = useEffectEvent((machine: string) => {
    const row = rows.findIndex((each) => each.machine === machine);
    const isInView = row >= top && row < top + MOST_ROWS;
    if (!isInView) scroller.current?.scrollTo(0, (row - MOST_ROWS / 2) * step);
  });
  useEffect(() => sought && reveal(sought.machine), [sought]);

  return (
    <>
      <div className="row row-finder hint">
        Machines {top + 1} to {top + MOST_ROWS} of {formatNumber(rows.length)}
        <select
          aria-label={`Go to a machine in: ${label}`}
          value=""
          onChange={({ target }) => scroller.current?.scrollTo(0, Number(target.value) * step)}
        >
          <option value="">Go to…</option>
          {rows.map(({ machine }, row) => (
            <option key={machine} value={row}>
              {machine}
            </option>
          ))}
        </select>
      </div>
      <section
        ref={scroller}
        className="row-scroller"
        aria-label={`Machines in: ${label}`}
        // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- it scrolls
        tabIndex={0}
        style={{ height }}
        onScroll={({ currentTarget }) => setScrolled(Math.round(currentTarget.scrollTop / step))}
      >
        <div style={{ height: height + hidden * step }}>{children(top)}</div>
      </section>
    </>
  );
}
