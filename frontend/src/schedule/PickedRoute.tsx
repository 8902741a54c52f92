import { Pin, PinOff, ZoomIn } from "lucide-react";
import { WhyLateButton } from "../advice/WhyLate";
import type { ScheduleDetail } from "../api/types";
import { shorten } from "../lib/format";
import { formatDue, formatLateness } from "../lib/lateness";
import { inRouteOrder } from "./entries";
import type { JobActions, Picked } from "./JobRow";

const MOST_STEPS_NAMED = 30;
const MOST_LETTERS = 24;

interface Props extends Pick<JobActions, "highlights" | "onPin"> {
  schedule: ScheduleDetail;
  picked: Picked;
  unit: string | undefined;
  onZoom: () => void;
  onClear: () => void;
}

/** The picked job's way through the shop, and its details, in words. */
export function PickedRoute({
  schedule: { operations, jobs },
  picked: { job, id },
  highlights,
  onPin,
  unit,
  onZoom,
  onClear,
}: Props) {
  const isPinned = id !== undefined && highlights.pinned?.has(id);
  const route = inRouteOrder(operations.filter((operation) => operation.job === job));
  const steps = route.map(({ name, machine }) => (name ? `${name} on ${machine}` : machine));
  if (steps.length > MOST_STEPS_NAMED) steps.splice(MOST_STEPS_NAMED, Infinity, "…");
  const outcome = jobs.find((each) => each.job === job);
  const { after = [], details = {} } = outcome ?? {};
  const due = outcome && formatDue(outcome, unit);
  const lateness = outcome && formatLateness(outcome, unit);
  const notes = [
    ...(due ? [`Due ${due}, ${lateness ? `late by ${lateness}` : "on time"}`] : []),
    ...(after.length > 0 ? [`Starts after ${after.join(", ")}`] : []),
    ...Object.entries(details).map(([name, text]) => `${name}: ${text}`),
  ];
  return (
    <div className="notice spread picked-route with-actions">
      <output>
        <strong>{job}</strong>: {steps.join(" → ")}
        {notes.length > 0 && <span className="hint">{notes.join(" · ")}</span>}
      </output>
      <div className="row">
        {lateness && <WhyLateButton job={job} />}
        <button className="button small" onClick={onZoom}>
          <ZoomIn /> Zoom to job
        </button>
        {id !== undefined && (
          <button className="button small" onClick={() => onPin(id)}>
            {isPinned ? <PinOff /> : <Pin />} {isPinned ? "Unpin" : "Pin"}{" "}
            {shorten(id, MOST_LETTERS)}
          </button>
        )}
        <button className="button small" onClick={onClear}>
          Show all jobs
        </button>
      </div>
    </div>
  );
}
