import { useQuery } from "@tanstack/react-query";
import { useMemo, useState } from "react";
import { chosenScheduleQuery } from "../api/queries";
import type { Trial } from "../api/types";
import { whatIf, type Candidate, type Source } from "../lib/candidates";
import { useKeptState } from "../lib/useKeptState";

interface Kept {
  latest?: { key: string; sequences: string[][]; source: Source };
}

/** The latest what-if. Its order is kept in the browser's history, and timed again after a reload. */
export function useWhatIf(runId: string) {
  const [kept, keep] = useKeptState<Kept>("whatIf", {});
  const [earlier, setEarlier] = useState(kept.latest);
  const [made, setMade] = useState<Candidate>();
  const query = useQuery(chosenScheduleQuery(runId, earlier && { sequences: earlier.sequences }));
  const schedule = query.data as Trial | undefined;
  const restored = useMemo(
    () => earlier && schedule && whatIf(earlier.key, schedule, earlier.source),
    [earlier, schedule],
  );

  /** Any other kind of schedule ends the what-if. */
  function setTrial(candidate: Candidate) {
    const trial = candidate.kind === "trial" ? candidate : undefined;
    setMade(trial);
    setEarlier(undefined);
    keep({
      latest: trial?.source && {
        key: trial.key,
        sequences: trial.schedule.sequences,
        source: trial.source,
      },
    });
  }

  return { trial: made ?? restored, setTrial, isRestoring: query.isLoading };
}
