import type { Candidate } from "./candidates";

/** The baseline that schedules are measured against: what happens if the planner does nothing. */
interface Usual {
  candidate: Candidate;
  /** As in "Against today’s order". */
  name: string;
  /** With the rule that makes it, where the name does not say. */
  fullName: string;
}

export const UNCHANGED = "unchanged";

const NAMES = [
  { key: UNCHANGED, name: "the unchanged plan", fullName: "the unchanged plan" },
  { key: "fifo", name: "today’s order", fullName: "today’s order (FIFO)" },
];

export function doingNothing(baselines: Candidate[]): Usual | undefined {
  return NAMES.flatMap(({ key, ...names }) => {
    const candidate = baselines.find((baseline) => baseline.key === key);
    return candidate ? [{ candidate, ...names }] : [];
  })[0];
}
