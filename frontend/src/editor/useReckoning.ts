import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useMemo } from "react";
import { useSettled } from "../lib/useSettled";
import { AS_STORED, questionOf, reckon } from "./draft/dates";
import type { Draft } from "./draft/draft";

const PAUSE_MILLISECONDS = 200; // typing the year 2027 passes through the years 2, 20 and 202

/** The server's answer to the draft, a moment behind it, or its reason to refuse a calendar. */
export function useReckoning(draft: Draft) {
  const settled = useSettled(draft, PAUSE_MILLISECONDS);
  const question = useMemo(() => questionOf(settled), [settled]);
  const { data: reckoning = AS_STORED, error: calendarFault } = useQuery({
    queryKey: ["reckoning", question],
    queryFn: () => reckon(question),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  return { reckoning, calendarFault };
}
