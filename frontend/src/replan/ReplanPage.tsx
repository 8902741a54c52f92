import "./replan.css";
import { useQuery } from "@tanstack/react-query";
import { useMemo, useState } from "react";
import { Redirect } from "wouter";
import { originQuery } from "../api/plans";
import { chosenScheduleQuery, instanceQuery, runQuery } from "../api/queries";
import type { Instance, Run, ScheduleDetail } from "../api/types";
import { Loaded, Waiting } from "../components/Loaded";
import { toText } from "../editor/grid/cells";
import { presentOf } from "../plans/present";
import type { ReplanStart } from "../plans/ReplanButton";
import { oldPlanOf } from "./oldPlan";
import { ReplanForm } from "./ReplanForm";
import type { Form } from "./request";

export function ReplanPage({ id }: { id: string }) {
  const [start] = useState<ReplanStart | undefined>(() => history.state?.start);
  const query = useQuery(runQuery(id));
  if (!start) return <Redirect to={`/runs/${id}`} replace />;
  return <Loaded query={query}>{(run) => <WithPlan run={run} start={start} />}</Loaded>;
}

interface Props {
  run: Run;
  start: ReplanStart;
}

function WithPlan({ run, start }: Props) {
  const detail = useQuery(instanceQuery(run.instance_id));
  const schedule = useQuery(chosenScheduleQuery(run.id, start.choice));
  const origin = useQuery(originQuery(run));
  if (origin.isLoading) return <Waiting>Loading…</Waiting>;
  const freeze = origin.data?.summary?.freeze;
  return (
    <Loaded query={detail}>
      {({ instance }) => (
        <Loaded query={schedule}>
          {(loaded) => (
            <Screen run={run} start={start} instance={instance} schedule={loaded} freeze={freeze} />
          )}
        </Loaded>
      )}
    </Loaded>
  );
}

interface ScreenProps extends Props {
  instance: Instance;
  schedule: ScheduleDetail;
  /** That of the replan that made this plan. */
  freeze: number | undefined;
}

function Screen({ run, start, instance, schedule, freeze }: ScreenProps) {
  const plan = useMemo(() => oldPlanOf(instance, schedule), [instance, schedule]);
  const { time_limit, generations, algorithm } = run;
  const present = presentOf(schedule, instance);
  const blank: Form = {
    at: present?.date ?? instance.calendar?.start ?? "0",
    freeze: toText(freeze || ""),
    reports: [],
    limits: algorithm === "auto" ? { time_limit, generations } : {},
  };
  return (
    <>
      <title>{`Replan ${run.instance_name} · ParetoShop`}</title>
      <header>
        <h1>Replan {run.instance_name}</h1>
        <p className="muted">From “{start.label}”, which stays as it is.</p>
      </header>
      <ReplanForm runId={run.id} start={start} plan={plan} blank={blank} />
    </>
  );
}
