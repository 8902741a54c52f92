import { ArrowDown, ArrowUp, Pin } from "lucide-react";
import { WhyLateButton } from "../advice/WhyLate";
import type { JobOutcome, ScheduleDetail, ScheduledOperation } from "../api/types";
import { placeAtTime } from "../charts/gantt";
import { HIGHLIGHTS, highlightsOf, type Highlights } from "../charts/gantt/highlights";
import { formatDue, formatLateness } from "../lib/lateness";
import { formatDate, formatTime } from "../lib/time";
import { detailOf } from "./entries";
import type { Place } from "./moves";
import { nearestOpen, openingsFor } from "./openings";

/** An entry of `sequences`, with its place there. */
export interface Entry extends Place {
  operation: ScheduledOperation;
  outcome: JobOutcome;
}

/** A job to follow, and the entry by which it was picked. */
export interface Picked {
  job: string;
  id?: string;
  /** Whether it was picked in the chart, which then need not scroll to it. */
  inChart?: boolean;
}

export interface JobActions {
  picked: Picked | undefined;
  highlights: Highlights;
  onPick: (picked: Picked) => void;
  onPin: (id: string) => void;
  onMove: (id: string, place: Place) => void;
}

interface Props extends JobActions {
  entry: Entry;
  schedule: ScheduleDetail;
  unit: string | undefined;
  columns: Record<"steps" | "machines" | "dueDates" | "changes", boolean>;
  /** The details that have a column. */
  details: string[];
}

export function JobRow({ entry, schedule, unit, columns, details, ...actions }: Props) {
  const { picked, highlights, onPick, onPin, onMove } = actions;
  const { operation, outcome, line, index } = entry;
  const { id, job } = operation;
  const time = (value: number) => formatTime(value, unit);
  const when = (value: number, date?: string | null) => (date ? formatDate(date) : time(value));

  function shifter(by: 1 | -1) {
    const isPossible = schedule.sequences[line]?.[index + by] !== undefined;
    return (
      <button
        className="button small"
        aria-label={`Move ${id} ${by > 0 ? "later" : "earlier"}`}
        aria-disabled={!isPossible}
        onClick={() => isPossible && onMove(id, { line, index: index + by })}
      >
        {by > 0 ? <ArrowDown /> : <ArrowUp />}
      </button>
    );
  }

  return (
    <tr>
      <th scope="row" className="clipped" title={id}>
        <button
          className="job-name"
          aria-pressed={picked?.job === job}
          onClick={() => onPick({ job, id })}
        >
          {id}
        </button>
      </th>
      {details.map((name) => (
        <td key={name} className="clipped detail" title={detailOf(outcome, name)}>
          {detailOf(outcome, name)}
        </td>
      ))}
      {columns.changes && (
        <td className="row-marks">
          {highlightsOf(id, highlights).map((kind) => (
            <span key={kind} className={`key-${kind}`}>
              {HIGHLIGHTS[kind]}
            </span>
          ))}
          {operation.previous_machine && (
            <span className="hint">from {operation.previous_machine}</span>
          )}
        </td>
      )}
      {columns.steps && <td className="clipped">{operation.name}</td>}
      {columns.machines && (
        <td>
          <MachineChoice operation={operation} schedule={schedule} onMove={onMove} />
        </td>
      )}
      <td>{index + 1}</td>
      {columns.steps && <td className="moment">{when(operation.start, operation.start_date)}</td>}
      <td className="moment">{when(outcome.completion, outcome.completion_date)}</td>
      {columns.dueDates && (
        <>
          <td className="moment">{formatDue(outcome, unit) ?? "–"}</td>
          <td className={outcome.tardiness > 0 ? "lateness faulty" : "muted"}>
            {formatLateness(outcome, unit) ?? "On time"}
            {outcome.tardiness > 0 && <WhyLateButton job={job} />}
          </td>
        </>
      )}
      <td>
        {shifter(-1)} {shifter(1)}{" "}
        <button
          className="button small"
          aria-label={`Pin ${id}`}
          aria-pressed={Boolean(highlights.pinned?.has(id))}
          onClick={() => onPin(id)}
        >
          <Pin />
        </button>
      </td>
    </tr>
  );
}

/** On another machine, an operation takes the open place that is nearest to its present time. */
function MachineChoice(props: Pick<Props, "schedule" | "onMove"> & Pick<Entry, "operation">) {
  const { operation, schedule, onMove } = props;
  const lines = schedule.line_sets[operation.line_set] ?? [];
  if (lines.length === 1 || operation.frozen) return operation.machine;

  function moveTo(line: number) {
    const there = schedule.operations.filter((other) => other.line === line);
    const aim = { line, index: placeAtTime(there, operation.start) };
    onMove(operation.id, nearestOpen(openingsFor(schedule, operation.id), aim) ?? aim);
  }
  return (
    <select
      aria-label={`Machine of ${operation.id}`}
      value={operation.line}
      onChange={({ target }) => moveTo(Number(target.value))}
    >
      {lines.map((line) => (
        <option key={line} value={line}>
          {schedule.machines[line]}
        </option>
      ))}
    </select>
  );
}
