import { expect, test } from "vitest";
import type { ScheduleDetail } from "../api/types";
import { find } from "./finding";
import { zoomShowing } from "./zooming";

const SCHEDULE = {
  jobs: [
    { job: "J12", details: { Customer: "Müller & Söhne", Product: "Shaft" } },
    { job: "J1", details: { Customer: "Acme", Product: "Shaft" } },
  ],
  operations: [
    { id: "J1/2", job: "J1", name: "Paint", family: "Red", start: 9 },
    { id: "J1/1", job: "J1", name: "Cut", start: 4 },
    { id: "J12/1", job: "J12", name: "Cut", start: 0 },
  ],
} as unknown as ScheduleDetail;

test.each([
  ["shaft", "J12/1 J1/1", 3],
  ["j1", "J1/1 J12/1", 3],
  [" MULLER ", "J12/1", 1],
  ["shaft acme", "J1/1", 2],
  ["acme paint", "J1/2", 1],
  ["red", "J1/2", 1],
  ["customer", "", 0],
  [".*", "", 0],
])("%j finds %j first, and %i operations", (search, firsts, operations) => {
  const found = find(SCHEDULE, search);
  expect(found?.firsts.map(({ id }) => id).join(" ")).toBe(firsts);
  expect(found?.ids.size).toBe(operations);
});

test("blanks are no search", () => {
  expect(find(SCHEDULE, "  ")).toBeUndefined();
});

test.each([
  [12, 18, [10, 20]],
  [50, 52, [46, 56]],
  [98, 100, [90, 100]],
  [40, 60, [38, 62]],
  [5, 95, undefined],
])("a zoom on 10 to 20 shows a job from %d to %d as %j", (start, end, zoom) => {
  expect(zoomShowing([start, end], [10, 20], 100)).toEqual(zoom);
});
