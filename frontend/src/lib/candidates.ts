import type {
  BaselineMarker,
  Choice,
  FrontPoint,
  ObjectiveInfo,
  ScheduleDetail,
  Star,
  Trial,
} from "../api/types";
import { totalsOf, type Totals } from "./totals";

/** A schedule that can be picked: a point of the front, a heuristic's answer, or the user's own. */
export type Candidate = { key: string; label: string; values: number[] } & (
  | { kind: "point"; id: number }
  | { kind: "baseline"; algorithm: string }
  | { kind: "star"; id: string }
  | { kind: "trial"; schedule: Trial; source?: Source; beforeLastMove?: Candidate }
);

/** The schedule that a what-if was made from, however many moves ago. */
export interface Source {
  candidate: Candidate;
  /** They are kept, as the server forgets a point that the search displaces. */
  totals: Totals;
}

/** An objective, with the instance's unit of time if it is measured in that. */
export type Objective = ObjectiveInfo & { unit?: string };

/** Everything that a run offers to pick from, and the pick. */
export interface Candidates {
  objectives: Objective[];
  front: Candidate[];
  /** The points within the user's limits. */
  eligible: Candidate[];
  baselines: Candidate[];
  /** Starred schedules, and the latest what-if. */
  own: Candidate[];
  /** Per objective: a value that no schedule goes below. */
  bounds?: (number | null)[];
  suggested: Candidate | undefined;
  selected: Candidate | undefined;
}

export function fromPoint({ id, values }: FrontPoint, index: number): Candidate {
  return { kind: "point", key: String(id), label: `Schedule ${index + 1}`, id, values };
}

export function fromBaseline(baseline: BaselineMarker): Candidate {
  return { kind: "baseline", key: baseline.algorithm, ...baseline };
}

export const starKey = (id: string) => `star-${id}`;

export function fromStar({ id, name, values }: Pick<Star, "id" | "name" | "values">): Candidate {
  return { kind: "star", key: starKey(id), label: name, id, values };
}

export function whatIf(
  key: string,
  schedule: Trial,
  source: Source,
  beforeLastMove?: Candidate,
): Candidate {
  const { values } = schedule;
  return { kind: "trial", key, label: "What if", values, schedule, source, beforeLastMove };
}

/** The what-if that one move makes of a candidate, whose schedule is `before`. */
export function afterMove(from: Candidate, before: ScheduleDetail, after: Trial): Candidate {
  const key = `what-if-${Math.random().toString(36).slice(2, 10)}`; // a count would restart on reload
  const source = from.kind === "trial" ? from.source : undefined;
  return whatIf(key, after, source ?? { candidate: from, totals: totalsOf(before) }, from);
}

/** A candidate from some time ago, by its present name: a front is numbered anew as it changes. */
export function asNow(
  old: Candidate,
  { front, baselines, own }: Pick<Candidates, "front" | "baselines" | "own">,
): Candidate {
  const present = [front, baselines, own].flat().find(({ key }) => key === old.key);
  return present ?? { ...old, label: "an earlier schedule" };
}

export const valueOf = (candidate: Candidate, objective: number) =>
  candidate.values[objective] ?? NaN;

export function choiceOf(candidate: Candidate): Choice {
  switch (candidate.kind) {
    case "point":
      return { point_id: candidate.id };
    case "star":
      return { star_id: candidate.id };
    case "baseline":
      return { baseline: candidate.algorithm };
    case "trial":
      return { sequences: candidate.schedule.sequences };
  }
}
