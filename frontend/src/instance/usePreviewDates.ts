import { useQuery } from "@tanstack/react-query";
import { NO_DATES, writtenDatesQuery, type WrittenDates } from "../api/calendar";

const AWAITED: WrittenDates = { start: () => "…", end: () => "…" };

/** The dates of a preview's rows, with a placeholder until the server has written them. */
export function usePreviewDates(...shown: Parameters<typeof writtenDatesQuery>): WrittenDates {
  const { data, isPending } = useQuery(writtenDatesQuery(...shown));
  return data ?? (isPending ? AWAITED : NO_DATES);
}
