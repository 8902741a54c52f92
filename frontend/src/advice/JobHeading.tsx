import type { JobOutcome } from "../api/types";
import { describeDetails } from "./wording";

/** The first cell of a job's row: its name, and whose order it is. */
export function JobHeading({ outcome }: { outcome: JobOutcome }) {
  return (
    <th scope="row">
      <strong>{outcome.job}</strong> <span className="muted">{describeDetails(outcome)}</span>
    </th>
  );
}
