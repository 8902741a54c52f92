import type { Run } from "../api/types";

export const isActive = ({ status }: Pick<Run, "status">) =>
  status === "queued" || status === "running";

/** For a search that goes on from a run. Another algorithm's generations mean nothing to `auto`. */
export const limitsAfter = ({ algorithm, time_limit, generations }: Run) =>
  algorithm === "auto" ? { time_limit, generations } : {};
