import { ChevronLeft, ChevronRight } from "lucide-react";
import { useDeferredValue, useMemo } from "react";
import type { ScheduleDetail } from "../api/types";
import { count, formatNumber } from "../lib/format";
import { sharedState } from "../lib/sharedState";
import { find, type Found } from "./finding";
import type { JobActions } from "./JobRow";

/** The chart and the table each have a field for it. */
const useSearch = sharedState("");

/** What the search finds in a schedule. Undefined while nothing is searched for. */
export function useFound(schedule: ScheduleDetail): Found | undefined {
  const search = useDeferredValue(useSearch()[0]);
  return useMemo(() => find(schedule, search), [schedule, search]);
}

interface Props extends Pick<JobActions, "picked" | "onPick"> {
  label: string;
  schedule: ScheduleDetail;
  found: Found | undefined;
}

/** The search's field. Enter and the arrows pick the found jobs in turn. */
export function JobFinder({ label, schedule, found, picked, onPick }: Props) {
  const [search, setSearch] = useSearch();
  const firsts = found?.firsts ?? [];
  const at = firsts.findIndex(({ job }) => job === picked?.job);

  function step(by: 1 | -1) {
    // `found` lags behind quick typing, and behind a scanner that ends with Enter.
    const jobs = find(schedule, search)?.firsts ?? [];
    const from = jobs.findIndex(({ job }) => job === picked?.job);
    const next = jobs.at((by > 0 ? from + 1 : Math.max(from, 0) - 1) % jobs.length);
    if (next && next.job !== picked?.job) onPick({ job: next.job, id: next.id });
  }

  function change(text: string) {
    setSearch(text);
    if (picked) onPick(picked); // lets go of it, as its route would hide what is found
  }

  return (
    <div className="row job-finder">
      <input
        type="search"
        aria-label={label}
        placeholder="Find a job, customer, product…"
        value={search}
        onChange={({ target }) => change(target.value)}
        onKeyDown={({ key, shiftKey }) => key === "Enter" && step(shiftKey ? -1 : 1)}
      />
      {firsts.length > 0 && (
        <div className="toggle">
          <button className="button small" aria-label="Previous found job" onClick={() => step(-1)}>
            <ChevronLeft />
          </button>
          <button className="button small" aria-label="Next found job" onClick={() => step(1)}>
            <ChevronRight />
          </button>
        </div>
      )}
      <span className="hint" aria-live="polite">
        {found &&
          `${at < 0 ? "" : `${formatNumber(at + 1)} of `}${count(firsts.length, "job")} found`}
      </span>
    </div>
  );
}
