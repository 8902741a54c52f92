import { useState } from "react";
import type { Calendar } from "../api/types";
import { Choose } from "../components/Choose";
import { TIME_UNITS } from "../lib/time";
import type { Draft, DraftProps } from "./draft/draft";
import { withConvertedTimes } from "./draft/units";

type Unit = Calendar["unit"];

interface Props extends DraftProps {
  /** The length of a working day. Only a shop with dates has one. */
  daySeconds: number | undefined;
}

/** The unit of every time. A change may convert the times or correct their label, so it asks. */
export function TimeUnit({ draft, daySeconds, onChange }: Props) {
  const [wanted, setWanted] = useState<Unit>();
  const present = draft.calendar?.unit;
  const seconds = { seconds: 1, minutes: 60, hours: 3600, days: daySeconds };
  const [from, to] = [present && seconds[present], wanted && seconds[wanted]];

  function settle(unit: Unit, times: Draft = draft) {
    setWanted(undefined);
    onChange({ ...times, calendar: { ...draft.calendar, unit } });
  }

  return (
    <>
      <div className="row">
        <span className="muted">The times are in</span>
        <Choose
          aria-label="Unit of time"
          labels={present ? TIME_UNITS : { "": "No stated unit", ...TIME_UNITS }}
          value={wanted ?? present ?? ""}
          onChange={(unit) => (present && draft.storedCalendar ? setWanted : settle)(unit as Unit)}
        />
        {present === "days" && (
          <span className="hint">A day is one working day, so other hours stretch every time.</span>
        )}
      </div>
      {wanted && wanted !== present && (
        <fieldset className="notice unit-question" aria-label="What becomes of the times?">
          <p>
            The times are in {present} until you choose. Should they last as long as before, or were
            the numbers {wanted} all along? Dates stay as they are.
            {!(from && to) && " Days can be converted only in a shop with working hours."}
          </p>
          <div className="row">
            {from && to && (
              <button
                className="button"
                onClick={() => settle(wanted, withConvertedTimes(draft, from, to))}
              >
                Convert the times to {wanted}
              </button>
            )}
            <button className="button" onClick={() => settle(wanted)}>
              Keep the numbers
            </button>
          </div>
        </fieldset>
      )}
    </>
  );
}
