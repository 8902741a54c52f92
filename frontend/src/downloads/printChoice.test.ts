import { expect, test } from "vitest";
import { shopMoment } from "../lib/shopClock";
import { ALL_DAYS, dayAfter, nextWorkingDay, printQuery } from "./printChoice";

const PERIODS = [
  { start: 0, end: 8, start_date: "2027-03-05T16:00:00", end_date: "2027-03-06T00:00:00" },
  { start: 8, end: 56, start_date: "2027-03-08T08:00:00", end_date: "2027-03-10T08:00:00" },
];

test.each([
  ["", "2027-03-05"],
  ["2027-03-06", "2027-03-08"],
  ["2027-03-09", "2027-03-09"],
  ["2027-03-11", undefined],
])("from %j on, the first working day is %s", (day, next) => {
  expect(nextWorkingDay(PERIODS, day)).toBe(next);
});

test("today is the shop's own, and tomorrow may be in another year", () => {
  const now = new Date("2026-12-31T11:30Z");
  expect(shopMoment("Pacific/Auckland", now)).toBe("2027-01-01T00:30");
  expect(shopMoment("America/Chicago", now)).toBe("2026-12-31T05:30");
  expect(dayAfter("2026-12-31")).toBe("2027-01-01");
});

test("names stay text in the query, and no column is not all of them", () => {
  const choice = { machines: ["A&B #1"], days: ALL_DAYS, columns: [], overview: false };
  expect(printQuery(choice)).toBe("machine=A%26B+%231&column=none&overview=false");
});
