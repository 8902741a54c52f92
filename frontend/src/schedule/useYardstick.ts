import { useQuery } from "@tanstack/react-query";
import { originQuery } from "../api/plans";
import { chosenScheduleQuery } from "../api/queries";
import type { Run } from "../api/types";
import { asNow, type Candidate, type Candidates } from "../lib/candidates";
import { totalsOf, type Totals } from "../lib/totals";
import { doingNothing } from "../lib/yardstick";

/** What a schedule is measured against. */
export interface Yardstick {
  /** As in "Against today’s order". */
  name: string;
  /** Missing while they are loading. */
  totals: Totals | undefined;
  /** Its values in the run's objectives, if it is a schedule of this run. */
  figures?: { name: string; values: number[] };
}

/**
 * A what-if is measured against the schedule that it was made from, and so is one that protects a
 * job. Any other is measured against what happens if the planner does nothing.
 */
export function useYardstick(
  run: Run,
  selected: Candidate,
  candidates: Candidates,
  isShown: boolean,
): Yardstick | undefined {
  const { data: origin, isLoading } = useQuery(originQuery(run));
  const source = selected.kind === "trial" ? selected.source : undefined;
  const earlier = origin?.kind === "protect" ? origin : undefined;
  const usual = source || earlier || isLoading ? undefined : doingNothing(candidates.baselines);
  // It is asked for second, as a large schedule keeps the server busy for seconds.
  const { data: other } = useQuery(
    earlier?.run_id && isShown
      ? chosenScheduleQuery(earlier.run_id, { sequences: earlier.sequences })
      : chosenScheduleQuery(
          run.id,
          usual && isShown ? { baseline: usual.candidate.key } : undefined,
        ),
  );
  const totals = other && totalsOf(other);

  if (source) {
    const { candidate } = source;
    const { label, values } = candidate.kind === "trial" ? candidate : asNow(candidate, candidates);
    const name = `${label}, which it was made from`;
    return { name, totals: source.totals, figures: { name: label, values } };
  }
  if (earlier) return { name: "the plan before", totals };
  if (!usual || usual.candidate.key === selected.key) return undefined;
  const figures = { name: usual.fullName, values: usual.candidate.values };
  return { name: usual.name, totals, figures };
}
