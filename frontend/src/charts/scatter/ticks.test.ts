import { expect, test } from "vitest";
import { roundTicks } from "./ticks";

const roomFor = (label: string) => 7 * label.length + 12;

test.each([
  [106_500_000, 116_200_000, 160, "110M 115M"],
  [103_500, 111_000, 200, "104K 106K 108K 110K"],
  [113_724_740, 113_724_750, 200, "113.72474M 113.724745M 113.72475M"],
  [-0.04, 0.31, 120, "0 0.1 0.2 0.3"],
  [950, 2100, 100, "1,000 2,000"],
  [5, 5, 100, ""],
])("from %d to %d in %d pixels, the labels are %s", (from, to, pixels, labels) => {
  expect(roundTicks([from, to], pixels, roomFor).ticktext.join(" ")).toBe(labels);
});
