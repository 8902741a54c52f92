/** Working weeks in words. */

import type { Calendar } from "../api/types";
import type { MachineCalendar } from "../lib/shop";

export type Week = Pick<Calendar, "days" | "hours" | "breaks" | "holidays">;

const capitalised = (day: string) => day.charAt(0).toUpperCase() + day.slice(1);

/** Only what the week states, such as "Mon, Tue · 06:00-14:00". */
export function describeWeek({ days, hours = [], breaks = [], holidays = [] }: MachineCalendar) {
  return [
    days?.map(capitalised).join(", "),
    hours.join(", "),
    breaks.length > 0 && `breaks ${breaks.join(", ")}`,
    holidays.length > 0 && `off on ${holidays.join(", ")}`,
  ]
    .filter(Boolean)
    .join(" · ");
}
