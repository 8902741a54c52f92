import { useQuery } from "@tanstack/react-query";
import { useMemo, useState, type ReactNode } from "react";
import { scheduleQuery, scheduleUrl } from "../api/queries";
import type { Instance, ScheduleDetail } from "../api/types";
import { wholeRange } from "../charts/gantt";
import { GanttChart } from "../charts/GanttChart";
import { GanttLegend } from "../charts/GanttLegend";
import { ErrorNotice } from "../components/Notice";
import { Toggle } from "../components/Toggle";
import { PrintButton } from "../downloads/PrintButton";
import { asNow, type Candidate, type Candidates } from "../lib/candidates";
import { successorOf } from "../lib/choice";
import { count } from "../lib/format";
import { unitOf } from "../lib/time";
import { anEntry, entryNoun } from "./entries";
import { describeGains } from "./gains";
import { JobFinder, useFound } from "./JobFinder";
import type { JobActions } from "./JobRow";
import { movedEntries } from "./moves";
import { PickedRoute } from "./PickedRoute";
import { useReveal } from "./useReveal";
import { ZoomButtons, type Zooming } from "./ZoomButtons";

const FEW_JOBS = 40; // with more, the due dates' marks are a blur
const MOST_NAMED = 8;

interface Props extends Zooming, JobActions {
  runId: string;
  instance: Instance;
  candidates: Candidates;
  selected: Candidate;
  schedule: ScheduleDetail;
  /** Stands below the first chart. */
  children: ReactNode;
}

/** The Gantt chart, and below it that of another schedule, on the same axis. */
export function Timelines({ runId, instance, candidates, selected, schedule, ...rest }: Props) {
  const { zoom, onZoom, picked, onPick, onPin } = rest;
  const hasDueDates = instance.jobs.some(({ due }) => due != null);
  const [showDue, setShowDue] = useState(hasDueDates && instance.jobs.length <= FEW_JOBS);
  const [drag, setDrag] = useState<"move" | "zoom">("move");
  const [kept, keep] = useState<Candidate>();
  const compared = kept && asNow(kept, candidates);
  const { data: other, error } = useQuery(scheduleQuery(runId, compared));

  const moved = useMemo(
    () => other && movedEntries(other.sequences, schedule.sequences),
    [other, schedule],
  );
  // While two schedules are compared, the outlines are about those two.
  const highlights = useMemo(
    () => (moved ? { ...rest.highlights, moved } : rest.highlights),
    [moved, rest.highlights],
  );
  const whole = useMemo(
    () => wholeRange([...schedule.jobs, ...(other?.jobs ?? [])]),
    [schedule, other],
  );
  const found = useFound(schedule);
  const { chart, sought, zoomToPicked } = useReveal(schedule, found, picked, {
    whole,
    zoom,
    onZoom,
  });
  const isStored = selected.kind !== "trial" && !successorOf(selected, candidates.front);
  const shared = {
    found: found?.ids,
    sought,
    instance,
    range: zoom ?? whole,
    showDue,
    highlights,
    picked: picked?.job,
  };
  const offered = new Map(
    [compared ?? [], asNow(selected, candidates), candidates.baselines, candidates.own]
      .flat()
      .map((each) => [each.key, each]),
  );

  return (
    <>
      <div className="row spread gantt-search">
        <JobFinder
          schedule={schedule}
          label="Find in the chart"
          found={found}
          picked={picked}
          onPick={onPick}
        />
        {isStored && (
          <PrintButton url={scheduleUrl(runId, selected)} schedule={schedule} instance={instance} />
        )}
      </div>
      <div ref={chart} className="chosen-gantt">
        <GanttChart
          {...shared}
          label="Gantt chart"
          schedule={schedule}
          onMove={drag === "move" ? rest.onMove : undefined}
          onZoom={drag === "zoom" ? onZoom : undefined}
          onPick={({ job, id }) => onPick({ job, id, inChart: true })}
          onPin={onPin}
        />
        <GanttLegend {...shared} schedule={schedule} />
      </div>
      <div className="row spread gantt-tools">
        <div className="row">
          <Toggle
            label="Drag to"
            options={{ move: `Move ${anEntry(schedule)}`, zoom: "Zoom" }}
            value={drag}
            onChange={setDrag}
          />
          <ZoomButtons whole={whole} zoom={zoom} onZoom={onZoom} />
        </div>
        <div className="row">
          {hasDueDates && (
            <button
              className="button small"
              aria-pressed={showDue}
              onClick={() => setShowDue(!showDue)}
            >
              Due dates
            </button>
          )}
          <select
            aria-label="Compare with"
            value={compared?.key ?? ""}
            onChange={({ target }) => keep(offered.get(target.value))}
          >
            <option value="">{compared ? "Stop comparing" : "Compare with…"}</option>
            {[...offered.values()].map(({ key, label }) => (
              <option key={key} value={key}>
                {key === selected.key && key !== compared?.key ? `${label} (keep this one)` : label}
              </option>
            ))}
          </select>
        </div>
      </div>
      {rest.children}
      {picked !== undefined && (
        <PickedRoute
          schedule={schedule}
          picked={picked}
          highlights={highlights}
          onPin={onPin}
          unit={unitOf(instance)}
          onZoom={zoomToPicked}
          onClear={() => onPick(picked)}
        />
      )}
      <ErrorNotice error={error} />
      {compared && other && moved && (
        <div>
          <h3>Compared with {compared.label}</h3>
          <output className="hint">
            {compared.key === selected.key
              ? `Now pick another schedule, or move ${anEntry(schedule)}.`
              : `${describeMoves(moved, entryNoun(schedule))} The one above ${describeGains(schedule, other, unitOf(instance))}.`}
          </output>
          <GanttChart
            {...shared}
            label={`Gantt chart of ${compared.label}`}
            schedule={other}
            onZoom={onZoom}
          />
        </div>
      )}
    </>
  );
}

function describeMoves(moved: Set<string>, noun: string): string {
  if (moved.size === 0) return `No ${noun} moved.`;
  const names = moved.size <= MOST_NAMED ? `: ${[...moved].join(", ")}` : "";
  return `${count(moved.size, noun)} moved${names}.`;
}
