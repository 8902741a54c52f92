import { useQuery } from "@tanstack/react-query";
import { ShieldCheck } from "lucide-react";
import { useLocation } from "wouter";
import { startProtection, whyQuery } from "../api/advice";
import type { Explanation } from "../api/types";
import { Dialog } from "../components/Dialog";
import { Waiting } from "../components/Loaded";
import { ErrorNotice, Notice, Spinner } from "../components/Notice";
import { formatShare } from "../lib/format";
import { formatDue } from "../lib/lateness";
import { useAction } from "../lib/once";
import { limitsAfter } from "../lib/runs";
import { formatSpan } from "../lib/spans";
import { unitOf } from "../lib/time";
import { presentOf } from "../plans/present";
import { Chain } from "./Chain";
import type { AnswerProps, Subject } from "./subject";
import { describeDetails } from "./wording";

/** What held a late job, and the way to have it on time. */
export function WhyDialog({ subject, job, onClose }: AnswerProps & { job: string }) {
  const { run, choice, schedule, instance } = subject;
  const { data: why, failureReason, isPending } = useQuery(whyQuery(run.id, choice, job));
  const unit = unitOf(instance);
  const outcome = schedule.jobs.find((each) => each.job === job);
  const facts = outcome && [describeDetails(outcome), `due ${formatDue(outcome, unit)}`];
  return (
    <Dialog
      title={`Why is ${job} late?`}
      hint={facts?.filter(Boolean).join(" · ")}
      onClose={onClose}
    >
      <ErrorNotice error={failureReason} />
      {isPending && <Waiting>Following it back…</Waiting>}
      {why && (
        <>
          <p>{why.summary}</p>
          {why.hopeless ? (
            <Notice>
              <strong>No order of the work can make it on time.</strong> It needs a later date, an
              earlier start or less work.
            </Notice>
          ) : (
            <Protect subject={subject} job={job} />
          )}
          <Causes why={why} unit={unit} />
          <Chain links={why.chain} unit={unit} />
        </>
      )}
    </Dialog>
  );
}

function Protect({ subject, job }: { subject: Subject; job: string }) {
  const { run, choice, schedule, instance } = subject;
  const [, navigate] = useLocation();
  const protect = useAction({
    mutationFn: () => startProtection(run.id, choice, job, { ...limitsAfter(run), seed: run.seed }),
    onSuccess: ({ id }) => navigate(`/runs/${id}`),
  });
  const isUnderWay = Boolean(presentOf(schedule, instance)?.time);
  return (
    <>
      <div className="offer">
        <button
          className="button primary"
          disabled={protect.isPending}
          onClick={() => protect.mutate()}
        >
          {protect.isPending ? <Spinner /> : <ShieldCheck />} Make it on time
        </button>
        <p className="hint">
          Searches again with it protected, and shows who pays. This schedule stays as it is.
          {isUnderWay && (
            <strong>
              {" "}
              If work on it has begun, replan first: this takes all work as still to do.
            </strong>
          )}
        </p>
      </div>
      <ErrorNotice title="It could not be made on time" error={protect.error} />
    </>
  );
}

function Causes({ why, unit }: { why: Explanation; unit: string | undefined }) {
  if (why.causes.length === 0) return null;
  return (
    <section>
      <h3>Where the {unit && "working "}time goes</h3>
      <dl className="causes">
        {why.causes.map(({ cause, label, time }) => (
          <div key={cause} data-cause={cause}>
            <dt>{label}</dt>
            <dd aria-hidden>
              <span style={{ width: `${(100 * time) / why.completion}%` }} />
            </dd>
            <dd>{formatSpan(time, unit)}</dd>
            <dd className="muted">{formatShare(time / why.completion)}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
