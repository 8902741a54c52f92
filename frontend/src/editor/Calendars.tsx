import { useState } from "react";
import { CalendarFields, WeekFields } from "../calendar/CalendarFields";
import { describeWeek } from "../calendar/week";
import { ErrorNotice, Notice } from "../components/Notice";
import { listSome } from "../lib/format";
import { hasRoutes, type MachineCalendar } from "../lib/shop";
import { holdsDates, isBeforeStart, isDated, type Reckoning } from "./draft/dates";
import type { Draft, DraftProps } from "./draft/draft";
import { workplaces } from "./draft/machines";
import { TimeUnit } from "./TimeUnit";

export interface Reckoned {
  reckoning: Reckoning;
  /** Why the server refuses the calendars, if it does. */
  calendarFault: Error | null;
}

/** The shop's calendar and the machines' own working weeks, with what a change to them means. */
export function Calendars({ reckoning, calendarFault, ...editing }: DraftProps & Reckoned) {
  const { draft } = editing;
  return (
    <>
      <div className="calendar-columns">
        <section className="stack">
          <h2>The shop’s calendar</h2>
          <TimeUnit {...editing} daySeconds={reckoning.widening?.day_seconds} />
          <ShopCalendar {...editing} />
        </section>
        <section className="stack">
          <h2>A machine’s own hours</h2>
          {hasRoutes(draft) && isDated(draft) ? (
            <MachineWeek {...editing} />
          ) : (
            <p className="muted">
              {hasRoutes(draft)
                ? "A machine can have its own hours once the shop has dates."
                : "Only in a job shop can a machine have its own hours and downtime. To make this one, go back and open “Is your shop laid out differently?”."}
            </p>
          )}
        </section>
      </div>
      <ErrorNotice error={calendarFault} />
      <Consequences draft={draft} reckoning={reckoning} />
    </>
  );
}

function ShopCalendar({ draft, onChange }: DraftProps) {
  const { calendar } = draft;
  return (
    <CalendarFields
      calendar={calendar ?? null}
      required={draft.calendars.size > 0 || holdsDates(draft)}
      onChange={(changed) => {
        const unit = (calendar ?? changed)?.unit;
        onChange({ ...draft, calendar: unit && { ...changed, unit } });
      }}
    />
  );
}

function MachineWeek({ draft, onChange }: DraftProps) {
  const { calendar, calendars } = draft;
  const names = workplaces(draft).map(({ knownAs }) => knownAs);
  const [wanted, setWanted] = useState([...calendars.keys()][0] ?? "");
  const chosen = names.includes(wanted) ? wanted : (names[0] ?? "");
  const own = calendars.get(chosen);

  function change(week: MachineCalendar | undefined) {
    const changed = new Map(calendars);
    if (week) changed.set(chosen, week);
    else changed.delete(chosen);
    onChange({ ...draft, calendars: changed });
  }

  return (
    <>
      <div className="row">
        <select
          aria-label="Machine or work centre"
          value={chosen}
          onChange={({ target }) => setWanted(target.value)}
        >
          {names.map((name) => (
            <option key={name} value={name}>
              {name} {calendars.has(name) && "(own calendar)"}
            </option>
          ))}
        </select>
      </div>
      <div className="calendar">
        <label className="calendar-switch">
          <input
            type="checkbox"
            checked={Boolean(own)}
            onChange={({ target }) =>
              change(target.checked ? { hours: calendar?.hours } : undefined)
            }
          />
          It has its own calendar
        </label>
        {own && (
          <WeekFields
            week={{ ...own, days: own.days ?? calendar?.days }}
            withoutHours="The shop’s"
            onChange={(part) => change({ ...own, ...part })}
          />
        )}
      </div>
      {own && <p className="hint">The shop’s breaks and holidays hold for every machine.</p>}
    </>
  );
}

function Consequences({ draft, reckoning }: { draft: Draft; reckoning: Reckoning }) {
  const { widening, isRecounted } = reckoning;
  if (!widening || !isRecounted) return null;
  const { days, hours } = widening.calendar;
  const early = draft.jobs.filter(({ release }) => isBeforeStart(release, reckoning));
  const sentences = [
    widening.others &&
      `A machine works longer than the shop. Saving widens the shop’s calendar to ${describeWeek({ days, hours })}, and gives the other machines their present hours as their own. Waits also run in the added hours.`,
    holdsDates(draft)
      ? "Due dates, releases and downtime keep their dates."
      : "Due dates, releases and downtime that are numbers count working time from the start.",
    early.length > 0 &&
      `A release before the start is saved as “ready at once”: ${listSome(early.map(({ name }) => name))}.`,
  ];
  return <Notice>{sentences.filter(Boolean).join("\n")}</Notice>;
}
