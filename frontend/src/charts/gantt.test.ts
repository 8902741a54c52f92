import { expect, test } from "vitest";
import { utilisation } from "./gantt";
import { latestStart, workingStretches } from "./gantt/downtime";
import { centresOf, rowsOf } from "./gantt/rows";
import type { Range } from "./geometry";

const DOWNTIME: Range[] = [
  [2, 6],
  [8, 9],
];

test.each([
  [0, 7, "0,2 6,7"],
  [0, 2, "0,2"],
  [1, 10, "1,2 6,8 9,10"],
  [6, 8, "6,8"],
  [6, 6, "6,6"],
  [1, 6, "1,2"],
])("from %d to %d the machine works in %s", (start, end, stretches) => {
  expect(workingStretches([start, end], DOWNTIME).join(" ")).toBe(stretches);
});

test.each([
  [7, 1, 6],
  [7, 2, 1],
  [9, 3, 1],
  [6, 0, 6],
])("to be done at %d, work of %d begins at %d", (end, work, start) => {
  expect(latestStart(end, work, DOWNTIME)).toBe(start);
});

test("downtime is not counted against a machine", () => {
  expect(utilisation([{ time: 1 }, { time: 3 }], DOWNTIME, 10)).toBe(0.8);
});

test("a work centre's machines are side by side, each in its smallest centre", () => {
  const machines = ["Mill 1", "Saw", "Lathe", "Mill 2"];
  const work_centres = [
    { name: "Cutting", machines: [0, 2, 3] },
    { name: "Mill", machines: [0, 3] },
  ];
  const rows = rowsOf({ machines, sequences: machines.map(() => []), work_centres, downtime: [] });
  expect(rows.map(({ line }) => line)).toEqual([0, 3, 1, 2]);
  expect(centresOf(rows)).toEqual([
    { name: "Mill", first: 0, last: 1 },
    { name: "Cutting", first: 3, last: 3 },
  ]);
});
