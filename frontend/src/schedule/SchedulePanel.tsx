import "./schedule.css";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { MousePointerClick } from "lucide-react";
import { useEffect, useState } from "react";
import { Adviser, Questions } from "../advice/Adviser";
import { WhoPays } from "../advice/WhoPays";
import { isNotFound } from "../api/client";
import { evaluateSchedule, scheduleQuery } from "../api/queries";
import type { Instance, Run, ScheduleDetail } from "../api/types";
import { Card } from "../components/Card";
import { Waiting } from "../components/Loaded";
import { ErrorNotice } from "../components/Notice";
import { afterMove, choiceOf, type Candidate, type Candidates } from "../lib/candidates";
import { successorOf } from "../lib/choice";
import { useAction } from "../lib/once";
import { unitOf } from "../lib/time";
import { PlanActions } from "../plans/PlanActions";
import { Changes } from "./Changes";
import { Figures } from "./Figures";
import { Headline } from "./Headline";
import type { Picked } from "./JobRow";
import { JobTable } from "./JobTable";
import { withEntryAt, type Place } from "./moves";
import { obstacleTo } from "./openings";
import { PinNotice } from "./PinNotice";
import { ScheduleActions } from "./ScheduleActions";
import { Timelines } from "./Timelines";
import { usePins } from "./usePins";
import { useYardstick } from "./useYardstick";
import { Verdict } from "./Verdict";
import type { Zooming } from "./ZoomButtons";

interface Props extends Zooming {
  run: Run;
  instance: Instance;
  candidates: Candidates;
  /** Whether the front is final, so that its points can be referred to later. */
  complete: boolean;
  onSelect: (key: string) => void;
  /** Show a what-if, or go back to what it was made from. */
  onTry: (candidate: Candidate) => void;
}

export function SchedulePanel(props: Props) {
  const { selected } = props.candidates;
  if (selected) return <ChosenSchedule {...props} selected={selected} />;
  return (
    <p className="card row muted">
      <MousePointerClick /> Click a point or a row to see its schedule.
    </p>
  );
}

function ChosenSchedule(props: Props & { selected: Candidate }) {
  const { run, instance, candidates, selected, onSelect, onTry } = props;
  const runId = run.id;
  const query = useQuery({ ...scheduleQuery(runId, selected), placeholderData: keepPreviousData });
  const { data: schedule, isPlaceholderData: isStale } = query;
  const yardstick = useYardstick(run, selected, candidates, Boolean(schedule));
  const [picked, setPicked] = useState<Picked>();
  const pins = usePins(schedule);
  const [refusal, setRefusal] = useState<{ schedule: ScheduleDetail; obstacle: string }>();
  const successor = successorOf(selected, candidates.front);

  // Only the current front's schedules are kept, and the search may displace a point as it is clicked.
  const missed = isNotFound(query.error);
  useEffect(() => {
    if (missed && successor) onSelect(successor.key);
  }, [missed, successor, onSelect]);

  const trial = useAction({
    mutationFn: async ({ before, order }: { before: ScheduleDetail; order: string[][] }) =>
      afterMove(selected, before, await evaluateSchedule(runId, order)),
    onSuccess: (made) => onTry(made),
  });
  function move(id: string, place: Place) {
    if (!schedule || isStale) return;
    const obstacle = obstacleTo(schedule, id, place);
    setRefusal(obstacle ? { schedule, obstacle } : undefined);
    if (obstacle) return;
    trial.mutate({ before: schedule, order: withEntryAt(schedule.sequences, id, place) });
  }
  const onPick = (next: Picked) =>
    setPicked(next.job === picked?.job && next.id === picked.id ? undefined : next);
  const actions = { picked, onPick, onMove: move, highlights: pins.highlights, onPin: pins.toggle };
  const sequences = isStale ? undefined : schedule?.sequences;
  const mayVanish = selected.kind === "point" && (successor || !props.complete);
  const choice = sequences && (mayVanish ? { sequences } : choiceOf(selected));

  return (
    <Card
      title={successor ? "An earlier schedule" : selected.label}
      action={
        <div className="row">
          {successor ? (
            <>
              <output className="muted">The search has since found a better one.</output>
              <button className="button primary" onClick={() => onSelect(successor.key)}>
                Show the better schedule
              </button>
            </>
          ) : (
            <PlanActions runId={runId} selected={selected} choice={choice} onSelect={onSelect} />
          )}
          <ScheduleActions
            key={selected.key}
            runId={runId}
            selected={selected}
            sequences={sequences}
            isStored={!successor && selected.kind !== "trial"}
            onSelect={onSelect}
          />
        </div>
      }
    >
      <div className="stack schedule" aria-busy={isStale}>
        <Headline
          schedule={schedule}
          yardstick={yardstick}
          isSuggested={selected.key === candidates.suggested?.key}
          unit={unitOf(instance)}
        />
        <Figures
          candidates={candidates}
          selected={selected}
          schedule={schedule}
          yardstick={yardstick}
        />
        <ErrorNotice error={query.failureReason ?? trial.error} />
        {query.isPending && <Waiting>Loading…</Waiting>}
        {schedule && (
          <Adviser
            subject={{
              run,
              instance,
              schedule,
              choice: choice ?? { sequences: schedule.sequences },
            }}
          >
            <Questions schedule={schedule} />
            <WhoPays run={run} instance={instance} schedule={schedule} />
            <Timelines {...props} runId={runId} {...actions} schedule={schedule}>
              {refusal?.schedule === schedule && (
                <output className="notice obstacle">Nothing was moved. {refusal.obstacle}</output>
              )}
              {selected.kind === "trial" && (
                <Verdict trial={selected} front={candidates.front} onUndo={onTry} />
              )}
              <PinNotice runId={runId} choice={choice} pins={pins} />
            </Timelines>
            {schedule.difference && (
              <Changes
                schedule={schedule}
                difference={schedule.difference}
                unit={unitOf(instance)}
                onPick={(job) => onPick({ job })}
              />
            )}
            <JobTable schedule={schedule} instance={instance} {...actions} />
          </Adviser>
        )}
      </div>
    </Card>
  );
}
