import { expect, test } from "vitest";
import { barBeside } from "./walk";

const [a, b] = [
  { row: 0, start: 0, end: 2 },
  { row: 0, start: 6, end: 10 },
];
const [c, d] = [
  { row: 2, start: 0, end: 3 },
  { row: 2, start: 4, end: 30 },
];
const rows = [[a, b], [], [c, d]];

test("left and right stay in the row, and stop at its ends", () => {
  expect(barBeside(rows, a, "later")).toBe(b);
  expect(barBeside(rows, b, "earlier")).toBe(a);
  expect(barBeside(rows, a, "earlier")).toBeUndefined();
});

test("up and down skip an idle machine, and keep to the time", () => {
  expect(barBeside(rows, b, "down")).toBe(d);
  expect(barBeside(rows, c, "up")).toBe(a);
  expect(barBeside(rows, d, "down")).toBeUndefined();
});
