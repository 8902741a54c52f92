import { expect, test } from "vitest";
import type { JobOutcome } from "../api/types";
import { describeGains } from "./gains";

const jobs = (...rows: number[][]) => ({
  jobs: rows.map(
    ([completion, tardiness, setup]) => ({ completion, tardiness, setup }) as JobOutcome,
  ),
});

test("gains and losses are both told, and lateness first", () => {
  const [ours, today] = [jobs([3, 0, 2], [9.6, 0, 0]), jobs([16.1, 4, 0], [8, 1, 0])];
  expect(describeGains(ours, today, "h")).toBe(
    "2 fewer late jobs (0 instead of 2), 5 h less lateness in all, finishes 6.5 h sooner, 2 h more changeover time",
  );
  expect(describeGains(today, ours, undefined)).toBe(
    "2 more late jobs (2 instead of 0), 5 units more lateness in all, finishes 6.5 units later, 2 units less changeover time",
  );
});

const dated = (completion: number, completion_date: string, calendar_tardiness: number) => ({
  jobs: [{ completion, completion_date, calendar_tardiness, tardiness: 1, setup: 0 } as JobOutcome],
});

test("with dates, a weekend counts", () => {
  const friday = dated(100, "2027-03-05T16:00:00", 60);
  const monday = dated(125, "2027-03-08T06:25:00", 60 + 62 * 3600 + 25 * 60);
  expect(describeGains(monday, friday, "min")).toBe(
    "2 days 14 hours more lateness in all, finishes 2 days 14 hours later",
  );
});

test("one unit is singular", () => {
  expect(describeGains(jobs([1, 0, 0]), jobs([2, 0, 0]), undefined)).toBe("finishes 1 unit sooner");
});

test("many minutes are told in hours", () => {
  expect(describeGains(jobs([100, 0, 0]), jobs([490, 0, 70]), "min")).toBe(
    "finishes 6.5 h sooner, 70 min less changeover time",
  );
});

test("the order of a sum makes no difference", () => {
  const rows = [
    [1, 0, 0.1],
    [2, 0, 0.2],
    [3, 0, 0.3],
  ];
  expect(describeGains(jobs(...rows), jobs(...rows.toReversed()), "h")).toBe(
    "finishes at the same time",
  );
});
