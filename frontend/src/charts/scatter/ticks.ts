/** Ticks at round values, whose labels are short and never touch. */

import type { Range } from "../geometry";

const COMPACT_FROM = 100_000;
const DIGITS = 12; // fewer than a float has, so that a step's multiples come out round
const MOST_TICKS = 50;

const full = new Intl.NumberFormat("en", { maximumSignificantDigits: DIGITS });
const compact = new Intl.NumberFormat("en", {
  maximumSignificantDigits: DIGITS,
  notation: "compact",
});

/** For an axis of this many `pixels`, on which each label needs `roomFor` it. */
export function roundTicks([from, to]: Range, pixels: number, roomFor: (label: string) => number) {
  const { format } = Math.max(-from, to) < COMPACT_FROM ? full : compact;
  const length = to - from;
  for (const step of roundSteps(length / MOST_TICKS, length)) {
    const [first, last] = [Math.ceil(from / step), Math.floor(to / step)];
    const tickvals = Array.from({ length: last - first + 1 }, (_, at) => (first + at) * step);
    const ticktext = tickvals.map((value) => format(value));
    if (ticktext.every((label) => roomFor(label) <= (pixels * step) / length)) {
      return { tickvals, ticktext };
    }
  }
  return { tickvals: [], ticktext: [] };
}

/** 1, 2 and 5 times the powers of ten, from about `least` to beyond `most`. */
function* roundSteps(least: number, most: number) {
  for (
    let power = 10 ** Math.floor(Math.log10(least));
    power > 0 && power < 10 * most;
    power *= 10
  ) {
    yield* [power, 2 * power, 5 * power];
  }
}
