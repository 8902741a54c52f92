import "../replan/replan.css";
import { CalendarSearch, Check } from "lucide-react";
import type { DeliveryReply } from "../api/types";
import { Dialog } from "../components/Dialog";
import { ErrorNotice, Spinner } from "../components/Notice";
import { listSome } from "../lib/format";
import { formatDate, formatTime } from "../lib/time";
import { Entry } from "../replan/Entry";
import { ReportFields } from "../replan/ReportFields";
import { withReport } from "../replan/reports";
import type { AnswerProps } from "./subject";
import { useDelivery } from "./useDelivery";

/** The earliest date for a new order, and the way to take the plan that achieves it. */
export function DeliveryDialog({ subject, onClose }: AnswerProps) {
  const { plan, form, faults, change, ask, isAsking, answer, isAccepting, refusal } =
    useDelivery(subject);
  const entry = (name: "at" | "freeze") => ({
    plan,
    value: form[name],
    fault: faults.get(name),
    onChange: (value: string) => change({ [name]: value }),
  });
  const otherFault = faults.get("");
  return (
    <Dialog
      title="When could we deliver?"
      hint="The earliest date found that makes no other job late, and no late job later."
      onClose={onClose}
    >
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          ask();
        }}
      >
        {form.reports.map((report) => (
          <ReportFields
            key={report.key}
            report={report}
            plan={plan}
            now={undefined}
            faults={faults}
            isNew={false}
            onChange={(changed) => change({ reports: [changed] })}
            onRemove={() => change({ reports: withReport([], "added") })}
          />
        ))}
        <div className="entries">
          <Entry {...entry("at")} field={{ label: "Now", type: "moment" }} />
          <Entry
            {...entry("freeze")}
            field={{ label: "Freeze the next", type: "length", unless: "0" }}
          />
        </div>
        <div className="offer">
          <button className={answer ? "button" : "button primary"} aria-disabled={isAsking}>
            {isAsking ? <Spinner /> : <CalendarSearch />} Find the date
          </button>
          <p className="hint">All is taken to have gone to plan until now. Nothing is stored.</p>
        </div>
        <ErrorNotice error={otherFault ? { message: otherFault } : null} />
      </form>
      {answer && (
        <section ref={reveal} className="stack quote" aria-label="The date">
          <Quote quote={answer.quote} unit={plan.unit} />
          <div className="offer">
            <button className="button primary" disabled={isAccepting} onClick={answer.accept}>
              {isAccepting ? <Spinner /> : <Check />} Accept this date
            </button>
            <p className="hint">
              Opens the plan with this job in it. The shop works to it once you press “Use this
              plan”.
            </p>
          </div>
          <ErrorNotice title="The job could not be added" error={refusal} />
        </section>
      )}
    </Dialog>
  );
}

function reveal(answer: HTMLElement | null) {
  answer?.scrollIntoView({ block: "nearest" });
}

function Quote({ quote, unit }: { quote: DeliveryReply; unit: string | undefined }) {
  const { completion, completion_date, summary, notes, delayed } = quote;
  return (
    <output>
      <strong className="quoted-date">
        {completion_date ? formatDate(completion_date) : `At ${formatTime(completion, unit)}`}
      </strong>
      <span>{[summary, ...notes].join(" ")}</span>
      {delayed.length > 0 && <span className="hint">Ending later: {listSome(delayed)}.</span>}
    </output>
  );
}
