import { useEffect, useEffectEvent, useMemo, useRef } from "react";
import type { ScheduleDetail } from "../api/types";
import { extent, type Range } from "../charts/geometry";
import type { Found } from "./finding";
import type { Picked } from "./JobRow";
import type { Zooming } from "./ZoomButtons";
import { zoomAround, zoomShowing } from "./zooming";

/**
 * Brings the picked job, or else the first that is found, into the Gantt chart's view.
 * `chart` is a ref for the chart's place on the page, and `sought` is for its rows.
 */
export function useReveal(
  { operations }: ScheduleDetail,
  found: Found | undefined,
  picked: Picked | undefined,
  { whole: [, end], zoom, onZoom }: Zooming & { whole: Range },
) {
  const chart = useRef<HTMLDivElement>(null);
  const { job, id }: Partial<Picked> = picked ?? found?.firsts[0] ?? {};
  const route = useMemo(() => operations.filter((each) => each.job === job), [operations, job]);
  const span = () => extent(route.flatMap((step) => [step.start, step.end]));
  const machine = (route.find((step) => step.id === id) ?? route[0])?.machine;

  const sought = useMemo(
    () => (machine === undefined || picked?.inChart ? undefined : { job, machine }),
    [picked, job, machine],
  );
  const showTime = useEffectEvent(() => onZoom(zoomShowing(span(), zoom, end)));
  useEffect(() => sought && showTime(), [sought]);

  // Not for a job that is only found, as the page would scroll away from the field while one types.
  useEffect(() => {
    if (picked && !picked.inChart) chart.current?.scrollIntoView({ block: "nearest" });
  }, [picked]);

  return { chart, sought, zoomToPicked: () => onZoom(zoomAround(span(), end)) };
}
