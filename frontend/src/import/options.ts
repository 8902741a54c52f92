/** The user's answers and corrections, as the API's import options. */

import type { Calendar, ImportOptions, Question } from "../api/types";
import { WEEKDAYS } from "../calendar/usual";

export type OptionName = keyof ImportOptions;

/** These decide which cells make which column, so the columns' roles do not outlast them. */
const FRAMING: string[] = ["sheet", "header_row", "layout", "separator"] satisfies OptionName[];

const LISTS = ["roles", "uses", "units", "keys", "capacities"] satisfies OptionName[];

const keyOf = (entry: string) => entry.slice(0, entry.lastIndexOf("="));

export const changesFrame = (option: string) => FRAMING.includes(option);

/** The VALUE of a key's entry in a list of KEY=VALUE. */
export const entryFor = (entries: string[] | undefined, key: string) =>
  entries?.find((entry) => keyOf(entry) === key)?.slice(key.length + 1);

const isList = (name: string): name is (typeof LISTS)[number] =>
  LISTS.some((list) => list === name);

/** In a list, a value is KEY=VALUE and replaces that key's. An empty value unsets. */
export function withOption(options: ImportOptions, name: string, value: string): ImportOptions {
  if (isList(name)) {
    const others = (options[name] ?? []).filter((entry) => keyOf(entry) !== keyOf(value));
    return { ...options, [name]: value.endsWith("=") ? others : [...others, value] };
  }
  const forgotten = changesFrame(name) && { roles: [], units: [], keys: [] };
  return { ...options, ...forgotten, [name]: value || undefined };
}

/** An answer takes the place of the question's other choices, even of one with another key. */
export function withAnswer(options: ImportOptions, question: Question, value: string) {
  const { option: name, choices } = question;
  if (!isList(name)) return withOption(options, name, value);
  const others = options[name]?.filter((entry) => !choices.some((each) => each.value === entry));
  if (name === "keys") return { ...options, keys: [...(others ?? []), value] };
  return withOption({ ...options, [name]: others }, name, value);
}

export function withSheetUse(options: ImportOptions, sheet: string, use: string): ImportOptions {
  const uses = options.uses?.filter((entry) => keyOf(entry) !== sheet);
  if (use === "times") return withOption({ ...options, uses }, "sheet", sheet);
  const freed = options.sheet === sheet ? withOption(options, "sheet", "") : options;
  return withOption(freed, "uses", `${sheet}=${use}`);
}

export function answerTo(question: Question, options: ImportOptions): string | null {
  const given = options[question.option as OptionName];
  if (!Array.isArray(given)) return given == null ? question.assumed : String(given);
  const key = keyOf(question.choices[0]?.value ?? "");
  const chosen = given.find((entry) => question.choices.some(({ value }) => value === entry));
  return chosen ?? given.find((entry) => keyOf(entry) === key) ?? question.assumed;
}

export function calendarOptions(calendar: Calendar): ImportOptions {
  const { start, zone, days = WEEKDAYS, hours = [], breaks = [], holidays = [] } = calendar;
  const working_week = [days.join(), ...hours].join(" ");
  return { start, zone, working_week, breaks: stated(breaks), holidays: stated(holidays) };
}

/** A form cannot send an empty list, and one that is left out would be filled by a mapping. */
const stated = (list: string[]) => (list.length > 0 ? list : [""]);

/** The server's words, without the clauses that name an option: the page has controls instead. */
export function plainWords(text: string): string {
  const clauses = text.split(/(?<=;|\.) /).filter((clause) => !namesAnOption(clause));
  return clauses.join(" ").replace(/;$/, "");
}

export const namesAnOption = (text: string) => /\bthe option '\w+'/i.test(text);
