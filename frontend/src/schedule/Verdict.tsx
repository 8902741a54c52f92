import { Undo2 } from "lucide-react";
import type { Candidate } from "../lib/candidates";
import { count } from "../lib/format";

interface Props {
  trial: Extract<Candidate, { kind: "trial" }>;
  front: Candidate[];
  onUndo: (to: Candidate) => void;
}

/** Where a what-if lands against the front. */
export function Verdict({ trial: { schedule, source, beforeLastMove }, front, onUndo }: Props) {
  if (!source) return null;
  const { standing, rivals } = schedule;
  const only = rivals.length === 1 && front.find(({ key }) => key === String(rivals[0]));
  const whom = only ? only.label : count(rivals.length, "schedule");
  const verdict = {
    better: `Your order beats ${whom} of the best trade-offs.`,
    new: "Your order is a new trade-off: no schedule found is as good in every way.",
    equal: `Your order is as good as ${whom}.`,
    worse: `Your order is beaten by ${whom}.`,
  }[standing];
  return (
    <div className="notice spread with-actions">
      <output>{verdict}</output>
      <div className="row">
        {beforeLastMove && (
          <button className="button small" onClick={() => onUndo(beforeLastMove)}>
            <Undo2 /> Undo the move
          </button>
        )}
        {beforeLastMove?.key !== source.candidate.key && (
          <button className="button small" onClick={() => onUndo(source.candidate)}>
            Undo all moves
          </button>
        )}
      </div>
    </div>
  );
}
