import { shorten } from "../../lib/format";

/** With the ellipsis. Anything shorter says nothing, or reads as another job: "J1…" for J12. */
const MIN_SHORTENED = 5;

/**
 * Break `text` between words into at most `maxLines` lines that each fit, and shorten what is left
 * over. Gives no lines if too little would remain.
 */
export function fitText(text: string, maxLines: number, fits: (line: string) => boolean): string[] {
  if (fits(text)) return [text];
  const words = text.split(" ");
  const taken = words.findIndex((_, at) => !fits(words.slice(0, at + 1).join(" ")));
  if (maxLines > 1 && taken > 0) {
    const rest = fitText(words.slice(taken).join(" "), maxLines - 1, fits);
    if (rest.length > 0) return [words.slice(0, taken).join(" "), ...rest];
  }
  let length = MIN_SHORTENED - 1;
  while (fits(shorten(text, length + 1))) length++;
  return length < MIN_SHORTENED ? [] : [shorten(text, length)];
}
