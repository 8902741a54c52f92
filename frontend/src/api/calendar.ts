/** Dates and working times. Only the server knows a calendar's rules. */

import { hashKey, queryOptions } from "@tanstack/react-query";
import type { AnyJob } from "../lib/shop";
import { api, bodyOf } from "./client";
import type { components } from "./schema";
import type { Calendar } from "./types";

type Schemas = components["schemas"];
type Lists = Required<Omit<Schemas["ConversionRequest"], "calendar">>;

export type Reading = Schemas["ConvertedDate"];
export type Widening = Schemas["Widening"];

/** One working time is two moments: work ends before a pause, and starts after it. */
export type Side = "start" | "end";
export type BySide<Value> = Record<Side, Value>;

const BATCH = 20_000; // the most that one of a request's lists may hold

export const widen = (body: Schemas["WideningRequest"]) =>
  bodyOf(api.POST("/api/v1/calendar/widening", { body }));

/** The server's answer to each entry of one list, in the same order. */
async function convert<List extends keyof Lists>(
  calendar: Calendar,
  list: List,
  entries: Lists[List],
) {
  const answers: Schemas["Conversions"][List][number][] = [];
  for (let from = 0; from < entries.length; from += BATCH) {
    const body = { calendar, [list]: entries.slice(from, from + BATCH) };
    answers.push(...(await bodyOf(api.POST("/api/v1/calendar/conversions", { body })))[list]);
  }
  return answers;
}

const noReadings = () => ({ start: new Map<string, Reading>(), end: new Map<string, Reading>() });
const memoryOf = (calendar: string) => ({
  calendar,
  readings: noReadings(),
  asking: Promise.resolve<unknown>(undefined),
});
let latest = memoryOf("");

/** What each text means. The latest calendar's answers are kept, so an edit asks only what is new. */
export async function readDates(calendar: Calendar, texts: BySide<string[]>) {
  const key = hashKey([calendar]);
  if (latest.calendar !== key) latest = memoryOf(key);
  const { readings } = latest;

  async function read(side: Side, list: "start_dates" | "due_dates") {
    const fresh = texts[side].filter((text) => !readings[side].has(text));
    const answers = await convert(calendar, list, fresh);
    fresh.forEach((text, at) => readings[side].set(text, answers[at] ?? {}));
  }

  // One question at a time, or saving would repeat the one that the last edit has just put.
  const ask = () => Promise.all([read("start", "start_dates"), read("end", "due_dates")]);
  latest.asking = latest.asking.then(ask, ask);
  await latest.asking;
  return readings;
}

/** Gives a time's date, if it has one. A due date is as it was `promised`, while that stands. */
export type WrittenDates = BySide<(time: number, promised?: string | null) => string | undefined>;

export const NO_DATES: WrittenDates = { start: () => undefined, end: () => undefined };

const distinct = (times: (number | null | undefined)[]) =>
  [...new Set(times)].filter((time) => time != null);

const notBefore = (job: AnyJob) => ("route" in job ? job.route.map((step) => step.not_before) : []);

/** The dates of these jobs and periods of downtime. */
export function writtenDatesQuery(
  calendar: Calendar | null | undefined,
  jobs: AnyJob[],
  periods: number[][],
) {
  const starts = distinct([
    ...jobs.flatMap((job) => [job.release, ...notBefore(job)]),
    ...periods.map(([from]) => from),
  ]);
  const ends = distinct([...jobs.map(({ due }) => due), ...periods.map(([, to]) => to)]);
  const promises = jobs.flatMap(({ due, promised }) =>
    due != null && promised ? [{ due, promised }] : [],
  );
  return queryOptions({
    queryKey: ["written dates", calendar, starts, ends, promises],
    async queryFn(): Promise<WrittenDates> {
      if (!calendar?.start) return NO_DATES;
      const [startDates, endDates, promisedDates] = await Promise.all([
        convert(calendar, "release_times", starts),
        convert(calendar, "due_times", ends),
        convert(calendar, "promises", promises),
      ]);
      const startOf = new Map(starts.map((time, at) => [time, startDates[at]]));
      const endOf = new Map(ends.map((time, at) => [time, endDates[at]]));
      const promiseOf = new Map(
        promises.map(({ due, promised }, at) => [`${due} ${promised}`, promisedDates[at]]),
      );
      return {
        start: (time) => startOf.get(time) ?? undefined,
        end: (time, promised) =>
          promiseOf.get(`${time} ${promised}`) ?? endOf.get(time) ?? undefined,
      };
    },
    initialData: calendar?.start ? undefined : NO_DATES,
    staleTime: Infinity,
  });
}
