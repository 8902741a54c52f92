/** The calendar to offer: the one that was last used in this browser, starting today. */

import type { Calendar } from "../api/types";
import { shopMoment } from "../lib/shopClock";

export const WEEKDAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"] as const;

const KEY = "calendar";
const OFFICE_WEEK: Calendar = {
  unit: "minutes",
  days: WEEKDAYS.slice(0, 5),
  hours: ["08:00-16:00"],
};

export const today = (zone?: string | null) => shopMoment(zone).slice(0, 10);

export function usualCalendar(): Calendar {
  try {
    const last: Partial<Calendar> = JSON.parse(localStorage.getItem(KEY) ?? "{}");
    return { ...OFFICE_WEEK, ...last, start: today(last.zone) };
  } catch {
    return { ...OFFICE_WEEK, start: today() }; // storage is switched off
  }
}

export function rememberCalendar(calendar: Calendar): void {
  try {
    localStorage.setItem(KEY, JSON.stringify(calendar));
  } catch {
    // Storage is off or full, which only costs some typing next time.
  }
}
