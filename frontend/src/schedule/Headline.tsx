import { useQuery } from "@tanstack/react-query";
import { scheduleQuery } from "../api/queries";
import type { ScheduleDetail } from "../api/types";
import { totalsOf } from "../lib/totals";
import type { Yardstick } from "../lib/yardstick";
import { compareTotals } from "./gains";

interface Props {
  runId: string;
  /** Missing while it is loading. */
  schedule: ScheduleDetail | undefined;
  yardstick: Yardstick | undefined;
  isSuggested: boolean;
  unit: string | undefined;
}

/** What a schedule gains and loses against its yardstick, in one sentence. */
export function Headline({ runId, schedule, yardstick, isSuggested, unit }: Props) {
  // It is asked for second, as a large schedule keeps the server busy for seconds.
  const wanted = schedule && !yardstick?.totals ? yardstick?.candidate : undefined;
  const { data: other } = useQuery(scheduleQuery(runId, wanted));
  const theirs = yardstick?.totals ?? (other && totalsOf(other));
  return (
    <output className="gains">
      {isSuggested && "Suggested. "}
      {schedule && yardstick && theirs && (
        <>
          Against {yardstick.name}:{" "}
          <strong>{compareTotals(totalsOf(schedule), theirs, unit)}</strong>.
        </>
      )}
    </output>
  );
}
