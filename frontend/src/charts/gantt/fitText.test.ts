import { expect, test } from "vitest";
import { fitText } from "./fitText";

test.each([
  ["Oak staircase", 13, 2, ["Oak staircase"]],
  ["Oak staircase", 10, 2, ["Oak", "staircase"]],
  ["Oak staircase", 10, 1, ["Oak stair…"]],
  ["Office wall panels", 8, 2, ["Office", "wall pa…"]],
  ["Wardrobes", 6, 3, ["Wardr…"]],
  ["Wardrobes", 4, 3, []],
  ["J123", 3, 3, []],
])("%s in %d letters on %d lines", (text, letters, lines, expected) => {
  expect(fitText(text, lines, (line) => line.length <= letters)).toEqual(expected);
});
