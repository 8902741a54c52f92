import "./run.css";
import { usePrefetchQuery, useQuery } from "@tanstack/react-query";
import { useMemo, useState } from "react";
import { originQuery } from "../api/plans";
import { boundsQuery, instanceQuery, runQuery, starsQuery } from "../api/queries";
import type { Run } from "../api/types";
import type { Range } from "../charts/geometry";
import { plotlyQuery } from "../charts/plotly";
import { Disclosure } from "../components/Disclosure";
import { Loaded } from "../components/Loaded";
import { ErrorNotice, Reconnecting } from "../components/Notice";
import { fromStar, type Candidate } from "../lib/candidates";
import { hasAny, NO_PREFERENCES, type Preferences } from "../lib/choice";
import { unitOf } from "../lib/time";
import { useKeptState } from "../lib/useKeptState";
import { useObjectives } from "../lib/useObjectives";
import { UNCHANGED } from "../lib/yardstick";
import { OriginNote } from "../plans/OriginNote";
import { Preview } from "../schedule/Preview";
import { SchedulePanel } from "../schedule/SchedulePanel";
import { FrontPanel } from "./FrontPanel";
import { Narrowing } from "./Narrowing";
import { QueueNotice } from "./QueueNotice";
import { Replay } from "./Replay";
import { RunHeader } from "./RunHeader";
import { useEarlierPlan } from "./useEarlierPlan";
import { useLiveRun } from "./useLiveRun";
import { useArrowKeys, useSelection } from "./useSelection";
import { useSuggestion } from "./useSuggestion";
import { useWhatIf } from "./useWhatIf";

export function RunPage({ id }: { id: string }) {
  const query = useQuery(runQuery(id));
  usePrefetchQuery(plotlyQuery);
  return <Loaded query={query}>{(run) => <RunScreen run={run} />}</Loaded>;
}

function RunScreen({ run }: { run: Run }) {
  const { data: detail } = useQuery(instanceQuery(run.instance_id));
  const objectives = useObjectives(run.objectives, detail?.instance);
  const bounds = useQuery(boundsQuery(run)).data?.lower_bounds;
  const stars = useQuery(starsQuery(run.id)).data?.stars;
  const { front, baselines: rules, connection } = useLiveRun(run.id);
  const baselines = useTrueBaselines(run, rules);
  const { trial, setTrial, isRestoring } = useWhatIf(run.id);
  const [preferences, setPreferences] = useKeptState("preferences", NO_PREFERENCES);
  // Of the Gantt chart. It is held here so that it outlasts the preview.
  const [zoom, onZoom] = useState<Range>();
  const complete = connection === "done";
  const hasTradeOffs = objectives.length > 1 && !run.lexicographic;

  const own = useMemo(() => [stars?.map(fromStar) ?? [], trial ?? []].flat(), [stars, trial]);
  const { eligible, suggestion, suggested, isFinal, error } = useSuggestion(
    run,
    front,
    complete,
    preferences,
  );
  const all = useMemo(() => [front, baselines, own].flat(), [front, baselines, own]);
  const [chosen, select] = useSelection(all);
  const earlier = useEarlierPlan(
    run.id,
    complete && Boolean(stars) && !chosen && !hasAny(preferences),
  );
  // While the front moves, so does the suggestion: it is previewed, but not selected.
  const selected = chosen ?? earlier ?? (isFinal ? suggested : undefined);
  useArrowKeys(eligible, selected, select);
  const candidates = useMemo(
    () => ({
      objectives,
      front,
      eligible,
      baselines,
      own,
      bounds,
      selected,
      suggested: front.length > 1 && eligible.length > 0 ? suggested : undefined,
    }),
    [objectives, front, eligible, baselines, own, bounds, selected, suggested],
  );

  function prefer(changed: Preferences) {
    setPreferences(changed);
    select(""); // so that the new suggestion is shown
  }

  function tryOut(candidate: Candidate) {
    setTrial(candidate);
    select(candidate.key);
  }

  return (
    <>
      <title>{`${run.instance_name} · ParetoShop`}</title>
      <RunHeader run={run} detail={detail} />
      <OriginNote run={run} unit={unitOf(detail?.instance)} />
      {connection === "lost" && <Reconnecting />}
      {run.status === "queued" && connection === "open" && <QueueNotice runId={run.id} />}
      {run.error && <ErrorNotice title="The run could not finish" error={{ message: run.error }} />}
      <FrontPanel
        run={run}
        candidates={candidates}
        suggestion={suggestion}
        complete={complete}
        onSelect={select}
      >
        <ErrorNotice title="No suggestion could be made" error={run.error ? null : error} />
        {hasTradeOffs && (
          <Narrowing candidates={candidates} preferences={preferences} onChange={prefer} />
        )}
      </FrontPanel>
      {front.length > 0 && detail && !isRestoring && (
        <div className="schedule-room">
          {!selected && suggested && suggestion?.point ? (
            <Preview
              runId={run.id}
              detail={detail}
              frontSize={front.length}
              point={suggestion.point}
              onPick={() => select(suggested.key)}
              zoom={zoom}
              onZoom={onZoom}
            />
          ) : (
            <SchedulePanel
              run={run}
              instance={detail.instance}
              candidates={candidates}
              complete={complete}
              onSelect={select}
              onTry={tryOut}
              zoom={zoom}
              onZoom={onZoom}
            />
          )}
        </div>
      )}
      {front.length > 0 && hasTradeOffs && (
        <div className="card">
          <Disclosure summary="Replay the search">
            <Replay run={run} candidates={candidates} />
          </Disclosure>
        </div>
      )}
    </>
  );
}

/** The old order cannot hold a protected job's pins, so "unchanged" is then no plan that ever was. */
function useTrueBaselines(run: Run, baselines: Candidate[]) {
  const isProtected = useQuery(originQuery(run)).data?.kind === "protect";
  return useMemo(
    () => (isProtected ? baselines.filter(({ key }) => key !== UNCHANGED) : baselines),
    [isProtected, baselines],
  );
}
