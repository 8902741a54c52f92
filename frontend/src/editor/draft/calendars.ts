/** A machine that works longer than its shop: the shop widens, and the others keep their hours. */

import type { Widening } from "../../api/calendar";
import type { Instance } from "../../api/types";
import type { Draft } from "./draft";
import { machineFinder } from "./machines";

export function calendarsOf(
  draft: Draft,
  widening: Widening | undefined,
): Pick<Instance, "calendar" | "calendars"> {
  if (!widening?.others) {
    return { calendar: draft.calendar, calendars: Object.fromEntries(draft.calendars) };
  }
  const { calendar, calendars, others } = widening;
  const covered = new Set([...draft.calendars.keys()].flatMap(machineFinder(draft)));
  const rest = draft.machines.filter(({ name }) => !covered.has(name));
  return {
    calendar,
    calendars: { ...calendars, ...Object.fromEntries(rest.map(({ name }) => [name, others])) },
  };
}
