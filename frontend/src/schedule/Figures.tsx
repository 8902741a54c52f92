import type { ScheduleDetail } from "../api/types";
import { describeBound } from "../lib/bounds";
import { valueOf, type Candidate, type Candidates, type Objective } from "../lib/candidates";
import { count, formatNumber, formatShare } from "../lib/format";
import { formatObjective } from "../lib/spans";
import { formatClock, formatDay, wallClock } from "../lib/time";
import { MOVES } from "../run/priceOfMoves";
import type { Yardstick } from "./useYardstick";

interface Props {
  candidates: Candidates;
  selected: Candidate;
  schedule: ScheduleDetail | undefined;
  yardstick: Yardstick | undefined;
}

/** A schedule's values, each stated against its yardstick. */
export function Figures({
  candidates: { objectives, bounds },
  selected,
  schedule,
  yardstick,
}: Props) {
  const dated = schedule?.jobs.filter(({ due }) => due != null) ?? [];
  const done = schedule?.working_periods.at(-1)?.end_date;
  return (
    <dl className="figures">
      {objectives.map(({ name, label, unit }, at) => (
        <div key={name}>
          <dt>{label}</dt>
          <dd className="figure">{formatObjective(valueOf(selected, at), { name, unit })}</dd>
          {yardstick?.figures && name !== MOVES && (
            <Change
              value={valueOf(selected, at)}
              before={yardstick.figures.values[at] ?? NaN}
              objective={{ name, unit }}
              against={yardstick.figures.name}
            />
          )}
          <dd className="hint">
            {name === MOVES && schedule
              ? `of ${count(schedule.operations.length, "operation")}`
              : describeBound({ name, unit }, valueOf(selected, at), bounds?.[at])}
          </dd>
        </div>
      ))}
      {done && (
        <div>
          <dt>All done</dt>
          <dd className="figure">{formatDay(wallClock(done))}</dd>
          <dd className="hint">at {formatClock(wallClock(done))}</dd>
        </div>
      )}
      {dated.length > 0 && (
        <div>
          <dt>Jobs on time</dt>
          <dd className="figure">
            {formatNumber(dated.filter(({ tardiness }) => tardiness === 0).length)} of{" "}
            {formatNumber(dated.length)}
          </dd>
        </div>
      )}
    </dl>
  );
}

interface ChangeProps {
  value: number;
  before: number;
  objective: Pick<Objective, "name" | "unit">;
  against: string;
}

function Change({ value, before, objective, against }: ChangeProps) {
  if (value === before) return <dd className="hint">Same as {against}</dd>;
  const share = Math.abs(value - before) / before;
  // A share of nothing has no meaning.
  const amount = before === 0 ? formatObjective(value, objective) : formatShare(share);
  return (
    <dd className="hint">
      <strong className={value < before ? "better" : undefined}>
        {amount} {value < before ? "lower" : "higher"}
      </strong>{" "}
      than {against}
    </dd>
  );
}
