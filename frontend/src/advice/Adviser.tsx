import "./advice.css";
import { ChartColumn, ClockAlert, PackagePlus } from "lucide-react";
import { createContext, use, useState, type ReactNode } from "react";
import { count } from "../lib/format";
import { DeliveryDialog } from "./DeliveryDialog";
import { LateJobsDialog } from "./LateJobsDialog";
import { LoadDialog } from "./LoadDialog";
import type { Subject } from "./subject";
import { WhyDialog } from "./WhyDialog";
import { AskWhyLate } from "./WhyLate";

const DIALOGS = { late: LateJobsDialog, load: LoadDialog, delivery: DeliveryDialog };
type Topic = keyof typeof DIALOGS;

const Ask = createContext<((topic: Topic) => void) | undefined>(undefined);

/**
 * Answers the questions that are asked within it, each in a dialog. An answer stays with the
 * schedule that it was asked about, even if the search replaces that one meanwhile.
 */
export function Adviser({ subject, children }: { subject: Subject; children: ReactNode }) {
  const [asked, setAsked] = useState<{ subject: Subject; topic: Topic }>();
  // It can open on top of the list of late jobs.
  const [why, setWhy] = useState<{ subject: Subject; job: string }>();
  const Answer = asked && DIALOGS[asked.topic];
  return (
    <Ask value={(topic) => setAsked({ subject, topic })}>
      <AskWhyLate value={(job) => setWhy({ subject: asked?.subject ?? subject, job })}>
        {children}
        {Answer && <Answer subject={asked.subject} onClose={() => setAsked(undefined)} />}
        {why && <WhyDialog {...why} onClose={() => setWhy(undefined)} />}
      </AskWhyLate>
    </Ask>
  );
}

/** The buttons that ask the `Adviser` around them. */
export function Questions({ schedule }: Pick<Subject, "schedule">) {
  const ask = use(Ask);
  const late = schedule.jobs.filter(({ tardiness }) => tardiness > 0).length;
  const button = (topic: Topic, icon: ReactNode, label: string) => (
    <button className="button small" aria-haspopup="dialog" onClick={() => ask?.(topic)}>
      {icon} {label}
    </button>
  );
  return (
    <fieldset className="row schedule-questions" aria-label="Questions about this schedule">
      {late > 0 &&
        button(
          "late",
          <ClockAlert />,
          `Why ${late === 1 ? "is" : "are"} ${count(late, "job")} late?`,
        )}
      {button("load", <ChartColumn />, "Where is the bottleneck?")}
      {button("delivery", <PackagePlus />, "When could we deliver?")}
    </fieldset>
  );
}
