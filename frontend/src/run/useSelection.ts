import { useCallback, useEffect, useEffectEvent, useState } from "react";
import { useSearchParams } from "wouter";
import type { Candidate } from "../lib/candidates";

const PARAMETER = "schedule";

/**
 * The chosen schedule; an empty key chooses none. The key is kept in the address, so that it
 * survives a reload. A point stays chosen when the search displaces it.
 */
export function useSelection(candidates: Candidate[]) {
  const [parameters, setParameters] = useSearchParams();
  const key = parameters.get(PARAMETER);
  const present = candidates.find((candidate) => candidate.key === key);

  const [last, setLast] = useState(present);
  if (present && present !== last) setLast(present);
  const chosen = present ?? (last?.key === key ? last : undefined);

  const select = useCallback(
    (next: string) => {
      // The next render may already have a front without the point that was clicked.
      setLast((old) => candidates.find((candidate) => candidate.key === next) ?? old);
      setParameters(next ? { [PARAMETER]: next } : {}, { replace: true, state: history.state });
    },
    [candidates, setParameters],
  );
  return [chosen, select] as const;
}

/** Left and right walk along `front`, unless the focus is on something that wants those keys. */
export function useArrowKeys(
  front: Candidate[],
  selected: Candidate | undefined,
  select: (key: string) => void,
) {
  const walk = useEffectEvent((event: KeyboardEvent) => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const isTaken = (event.target as Element).closest("input, select, textarea, dialog, .scroller");
    if (!step || isTaken || event.altKey || event.ctrlKey || event.metaKey) return;
    const at = front.findIndex(({ key }) => key === selected?.key);
    const next = at < 0 ? front[0] : front[at + step];
    if (next) select(next.key);
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent) => walk(event);
    addEventListener("keydown", listener);
    return () => removeEventListener("keydown", listener);
  }, []);
}
