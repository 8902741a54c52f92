import { useQuery } from "@tanstack/react-query";
import { Link } from "wouter";
import { originQuery } from "../api/plans";
import type { Origin, Run } from "../api/types";
import { Disclosure } from "../components/Disclosure";
import { starKey } from "../lib/candidates";
import { formatDate, formatTime } from "../lib/time";
import { Summary } from "./Summary";

/** Links a replanned or pinned run to the plan that it came from, and says what had happened. */
export function OriginNote({ run, unit }: { run: Run; unit: string | undefined }) {
  const { data: origin } = useQuery(originQuery(run));
  if (!origin) return null;
  const { summary } = origin;
  const when = summary?.at_date ? formatDate(summary.at_date) : undefined;
  return (
    <div className="origin">
      <p className="muted">
        {describeKind(origin)} <PlanLink origin={origin} />
        {summary && (when ? `, as of ${when}` : `, at its time ${formatTime(summary.at, unit)}`)}.
      </p>
      {summary && summary.notes.length > 0 && <p className="hint">{summary.notes.join(" ")}</p>}
      {summary && (
        <Disclosure summary="What had happened">
          <Summary summary={summary} />
        </Disclosure>
      )}
    </div>
  );
}

function describeKind({ kind, protected: job }: Origin): string {
  return {
    replan: "Replanned from",
    pin: "Optimised around pins in",
    protect: `Searched again to have ${job} on time. Each schedule shows who pays, against`,
  }[kind];
}

/** The sequences go along, as the star or the point may have gone since. */
function PlanLink({ origin }: { origin: Origin }) {
  const { run_id, point_id, star_id, baseline, sequences } = origin;
  if (!run_id) return "a plan that has been deleted";
  const key = (star_id && starKey(star_id)) ?? baseline ?? point_id ?? "earlier";
  return (
    <Link className="link" href={`/runs/${run_id}?schedule=${key}`} state={{ sequences }}>
      the plan before
    </Link>
  );
}
