import { expect, test } from "vitest";
import type { Range } from "../geometry";
import { dateTicks, pausesOf } from "./dateAxis";

const period = (start: number, end: number, from: string, to: string) => ({
  start,
  end,
  start_date: `2026-12-${from}:00`,
  end_date: `2026-12-${to}:00`,
});
const OFFICE = [
  period(0, 4, "24T08:00", "24T12:00"),
  period(4, 8, "24T13:00", "24T17:00"),
  period(8, 12, "28T08:00", "28T12:00"),
];

const ticks = (range: Range, gap: number, periods = OFFICE) =>
  dateTicks(periods, range, gap).map(
    ({ time, moment }) => `${time} ${new Date(moment).toISOString().slice(8, 16)}`,
  );

test("a break is told from a night", () => {
  expect(pausesOf(OFFICE)).toMatchObject([
    { time: 4, long: false },
    { time: 8, long: true },
  ]);
});

test("the start of a day goes before round times", () => {
  expect(ticks([0, 12], 5)).toEqual(["0 24T08:00", "8 28T08:00"]);
  expect(ticks([3, 9], 1.5)).toEqual(["5 24T14:00", "8 28T08:00"]);
});

test("a pause is labelled with its end", () => {
  expect(ticks([3.5, 4.6], 0.4)).toEqual(["3.5 24T11:30", "4 24T13:00", "4.5 24T13:30"]);
});

test("a shop that never pauses has its ticks at midnight", () => {
  const always = [period(0, 60, "24T06:00", "26T18:00")];
  expect(ticks([0, 60], 15, always)).toEqual(["0 24T06:00", "18 25T00:00", "42 26T00:00"]);
});

test("a schedule without dates or without work has none", () => {
  expect(ticks([0, 1], 0.1, [])).toEqual([]);
  expect(ticks([0, 1], 0.1, [period(0, 0, "24T08:00", "24T08:00")])).toEqual([]);
});
