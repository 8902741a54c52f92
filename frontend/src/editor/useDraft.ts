import { useState } from "react";
import type { WrittenDates } from "../api/calendar";
import type { InstanceDetail } from "../api/types";
import type { Draft } from "./draft/draft";
import { followRenames } from "./draft/renaming";
import { toDraft } from "./draft/toDraft";

interface History {
  original: Draft;
  past: Draft[];
  draft: Draft;
  future: Draft[];
}

const UNDO_STEPS = 100;

// Edits outlive their screen, so no link loses them, and the browser asks before it closes the tab.
const unsaved = new Map<string, History>();
addEventListener("beforeunload", (event) => {
  if (unsaved.size > 0) event.preventDefault();
});

export const hasUnsavedEdits = (instanceId: string) => unsaved.has(instanceId);
export const forgetEdits = (instanceId: string) => unsaved.delete(instanceId);

/** The instance as edited so far. `undo` and `redo` are missing while there is nothing to do. */
export function useDraft({ id, instance }: InstanceDetail, dates: WrittenDates) {
  const [history, setHistory] = useState<History>(() => {
    const original = toDraft(instance, dates);
    return unsaved.get(id) ?? { original, past: [], draft: original, future: [] };
  });
  const { original, past, draft, future } = history;
  const [previous, next] = [past.at(-1), future[0]];

  function record(steps: Omit<History, "original">) {
    if (steps.draft === original) forgetEdits(id);
    else unsaved.set(id, { original, ...steps });
    setHistory({ original, ...steps });
  }

  return {
    draft,
    isChanged: draft !== original,
    change: (changed: Draft) =>
      record({
        past: [...past, draft].slice(-UNDO_STEPS),
        draft: followRenames(changed),
        future: [],
      }),
    undo:
      previous &&
      (() => record({ past: past.slice(0, -1), draft: previous, future: [draft, ...future] })),
    redo: next && (() => record({ past: [...past, draft], draft: next, future: future.slice(1) })),
  };
}
