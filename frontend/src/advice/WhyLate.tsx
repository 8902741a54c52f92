import { createContext, use } from "react";

/** Asks why a job is late in the schedule that is shown. */
export const AskWhyLate = createContext<((job: string) => void) | undefined>(undefined);

/** Shows nothing outside a schedule that can answer. */
export function WhyLateButton({ job }: { job: string }) {
  const ask = use(AskWhyLate);
  if (!ask) return null;
  return (
    <button
      className="button small"
      aria-label={`Why is ${job} late?`}
      aria-haspopup="dialog"
      onClick={(event) => {
        event.stopPropagation(); // a click on the job's row would pick it
        ask(job);
      }}
    >
      Why?
    </button>
  );
}
