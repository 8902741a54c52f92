import { expect, test } from "vitest";
import type { ChainLink } from "../api/types";
import { describeLeg, legsOf } from "./legs";

function chain(...rows: [ChainLink["cause"], string, string | null, number][]) {
  let end = 0;
  return rows.map(([cause, operation, machine, time]) => {
    const [job] = operation.split("/");
    return { cause, job, operation, machine, start: end, end: (end += time) } as ChainLink;
  });
}

test("all between two of a job's own operations is one leg", () => {
  const links = chain(
    ["queue", "A/1", "Saw", 1],
    ["changeover", "A/2", "Mill", 1],
    ["queue", "A/2", "Mill", 5],
    ["queue", "B/1", "Mill", 5],
    ["own_work", "C/1", "Mill", 2],
    ["own_work", "C/2", "Booth", 2],
    ["wait", "C/2", null, 8],
  );
  const legs = legsOf(links);
  expect(legs.flat()).toEqual(links);
  expect(legs.map(describeLeg)).toEqual([
    "Held by 2 other jobs and 1 changeover on Mill, Saw",
    "Its own work: C/1 on Mill",
    "Its own work: C/2 on Booth",
    "Wait after C/2",
  ]);
});
