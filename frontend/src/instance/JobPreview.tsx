import type { WrittenDates } from "../api/calendar";
import type { Instance } from "../api/types";
import { formatNumber } from "../lib/format";
import { detailNames, hasRoutes, hasTimesPerMachine, type AnyJob, type Step } from "../lib/shop";
import { PREVIEW_ROWS, PreviewTable, unlessUsual, type Column } from "./PreviewTable";
import { usePreviewDates } from "./usePreviewDates";

/** The first jobs, as they were read. */
export function JobPreview({ instance }: { instance: Instance }) {
  const dates = usePreviewDates(instance.calendar, instance.jobs.slice(0, PREVIEW_ROWS), []);
  return (
    <PreviewTable
      label="The first jobs"
      noun="job"
      columns={columnsOf(instance, dates)}
      rows={instance.jobs}
    />
  );
}

function columnsOf(instance: Instance, dates: WrittenDates): Column<AnyJob>[] {
  const { jobs } = instance;
  const optional = (heading: string, cell: Column<AnyJob>["cell"], usual?: number) =>
    unlessUsual(jobs, { heading, cell }, usual);
  return [
    { heading: "Job", cell: (job) => job.name },
    ...(hasRoutes(instance) ? [ROUTE] : []),
    ...optional("Due", ({ due, promised }) =>
      due == null ? null : (dates.end(due, promised) ?? due),
    ),
    ...optional("Release", ({ release }) => (release ? (dates.start(release) ?? release) : null)),
    ...optional("Weight", (job) => job.weight ?? 1, 1),
    ...optional("Family", (job) => job.family),
    ...optional("After", (job) => ("route" in job && job.after?.join(", ")) || null),
    ...(hasRoutes(instance) ? [] : timeColumns(instance)),
    ...detailNames(jobs.slice(0, PREVIEW_ROWS)).map((heading) => ({
      heading,
      cell: ({ details = {} }: AnyJob) => new Map(Object.entries(details)).get(heading),
    })),
  ];
}

function timeColumns(instance: Instance): Column<AnyJob>[] {
  return (hasTimesPerMachine(instance) ? instance.machines : ["Time"]).map((heading, machine) => ({
    heading,
    cell(job) {
      if ("route" in job) return null;
      return Array.isArray(job.processing) ? job.processing[machine] : job.processing;
    },
  }));
}

const ROUTE: Column<AnyJob> = {
  heading: "Route",
  isText: true,
  cell: (job) => ("route" in job ? job.route.map(describeStep).join(" → ") : null),
};

/** Such as "Cut: Saw (3) or Laser (2), wait 8". */
function describeStep({ name, times, wait, done }: Step): string {
  if (done) return `${name ?? Object.keys(times).join(" or ")} (done)`;
  const choices = Object.entries(times).map(([place, time]) => `${place} (${formatNumber(time)})`);
  return [name && `${name}: `, choices.join(" or "), wait && `, wait ${formatNumber(wait)}`]
    .filter(Boolean)
    .join("");
}
