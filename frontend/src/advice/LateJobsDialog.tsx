import { useState } from "react";
import { Dialog } from "../components/Dialog";
import { count } from "../lib/format";
import { formatDue, formatLateness, latestFirst } from "../lib/lateness";
import { unitOf } from "../lib/time";
import { find } from "../schedule/finding";
import { JobHeading } from "./JobHeading";
import { LongTable } from "./LongTable";
import type { AnswerProps } from "./subject";
import { WhyLateButton } from "./WhyLate";

const FIRST_ROWS = 20;

/** Every late job, the latest first. */
export function LateJobsDialog({ subject: { schedule, instance }, onClose }: AnswerProps) {
  const [search, setSearch] = useState("");
  const unit = unitOf(instance);
  const late = schedule.jobs.filter(({ tardiness }) => tardiness > 0).toSorted(latestFirst);
  const matches = find(schedule, search)?.firsts;
  const names = matches && new Set(matches.map(({ job }) => job));
  const found = late.filter(({ job }) => names?.has(job) ?? true);
  return (
    <Dialog title={count(late.length, "late job")} hint="The latest first." onClose={onClose}>
      {late.length > FIRST_ROWS && (
        <input
          type="text"
          aria-label="Find a late job"
          placeholder="Find a job, customer, product…"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
      )}
      <LongTable
        label="Late jobs"
        noun="job"
        headings={["Job", "Due", "Late by", "Reason"]}
        items={found}
        first={FIRST_ROWS}
      >
        {(outcome) => (
          <>
            <JobHeading outcome={outcome} />
            <td data-label="due">{formatDue(outcome, unit)}</td>
            <td data-label="late by" className="faulty">
              {formatLateness(outcome, unit)}
            </td>
            <td>
              <WhyLateButton job={outcome.job} />
            </td>
          </>
        )}
      </LongTable>
      {found.length === 0 && <p className="muted">No late job matches.</p>}
    </Dialog>
  );
}
