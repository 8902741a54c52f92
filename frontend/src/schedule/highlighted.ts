/** What a replanned or pinned schedule says about each entry of its `sequences`. */

import type { ScheduleDetail, ScheduledOperation } from "../api/types";
import type { Highlight } from "../charts/gantt/highlights";

export function highlightsIn({
  operations,
}: Pick<ScheduleDetail, "operations">): Record<Highlight, Set<string>> {
  const ids = (applies: (operation: ScheduledOperation) => unknown) =>
    new Set(operations.filter(applies).map(({ id }) => id));
  return {
    moved: ids(({ change }) => change === "moved"),
    new: ids(({ change }) => change === "new"),
    frozen: ids(({ frozen }) => frozen),
    pinned: ids(({ pinned }) => pinned),
  };
}
