/** Which part of a schedule the report and the workbook show, and the query that asks for it. */

import type { Instance, ScheduleDetail, WorkingPeriod } from "../api/types";
import { detailNames, hasRoutes } from "../lib/shop";

/** ISO dates. One that is empty leaves that end open. */
export interface Days {
  first: string;
  last: string;
}

export interface PrintChoice {
  /** Machines or work centres. None means all. */
  machines: string[];
  days: Days;
  /** Undefined means all. */
  columns: string[] | undefined;
  overview: boolean;
}

export const ALL_DAYS: Days = { first: "", last: "" };

export const dayOf = (moment: string) => moment.slice(0, 10);
export const onlyDay = (day: string): Days => ({ first: day, last: day });

export function dayAfter(day: string): string {
  const date = new Date(day);
  date.setUTCDate(date.getUTCDate() + 1);
  return dayOf(date.toISOString());
}

/** The first day from `day` on, which may be empty, that has any of the plan's working hours. */
export function nextWorkingDay(periods: WorkingPeriod[], day: string): string | undefined {
  const period = periods.find(({ end_date }) => !day || end_date > `${day}T00:00:00`);
  return period && (dayOf(period.start_date) > day ? dayOf(period.start_date) : day);
}

/** The optional columns that this schedule can fill: their names in a query, and their labels. */
export function optionalColumns(schedule: ScheduleDetail, instance: Instance): [string, string][] {
  const { operations, jobs } = schedule;
  const hasDueDates = jobs.some(({ due }) => due != null);
  const columns: [string, string, boolean][] = [
    ["operation", "Operation", operations.some(({ name }) => name)],
    ["family", "Family", operations.some(({ family }) => family)],
    ["changeover", "Changeover", Boolean(instance.setups)],
    ["end", "End", true],
    ["work", "Work", true],
    ["wait", "Then wait", operations.some(({ wait }) => wait)],
    ["from", "Comes from", hasRoutes(instance)],
    ["to", "Goes to", hasRoutes(instance)],
    ["due", "Job due", hasDueDates],
    ["late", "Late by", hasDueDates],
  ];
  return [
    ...columns.filter(([, , isFilled]) => isFilled),
    ...detailNames(instance.jobs).map((name) => [`details.${name}`, name] as const),
  ].map(([key, label]) => [key, label]);
}

export function printQuery({ machines, days, columns, overview }: PrintChoice): string {
  const query = new URLSearchParams();
  for (const machine of machines) query.append("machine", machine);
  if (days.first) query.set("first_day", days.first);
  if (days.last) query.set("last_day", days.last);
  for (const column of columns?.length === 0 ? ["none"] : (columns ?? [])) {
    query.append("column", column);
  }
  query.set("overview", String(overview));
  return query.toString();
}
