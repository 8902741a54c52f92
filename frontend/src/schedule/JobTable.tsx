import "./jobs.css";
import { useMemo, useState } from "react";
import type { Instance, ScheduleDetail } from "../api/types";
import { Disclosure } from "../components/Disclosure";
import { count } from "../lib/format";
import { unitOf } from "../lib/time";
import { DetailChoice, useDetailColumns } from "./DetailChoice";
import { entryNoun } from "./entries";
import { JobFinder, useFound } from "./JobFinder";
import { JobRow, type Entry, type JobActions } from "./JobRow";

const PAGE = 100;

interface Props extends JobActions {
  schedule: ScheduleDetail;
  instance: Instance;
}

/** Each line's work in turn, with its jobs' lateness. Its buttons make the same moves as dragging. */
export function JobTable(props: Props) {
  const listed = entryNoun(props.schedule) === "job" ? "Jobs" : "Jobs and operations";
  return (
    <Disclosure summary={`${listed}, with their finishing times`}>
      <Jobs {...props} />
    </Disclosure>
  );
}

function Jobs({ schedule, instance, ...actions }: Props) {
  const found = useFound(schedule);
  const details = useDetailColumns(instance);
  const [onlyLine, setOnlyLine] = useState("");
  const [onlyLate, setOnlyLate] = useState(false);
  const [onlyChanges, setOnlyChanges] = useState(false);
  const [most, setMost] = useState(PAGE);
  const entries = useMemo(() => entriesOf(schedule), [schedule]);
  const rows = entries
    .filter(({ line }) => !onlyLine || line === Number(onlyLine))
    .filter(({ outcome }) => !onlyLate || outcome.tardiness > 0)
    .filter(({ operation }) => !onlyChanges || operation.change)
    .filter(({ operation }) => !found || found.ids.has(operation.id));
  const noun = entryNoun(schedule);
  const columns = {
    steps: noun === "operation",
    machines: schedule.sequences.length > 1,
    dueDates: schedule.jobs.some(({ due }) => due != null),
    changes: Boolean(schedule.difference),
  };
  const headings = [
    columns.changes ? "Change" : [],
    columns.steps ? "Operation" : [],
    columns.machines ? "Machine" : [],
    "Place",
    columns.steps ? ["Starts", "Job done"] : "Done",
    columns.dueDates ? ["Due", "Late by"] : [],
    "What if",
  ].flat();

  return (
    <>
      <div className="row job-filters">
        <JobFinder schedule={schedule} label="Find a job" found={found} {...actions} />
        {columns.machines && (
          <select
            aria-label="List the work of"
            value={onlyLine}
            onChange={({ target }) => setOnlyLine(target.value)}
          >
            <option value="">All machines</option>
            {schedule.machines.map((machine, line) => (
              <option key={machine} value={line}>
                {machine}
              </option>
            ))}
          </select>
        )}
        {columns.dueDates && (
          <button className="button" aria-pressed={onlyLate} onClick={() => setOnlyLate(!onlyLate)}>
            Only late jobs
          </button>
        )}
        {columns.changes && (
          <button
            className="button"
            aria-pressed={onlyChanges}
            onClick={() => setOnlyChanges(!onlyChanges)}
          >
            Only changes
          </button>
        )}
      </div>
      <DetailChoice {...details} />
      <div className={`scroller job-table${instance.calendar?.start ? " dated" : ""}`}>
        <table aria-label="Jobs">
          <thead>
            <tr>
              <th scope="col">{columns.steps ? "Job/step" : "Job"}</th>
              {details.shown.map((name) => (
                <th key={name} scope="col" className="clipped detail">
                  {name}
                </th>
              ))}
              {headings.map((heading) => (
                <th key={heading} scope="col">
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.slice(0, most).map((entry) => (
              <JobRow
                key={entry.operation.id}
                {...actions}
                entry={entry}
                schedule={schedule}
                unit={unitOf(instance)}
                columns={columns}
                details={details.shown}
              />
            ))}
          </tbody>
        </table>
      </div>
      {rows.length === 0 && <p className="muted">No {noun} matches.</p>}
      {rows.length > most && (
        <button className="button" onClick={() => setMost(5 * most)}>
          Show more of {count(rows.length, noun)}
        </button>
      )}
    </>
  );
}

function entriesOf({ sequences, operations, jobs }: ScheduleDetail): Entry[] {
  const byId = new Map(operations.map((operation) => [operation.id, operation]));
  const outcomes = new Map(jobs.map((outcome) => [outcome.job, outcome]));
  return sequences.flatMap((ids, line) =>
    ids.flatMap((id, index) => {
      const operation = byId.get(id);
      const outcome = operation && outcomes.get(operation.job);
      return outcome ? [{ operation, outcome, line, index }] : [];
    }),
  );
}
