import { useQuery } from "@tanstack/react-query";
import { originQuery } from "../api/plans";
import { formatLateness } from "../lib/lateness";
import { unitOf } from "../lib/time";
import { JobHeading } from "./JobHeading";
import { LongTable } from "./LongTable";
import type { Subject } from "./subject";
import { WhyLateButton } from "./WhyLate";
import { formatWhen } from "./wording";

const FIRST_ROWS = 5;

/** In a run that protects a job: the jobs that are late, and later, in this schedule of it. */
export function WhoPays({ run, schedule: { price, jobs }, instance }: Omit<Subject, "choice">) {
  const job = useQuery(originQuery(run)).data?.protected;
  const outcomes = new Map(jobs.map((outcome) => [outcome.job, outcome]));
  const own = job ? outcomes.get(job) : undefined;
  if (!own || !price) return null;
  const unit = unitOf(instance);
  const lateness = formatLateness(own, unit); // possible once its pins are released
  const payers = price.payers.flatMap((payer) => {
    const outcome = outcomes.get(payer.job);
    return outcome ? [{ ...payer, outcome }] : [];
  });
  return (
    <section className="who-pays" aria-label="Who pays">
      <h3>Who pays</h3>
      <p>
        <strong>
          {job} is {lateness ? `${lateness} late` : "on time"}
        </strong>
        , done {own.completion_date ? "" : "at "}
        {formatWhen(own.completion, own.completion_date, unit)}. {price.summary}
      </p>
      {payers.length > 0 && (
        <LongTable
          label="Jobs that pay"
          noun="job"
          headings={["Job", "Was", "Ends later by", "Now late by", "Reason"]}
          items={payers}
          first={FIRST_ROWS}
        >
          {({ outcome, became_late, delay }) => (
            <>
              <JobHeading outcome={outcome} />
              <td data-label="was">{became_late ? "on time" : "late"}</td>
              <td data-label="ends later by">{delay}</td>
              <td data-label="now late by" className="faulty">
                {formatLateness(outcome, unit)}
              </td>
              <td>
                <WhyLateButton job={outcome.job} />
              </td>
            </>
          )}
        </LongTable>
      )}
    </section>
  );
}
