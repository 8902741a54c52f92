import type { ScheduleDetail } from "../api/types";
import { count, formatNumber } from "../lib/format";
import { formatDuration, formatSpan } from "../lib/spans";
import { totalsOf, type Totals } from "../lib/totals";

/** Twelve digits count, as sums of decimals are not exact. */
const minus = (a: number, b: number) =>
  Number((Number(a.toPrecision(12)) - Number(b.toPrecision(12))).toPrecision(9));

/**
 * What customers feel comes first, as in "4 fewer late jobs (1 instead of 5), 3 days less lateness
 * in all, finishes 6 hours later, 2 h more changeover time".
 */
export function compareTotals(ours: Totals, theirs: Totals, unit: string | undefined): string {
  const gain = (name: Exclude<keyof Totals, "isDated">) => minus(theirs[name], ours[name]);
  const [late, lateness] = [gain("lateJobs"), gain("lateness")];
  const [end, changeovers] = [gain("end"), gain("changeovers")];
  const worked = (amount: number) => formatSpan(Math.abs(amount), unit);
  const felt = ours.isDated ? (amount: number) => formatDuration(Math.abs(amount)) : worked;
  const counts = `${formatNumber(ours.lateJobs)} instead of ${formatNumber(theirs.lateJobs)}`;
  return [
    late && `${count(Math.abs(late), `${late > 0 ? "fewer" : "more"} late job`)} (${counts})`,
    lateness && `${felt(lateness)} ${lateness > 0 ? "less" : "more"} lateness in all`,
    end ? `finishes ${felt(end)} ${end > 0 ? "sooner" : "later"}` : "finishes at the same time",
    changeovers && `${worked(changeovers)} ${changeovers > 0 ? "less" : "more"} changeover time`,
  ]
    .filter(Boolean)
    .join(", ");
}

type Outcomes = Pick<ScheduleDetail, "jobs">;

export const describeGains = (ours: Outcomes, theirs: Outcomes, unit: string | undefined) =>
  compareTotals(totalsOf(ours), totalsOf(theirs), unit);
