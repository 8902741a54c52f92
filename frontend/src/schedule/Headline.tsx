import type { ScheduleDetail } from "../api/types";
import { totalsOf } from "../lib/totals";
import { compareTotals } from "./gains";
import type { Yardstick } from "./useYardstick";

interface Props {
  schedule: ScheduleDetail | undefined;
  yardstick: Yardstick | undefined;
  isSuggested: boolean;
  unit: string | undefined;
}

/** What a schedule gains and loses against its yardstick, in one sentence. */
export function Headline({ schedule, yardstick, isSuggested, unit }: Props) {
  return (
    <output className="gains muted">
      {isSuggested && "Suggested. "}
      {schedule && yardstick?.totals && (
        <>
          Against {yardstick.name}:{" "}
          <strong>{compareTotals(totalsOf(schedule), yardstick.totals, unit)}</strong>.
        </>
      )}
    </output>
  );
}
