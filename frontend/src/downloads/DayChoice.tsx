import type { WorkingPeriod } from "../api/types";
import { formatDay, wallClock } from "../lib/time";
import { ALL_DAYS, dayAfter, dayOf, nextWorkingDay, onlyDay, type Days } from "./printChoice";

interface Props {
  /** In the shop. */
  today: string;
  periods: WorkingPeriod[];
  days: Days;
  onChange: (days: Days) => void;
}

const FIELDS = [
  ["first", "First day"],
  ["last", "Last day"],
] as const;

const written = (day: string) => formatDay(wallClock(`${day}T00:00`));

export function DayChoice({ today, periods, days, onChange }: Props) {
  const presets = {
    "All days": ALL_DAYS,
    Today: onlyDay(today),
    Tomorrow: onlyDay(dayAfter(today)),
  };
  return (
    <fieldset>
      <legend>Days</legend>
      <div className="row print-days">
        <div className="toggle">
          {Object.entries(presets).map(([label, preset]) => (
            <button
              key={label}
              className="button"
              aria-pressed={preset.first === days.first && preset.last === days.last}
              onClick={() => onChange(preset)}
            >
              {label}
            </button>
          ))}
        </div>
        {FIELDS.map(([end, label]) => (
          <label key={end} className="hint">
            {label}
            <input
              type="date"
              max="9999-12-31"
              value={days[end]}
              onChange={({ target }) => onChange({ ...days, [end]: target.value })}
            />
          </label>
        ))}
      </div>
      <output className="hint">
        <PlanDays periods={periods} days={days} onChange={onChange} />
      </output>
    </fieldset>
  );
}

/** Which days the plan covers; or that it has none of the chosen ones, as on a weekend. */
function PlanDays({ periods, days, onChange }: Omit<Props, "today">) {
  const [begins, ends] = [periods[0]?.start_date, periods.at(-1)?.end_date];
  if (!begins || !ends) return null;
  const next = nextWorkingDay(periods, days.first);
  if (!next) return <strong>The plan ends before that, on {written(dayOf(ends))}.</strong>;
  if (days.last && days.first <= days.last && days.last < next) {
    return (
      <>
        <strong>The plan has no work then.</strong>{" "}
        <button className="link" onClick={() => onChange(onlyDay(next))}>
          Take {written(next)}
        </button>
      </>
    );
  }
  return `The plan runs from ${written(dayOf(begins))} to ${written(dayOf(ends))}.`;
}
