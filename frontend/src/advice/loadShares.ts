import type { CentreLoad } from "../api/types";

export const MEASURES = { busy: "Load", changeover: "Changeovers", downtime: "Downtime" };
export type Measure = keyof typeof MEASURES;

export type Times = Record<"work" | "changeover" | "downtime" | "capacity", number>;

/** A centre's times in one period, or else in all of them. */
export function timesOf(centre: CentreLoad, period?: number): Times {
  const time = (name: keyof Times) =>
    period === undefined ? centre[name].reduce((a, b) => a + b, 0) : (centre[name][period] ?? 0);
  return {
    work: time("work"),
    changeover: time("changeover"),
    downtime: time("downtime"),
    capacity: time("capacity"),
  };
}

/** From 0 to 1. Undefined if there is no time to take a share of. */
export function shareOf({ work, changeover, downtime, capacity }: Times, measure: Measure) {
  const part = { busy: work + changeover, changeover, downtime }[measure];
  const whole = measure === "downtime" ? capacity + downtime : capacity;
  return whole > 0 ? part / whole : undefined;
}
