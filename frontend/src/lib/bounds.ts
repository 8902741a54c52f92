import type { Objective } from "./candidates";
import { formatObjective } from "./spans";

/** How near a value is to its lower bound, or nothing if the bound tells a planner nothing. */
export function describeBound(
  { name, unit }: Pick<Objective, "name" | "unit">,
  value: number,
  bound: number | null | undefined,
): string | undefined {
  if (bound == null) return undefined;
  if (value <= bound) return "No schedule can do better";
  if (bound === 0) return undefined;
  const verb = name === "makespan" ? "finish before" : "get below";
  const limit = `No schedule can ${verb} ${formatObjective(bound, { name, unit })}`;
  // Rounded up, so that "within" stays true.
  const permille = Math.ceil((1000 * (value - bound)) / bound);
  return permille < 1000 ? `${limit}; this one is within ${permille / 10}%` : limit;
}
