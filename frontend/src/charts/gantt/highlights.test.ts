import { expect, test } from "vitest";
import { hatching } from "./highlights";

test.each([2, 15, 300])("hatching stays inside a box that is %i wide, at 45 degrees", (width) => {
  const lines = hatching({ x: 10.5, y: 40, width, height: 20 });
  expect(lines.length).toBeGreaterThanOrEqual((width + 20) / 7 - 1);
  for (const [from, to] of lines) {
    expect(from.x - to.x).toBeCloseTo(to.y - from.y);
    expect([to.x >= 10.5, from.x <= 10.5 + width, from.y >= 40, to.y <= 60]).not.toContain(false);
  }
});
