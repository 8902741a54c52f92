import type { CSSProperties } from "react";
import type { Load } from "../api/types";
import { formatCompact } from "../lib/format";
import { formatSpan } from "../lib/spans";
import { wallClock } from "../lib/time";
import { shareOf, timesOf, type Measure, type Times } from "./loadShares";

interface Props {
  load: Load;
  measure: Measure;
  unit: string | undefined;
}

/** A heat map of work centres by period, the busiest first. It is a table, so it can be read out. */
export function LoadChart({ load, measure, unit }: Props) {
  const centres = load.centres.toSorted((a, b) => b.utilisation - a.utilisation);
  const cell = (times: Times, key: number | string) => {
    const share = shareOf(times, measure);
    return (
      <td
        key={key}
        className={share === undefined ? "closed" : undefined}
        style={{ "--share": share } as CSSProperties}
        title={describeTimes(times, unit)}
      >
        {share === undefined ? "–" : Math.round(100 * share)}
      </td>
    );
  };
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- the keyboard must scroll it
    <section className="scroller load-chart" aria-label="Load chart" tabIndex={0}>
      <table>
        <thead>
          <tr>
            <th scope="col">Work centre</th>
            <th scope="col">All</th>
            {load.periods.map((period) => (
              <PeriodHeading key={period.start} {...period} kind={load.period} />
            ))}
          </tr>
        </thead>
        <tbody>
          {centres.map((centre) => (
            <tr key={centre.name}>
              <th scope="row" className="clipped" title={centre.machines.join(", ")}>
                {centre.name}
                {centre.name === load.bottleneck && <span className="faulty">bottleneck</span>}
              </th>
              {cell(timesOf(centre), "all")}
              {load.periods.map((_, at) => cell(timesOf(centre, at), at))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

const datePart = (options: Intl.DateTimeFormatOptions) =>
  new Intl.DateTimeFormat(undefined, { ...options, timeZone: "UTC" });
const WEEKDAY = datePart({ weekday: "short" });
const DAY = datePart({ day: "numeric" });
const MONTH = datePart({ month: "short" });

function PeriodHeading(props: Load["periods"][number] & { kind: Load["period"] }) {
  const { start, start_date, kind } = props;
  const date = start_date && wallClock(start_date);
  const lines =
    typeof date === "number"
      ? [kind === "day" ? WEEKDAY.format(date) : "from", DAY.format(date), MONTH.format(date)]
      : ["from", formatCompact(start)];
  return <th scope="col">{lines.join("\n")}</th>;
}

function describeTimes({ work, changeover, downtime, capacity }: Times, unit: string | undefined) {
  const named = { Work: work, Changeovers: changeover, Available: capacity, Down: downtime };
  return Object.entries(named)
    .map(([name, time]) => `${name}: ${formatSpan(time, unit)}`)
    .join("\n");
}
