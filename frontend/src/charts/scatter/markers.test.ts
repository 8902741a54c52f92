import { expect, test } from "vitest";
import { fitRange } from "../geometry";
import { lineBetween, overlap, pin, placeLabel, type Box, type Pin } from "./markers";

const area = { width: 600, height: 300 };

test("the axes take in a near marker and leave out a far one", () => {
  expect(fitRange([100, 150], [200, 5000])).toEqual([92, 208]);
});

test("a front of one point is shown with all its markers, or with room around it", () => {
  expect(fitRange([100], [200])).toEqual([92, 208]);
  expect(fitRange([0], [])).toEqual([-1, 1]);
});

test("a marker in view stays where it is", () => {
  expect(pin({ x: 3, y: 4 }, [{ x: 3, y: 4 }], area)).toEqual({ x: 3, y: 4 });
});

test.each([
  [
    { x: 9000, y: 150 },
    { x: 590, y: 150, bearing: 90 },
  ],
  [
    { x: 300, y: -9000 },
    { x: 300, y: 10, bearing: 0 },
  ],
  [
    { x: 9000, y: -9000 },
    { x: 590, y: 10, bearing: 45 },
  ],
])("a marker at %o is held at the edge, pointing out", (marker, expected) => {
  expect(pin(marker, [], area)).toEqual(expected);
});

test.each([
  { x: 9000, y: -9000 },
  { x: 300, y: 150 },
  { x: 1, y: 299 },
])("six labels at %o stay in view and clear of each other", (place) => {
  const markers: Pin[] = [];
  while (markers.length < 6) markers.push(pin(place, markers, area));
  const labels: Box[] = [];
  for (const marker of markers) {
    const label = placeLabel(marker, 80, area, { labels, lines: [], markers, dots: [] });
    expect(labels.filter((other) => overlap(label, other))).toEqual([]);
    expect(Math.abs(label.x - 300)).toBeLessThanOrEqual(260);
    expect(Math.abs(label.y - 150)).toBeLessThanOrEqual(141);
    labels.push(label);
  }
});

test("a label keeps off another's line", () => {
  const marker = { x: 300, y: 150 };
  const taken = { labels: [], lines: [], markers: [marker], dots: [] };
  const usual = placeLabel(marker, 40, area, taken);
  const lines = lineBetween({ x: usual.x, y: 0 }, { x: usual.x, y: 300 });
  expect(Math.abs(placeLabel(marker, 40, area, { ...taken, lines }).x - usual.x)).toBeGreaterThan(
    20,
  );
});
