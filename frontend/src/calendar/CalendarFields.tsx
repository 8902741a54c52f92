import "./calendar.css";
import { Plus, X } from "lucide-react";
import type { ReactNode } from "react";
import type { Calendar } from "../api/types";
import { MomentInput } from "./MomentInput";
import { today, usualCalendar, WEEKDAYS } from "./usual";
import type { Week } from "./week";
import { ZoneChoice } from "./ZoneChoice";

interface Props {
  calendar: Calendar | null;
  /** Whether it cannot be switched off. */
  required: boolean;
  onChange: (calendar: Calendar | null) => void;
}

/** The start, the working week and the time zone. */
export function CalendarFields({ calendar, required, onChange }: Props) {
  const isDated = calendar?.start != null;
  return (
    <div className="calendar">
      <label className="calendar-switch">
        <input
          type="checkbox"
          checked={isDated}
          disabled={required}
          onChange={({ target }) => onChange(target.checked ? usualCalendar() : null)}
        />
        Plan with real dates and working hours
      </label>
      {isDated && (
        <>
          <Start start={calendar.start} onChange={(start) => onChange({ ...calendar, start })} />
          <WeekFields
            week={calendar}
            withoutHours="All day"
            onChange={(part) => onChange({ ...calendar, ...part })}
          />
          <Group label="Zone">
            <ZoneChoice zone={calendar.zone} onChange={(zone) => onChange({ ...calendar, zone })} />
          </Group>
        </>
      )}
    </div>
  );
}

function Start({
  start,
  onChange,
}: Pick<Calendar, "start"> & { onChange: (start: string) => void }) {
  return (
    <Group label="Start">
      <MomentInput
        label="Start"
        value={start ?? ""}
        withoutTime="Leave empty to start when work begins"
        onChange={(moment) => onChange(moment.startsWith("T") ? "" : moment)}
      />
    </Group>
  );
}

interface WeekProps {
  week: Week;
  /** What it means to list no hours. */
  withoutHours: string;
  onChange: (part: Week) => void;
}

/** Rows of a `.calendar` grid: days, hours, breaks and holidays. */
export function WeekFields({ week, withoutHours, onChange }: WeekProps) {
  const { days = [...WEEKDAYS], hours = [], breaks = [], holidays = [] } = week;
  return (
    <>
      <Group label="Days">
        {WEEKDAYS.map((day) => (
          <button
            key={day}
            className="button small weekday"
            aria-pressed={days.includes(day)}
            disabled={days.length === 1 && days.includes(day)}
            onClick={() =>
              onChange({ days: WEEKDAYS.filter((each) => days.includes(each) !== (each === day)) })
            }
          >
            {day}
          </button>
        ))}
      </Group>
      <Group label="Hours">
        {hours.length === 0 && <span className="muted">{withoutHours}</span>}
        <Entries
          noun="shift"
          fresh={hours.length > 0 ? "16:00-22:00" : "08:00-16:00"}
          entries={hours}
          onChange={(changed) => onChange({ hours: changed })}
        />
      </Group>
      <Group label="Breaks">
        <Entries
          noun="break"
          fresh="12:00-12:30"
          entries={breaks}
          onChange={(changed) => onChange({ breaks: changed })}
        />
      </Group>
      <Group label="Holidays">
        <Entries
          noun="holiday"
          fresh={today()}
          entries={holidays}
          onChange={(changed) => onChange({ holidays: changed })}
        />
      </Group>
    </>
  );
}

function Group({ label, children }: { label: string; children: ReactNode }) {
  return (
    <>
      <span className="muted">{label}</span>
      <fieldset className="row" aria-label={label}>
        {children}
      </fieldset>
    </>
  );
}

interface EntriesProps {
  noun: "shift" | "break" | "holiday";
  fresh: string;
  entries: string[];
  onChange: (entries: string[]) => void;
}

/** Dates, or periods such as 08:00-16:00. */
function Entries({ noun, fresh, entries, onChange }: EntriesProps) {
  const isDate = noun === "holiday";
  return (
    <>
      {entries.map((entry, at) => {
        const parts = isDate ? [entry] : entry.split("-");
        return (
          <div key={at} className="row">
            {parts.map((part, side) => (
              <input
                key={side}
                type={isDate ? "date" : "time"}
                aria-label={`${isDate ? "Date" : ["Start", "End"][side]} of ${noun} ${at + 1}`}
                value={part.replace("24:00", "00:00")}
                onChange={({ target }) =>
                  onChange(entries.with(at, parts.with(side, target.value).join("-")))
                }
              />
            ))}
            <button
              className="button small"
              aria-label={`Remove ${noun} ${at + 1}`}
              onClick={() => onChange(entries.toSpliced(at, 1))}
            >
              <X />
            </button>
          </div>
        );
      })}
      <button className="button small" onClick={() => onChange([...entries, fresh])}>
        <Plus /> Add a {noun}
      </button>
    </>
  );
}
