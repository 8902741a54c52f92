import { expect, test } from "vitest";
import { presentIn } from "./present";

const PERIODS = [
  { start: 0, end: 8, start_date: "2027-03-01T08:00:00", end_date: "2027-03-01T16:00:00" },
  { start: 8, end: 12, start_date: "2027-03-02T08:00:00", end_date: "2027-03-02T12:00:00" },
];

test.each([
  ["2027-03-01T07:59", undefined],
  ["2027-03-01T10:30", 2.5],
  ["2027-03-02T06:00", 8],
  ["2027-03-02T11:00", 11],
  ["2027-03-02T12:00", undefined],
])("%s is time %s", (date, time) => {
  expect(presentIn(PERIODS, null, Date.parse(date))?.time).toBe(time);
});

const LONG_NIGHT = [
  { start: 0, end: 9, start_date: "2026-10-24T22:00:00", end_date: "2026-10-25T06:00:00" },
];

test.each([
  ["2026-10-24T21:00:30Z", "2026-10-24T23:00", 1],
  ["2026-10-25T00:30Z", "2026-10-25T02:30+02:00", 4.5],
  ["2026-10-25T01:30Z", "2026-10-25T02:30+01:00", 5.5],
  ["2026-10-25T04:00Z", "2026-10-25T05:00", 8],
])("in Berlin, %s is %s", (instant, date, time) => {
  const present = presentIn(LONG_NIGHT, "Europe/Berlin", Date.parse(instant));
  expect(present).toEqual({ date, time: expect.closeTo(time) });
});
