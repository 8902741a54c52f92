import { asNow, type Candidate, type Candidates } from "./candidates";
import type { Totals } from "./totals";

/** What a schedule is measured against. */
export interface Yardstick {
  candidate: Candidate;
  /** As in "Against today’s order". */
  name: string;
  /** As in "5% lower than today’s order (FIFO)". */
  nameInFigures: string;
  /** If they are known without asking the server. */
  totals?: Totals;
}

export const UNCHANGED = "unchanged";

const DOING_NOTHING = [
  { key: UNCHANGED, name: "the unchanged plan", nameInFigures: "the unchanged plan" },
  { key: "fifo", name: "today’s order", nameInFigures: "today’s order (FIFO)" },
];

/** For a what-if, the schedule that it was made from. Else what happens if the planner does nothing. */
export function yardstickOf(selected: Candidate, candidates: Candidates): Yardstick | undefined {
  if (selected.kind === "trial" && selected.source) {
    const { candidate, totals } = selected.source;
    const { label } = candidate.kind === "trial" ? candidate : asNow(candidate, candidates);
    return { candidate, totals, name: `${label}, which it was made from`, nameInFigures: label };
  }
  const [usual] = DOING_NOTHING.flatMap(({ key, ...names }) => {
    const candidate = candidates.baselines.find((baseline) => baseline.key === key);
    return candidate ? [{ candidate, ...names }] : [];
  });
  return usual?.candidate.key === selected.key ? undefined : usual;
}
