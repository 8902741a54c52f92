/** State that distant parts of the page share, as a hook that is used like `useState`. */

import { useSyncExternalStore } from "react";

/** Unless it is saved, it starts afresh once no component uses it. */
export function sharedState<Value>(initial: Value, save?: (value: Value) => void) {
  let value = initial;
  const listeners = new Set<() => void>();

  function subscribe(notify: () => void) {
    listeners.add(notify);
    return () => {
      listeners.delete(notify);
      if (listeners.size === 0 && !save) value = initial;
    };
  }

  function set(next: Value) {
    value = next;
    for (const notify of listeners) notify();
    save?.(next);
  }

  return function useSharedState() {
    return [useSyncExternalStore(subscribe, () => value), set] as const;
  };
}

/** A choice that this browser remembers. It is undefined until one is made. */
export function rememberedText(key: string) {
  return sharedState(recall(key), (text = "") => remember(key, text));
}

/** What was switched on or off, by name, which this browser remembers. */
export function rememberedSwitches(key: string) {
  return sharedState(switchesIn(recall(key)), (all) => remember(key, JSON.stringify([...all])));
}

function switchesIn(stored = "[]"): ReadonlyMap<string, boolean> {
  try {
    return new Map(JSON.parse(stored));
  } catch {
    return new Map(); // it is not what this page wrote
  }
}

function recall(key: string): string | undefined {
  try {
    return localStorage.getItem(key) ?? undefined;
  } catch {
    return undefined; // storage is blocked
  }
}

function remember(key: string, text: string) {
  try {
    localStorage.setItem(key, text);
  } catch {
    // The choice then lasts until the page is left.
  }
}
