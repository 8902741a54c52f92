import "./plans.css";
import { useQuery } from "@tanstack/react-query";
import { BadgeCheck } from "lucide-react";
import { useMemo } from "react";
import { Link } from "wouter";
import { Adviser, Questions } from "../advice/Adviser";
import { unmarkInUse } from "../api/plans";
import { chosenScheduleQuery, instanceQuery, runQuery, scheduleUrl } from "../api/queries";
import type { PlanInUse as Plan } from "../api/types";
import { ErrorNotice } from "../components/Notice";
import { PrintButton } from "../downloads/PrintButton";
import { fromStar } from "../lib/candidates";
import { count, formatMoment, listSome } from "../lib/format";
import { useAction } from "../lib/once";
import { unitOf } from "../lib/time";
import { highlightsIn } from "../schedule/highlighted";
import { OriginNote } from "./OriginNote";
import { PlanChart } from "./PlanChart";
import { presentOf } from "./present";
import { ReplanButton } from "./ReplanButton";

/** The plan that the shop works to, as the first page opens on it. */
export function PlanInUse({ plan }: { plan: Plan }) {
  const { run_id: runId, star_id, name, values } = plan;
  const star = fromStar({ id: star_id, name, values });
  const choice = { star_id };
  const { data: run } = useQuery(runQuery(runId));
  const { data: schedule, error } = useQuery(chosenScheduleQuery(runId, choice));
  const instance = useQuery({ ...instanceQuery(run?.instance_id ?? ""), enabled: Boolean(run) })
    .data?.instance;
  const unmark = useAction({ mutationFn: unmarkInUse });
  const highlights = useMemo(() => schedule && highlightsIn(schedule), [schedule]);
  const late = schedule?.jobs.filter(({ tardiness }) => tardiness > 0).map(({ job }) => job) ?? [];

  return (
    <section className="card stack" aria-label="Plan in use">
      <header className="row spread">
        <div>
          <p className="status" data-status="finished">
            <BadgeCheck /> Plan in use
          </p>
          <h1>{plan.instance_name}</h1>
          <p className="muted">
            {name} · since {formatMoment(plan.marked_at)}
          </p>
        </div>
        <div className="row">
          <Link className="button" href={`/runs/${runId}?schedule=${star.key}`}>
            Open
          </Link>
          {schedule && instance && (
            <PrintButton url={scheduleUrl(runId, star)} schedule={schedule} instance={instance} />
          )}
          <ReplanButton primary runId={runId} start={{ choice, label: name }} />
        </div>
      </header>
      <ErrorNotice error={error ?? unmark.error} />
      {run && schedule && instance && (
        <Adviser subject={{ run, instance, schedule, choice }}>
          <p>
            {count(schedule.jobs.length, "job")}
            {late.length > 0 && `, of which ${late.length} will be late: ${listSome(late)}`}.
          </p>
          <Questions schedule={schedule} />
          <PlanChart
            label="Chart of the plan in use"
            schedule={schedule}
            instance={instance}
            highlights={highlights}
            now={presentOf(schedule, instance)?.time}
          />
        </Adviser>
      )}
      <div className="row plan-footer">
        {run && <OriginNote run={run} unit={unitOf(instance)} />}
        <button className="button small" onClick={() => unmark.mutate()}>
          Stop using it
        </button>
      </div>
    </section>
  );
}
