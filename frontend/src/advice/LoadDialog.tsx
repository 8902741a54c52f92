import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { loadQuery } from "../api/advice";
import type { LoadPeriodKind } from "../api/types";
import { Dialog } from "../components/Dialog";
import { Waiting } from "../components/Loaded";
import { ErrorNotice } from "../components/Notice";
import { Toggle } from "../components/Toggle";
import { LIMITS } from "../lib/limits";
import { unitOf } from "../lib/time";
import { LoadChart } from "./LoadChart";
import { MEASURES, type Measure } from "./loadShares";
import type { AnswerProps } from "./subject";

const EXPLANATIONS: Record<Measure, string> = {
  busy: "The percentage of its available time that goes to work and changeovers.",
  changeover: "The percentage of its available time that goes to changeovers.",
  downtime:
    "The percentage of the shop’s working time for which its machines are down or off shift.",
};

/** How full each work centre is, and which is the bottleneck. */
export function LoadDialog({ subject: { run, choice, instance }, onClose }: AnswerProps) {
  const [period, setPeriod] = useState<LoadPeriodKind>();
  const [measure, setMeasure] = useState<Measure>("busy");
  const query = useQuery({
    ...loadQuery(run.id, choice, period),
    placeholderData: keepPreviousData,
  });
  const { data: load } = query;
  const shown = period ?? load?.period;
  const hasTooManyDays = load?.period === "week" && 7 * load.periods.length > LIMITS.loadPeriods;
  return (
    <Dialog isWide title="Load by work centre" onClose={onClose}>
      {load && <strong>{load.summary}</strong>}
      {shown && (
        <div className="row spread">
          <Toggle label="Show" options={MEASURES} value={measure} onChange={setMeasure} />
          {shown !== "even" && !hasTooManyDays && (
            <Toggle
              label="By"
              options={{ day: "Day", week: "Week" }}
              value={shown}
              onChange={setPeriod}
            />
          )}
        </div>
      )}
      <ErrorNotice error={query.failureReason} />
      {query.isPending && <Waiting>Adding up…</Waiting>}
      {load && (
        <>
          <LoadChart load={load} measure={measure} unit={unitOf(instance)} />
          <p className="hint">{EXPLANATIONS[measure]} A hatched field has no time available.</p>
        </>
      )}
    </Dialog>
  );
}
