/** A front of moves and one other objective, read as what the moves buy. */

import { valueOf, type Candidate, type Candidates } from "../lib/candidates";
import { count, formatShare } from "../lib/format";
import { formatObjective } from "../lib/spans";
import { formatTime } from "../lib/time";
import { UNCHANGED } from "../lib/yardstick";

type Front = Pick<Candidates, "objectives" | "front" | "baselines" | "suggested">;

export const MOVES = "moves";

/** Undefined for any other front. Of equal moves there is then one point at most. */
function axesOf({ objectives }: Pick<Front, "objectives">) {
  const at = objectives.findIndex(({ name }) => name === MOVES);
  const objective = objectives[1 - at];
  if (objectives.length !== 2 || !objective) return undefined;
  return {
    objective,
    moves: (point: Candidate) => valueOf(point, at),
    cost: (point: Candidate) => valueOf(point, 1 - at),
  };
}

export const tradesMoves = (front: Pick<Front, "objectives">) => Boolean(axesOf(front));

/** By key: what each further move saves, against the point with the next fewest moves. */
export function savingsPerMove(candidates: Pick<Front, "objectives" | "front">) {
  const axes = axesOf(candidates);
  if (!axes) return undefined;
  const { moves, cost, objective } = axes;
  const points = candidates.front.toSorted((a, b) => moves(a) - moves(b));
  return new Map(
    points.slice(1).map((point, at) => {
      const before = points[at] ?? point;
      const saving = (cost(before) - cost(point)) / (moves(point) - moves(before));
      return [point.key, formatTime(Number(saving.toPrecision(3)), objective.unit)];
    }),
  );
}

/** As in "Weighted tardiness is 80 if nothing moves. It is 50% lower with 2 moves, and …" */
export function describePrice(candidates: Front): string | undefined {
  const axes = axesOf(candidates);
  const unchanged = candidates.baselines.find(({ key }) => key === UNCHANGED);
  if (!axes || !unchanged) return undefined;
  const { moves, cost, objective } = axes;
  const before = cost(unchanged);
  const [best] = candidates.front.toSorted((a, b) => cost(a) - cost(b));
  const gains = [...new Set([candidates.suggested, best])].flatMap((point) => {
    if (!point || cost(point) >= before) return [];
    const gain = cost(point) === 0 ? "0" : `${formatShare(1 - cost(point) / before)} lower`;
    return `${gain} with ${count(moves(point), "move")}`;
  });
  const opening = `${objective.label} is ${formatObjective(before, objective)} in the unchanged plan.`;
  return gains.length > 0
    ? `${opening} It is ${gains.join(", and ")}.`
    : `${opening} No move has been found that lowers it.`;
}
