/** A draft's dates. They stay as they were written, and the server says what times they are. */

import { hashKey } from "@tanstack/react-query";
import {
  readDates,
  widen,
  type BySide,
  type Reading,
  type Side,
  type Widening,
} from "../../api/calendar";
import type { Draft, Moment } from "./draft";

/** The server's answer to a draft's calendars and dates. */
export interface Reckoning {
  /** Missing for a draft without dates. */
  widening?: Widening;
  /** Whether working time is counted otherwise than when the instance was stored. */
  isRecounted: boolean;
  readings?: BySide<ReadonlyMap<string, Reading>>;
}

export const AS_STORED: Reckoning = { isRecounted: false };

/** A start that is being retyped is empty, and still makes the draft dated. */
export const isDated = ({ calendar }: Pick<Draft, "calendar">) => calendar?.start != null;

export const momentsOf = ({ jobs, operations, downtime }: Draft): BySide<Moment[]> => ({
  start: [
    ...jobs.map(({ release }) => release),
    ...operations.map(({ notBefore }) => notBefore),
    ...downtime.map(({ from }) => from),
  ],
  end: [...jobs.map(({ due }) => due), ...downtime.map(({ to }) => to)],
});

export function holdsDates(draft: Draft): boolean {
  const { start, end } = momentsOf(draft);
  return isDated(draft) && [...start, ...end].some((each) => each && typeof each !== "number");
}

/** All that a draft's reckoning depends on. */
export function questionOf(draft: Draft) {
  const { calendar, calendars, storedCalendar } = draft;
  const { start, end } = momentsOf(draft);
  const texts = (pick: (moment: Moment) => string | false) => {
    const picked = (moments: Moment[]) => [...new Set(moments.flatMap((each) => pick(each) || []))];
    return { start: picked(start), end: picked(end) };
  };
  return {
    calendar,
    calendars: Object.fromEntries(calendars),
    isEdited: hashKey([calendar]) !== hashKey([storedCalendar]),
    typed: texts((moment) => typeof moment === "string" && moment),
    stored: texts((moment) => typeof moment === "object" && moment.date),
  };
}

/** Throws if the server refuses a calendar. A date that it refuses has a `problem` instead. */
export async function reckon(question: ReturnType<typeof questionOf>): Promise<Reckoning> {
  const { calendar, calendars, isEdited, typed, stored } = question;
  if (!calendar || !isDated(question)) return AS_STORED;
  const widening = await widen({ calendar, calendars });
  const isRecounted = isEdited || widening.others !== null;
  const texts = (side: Side) => [...typed[side], ...(isRecounted ? stored[side] : [])];
  const readings = await readDates(widening.calendar, { start: texts("start"), end: texts("end") });
  return { widening, isRecounted, readings };
}

/** Empty for an empty cell, and until the server has answered. */
export function readingOf(moment: Moment, side: Side, reckoning: Reckoning): Reading {
  if (typeof moment === "number") return { time: moment };
  if (typeof moment === "object" && !reckoning.isRecounted) return { time: moment.time };
  return reckoning.readings?.[side].get(typeof moment === "object" ? moment.date : moment) ?? {};
}

export const isBeforeStart = (moment: Moment, reckoning: Reckoning) =>
  (readingOf(moment, "start", reckoning).time ?? 0) < 0;
