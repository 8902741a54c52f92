import { LIMITS } from "../../lib/limits";
import { hasRoutes } from "../../lib/shop";
import { familyNames } from "../draft/changeovers";
import type { Reckoning } from "../draft/dates";
import { familyOf, type Draft, type JobRow } from "../draft/draft";
import { arrangeJobs, jobsWithOperations } from "../draft/jobs";
import { sheetOfRecords, type Column, type Sheet } from "../grid/sheet";
import {
  listColumn,
  nameColumn,
  numberColumn,
  referenceCheck,
  textColumn,
  timeColumns,
} from "./columns";
import { momentColumns } from "./moments";

export const jobsSheet = (draft: Draft, reckoning: Reckoning): Sheet =>
  sheetOfRecords<JobRow>({
    label: "Jobs",
    noun: "a job",
    columns: [
      ...(hasRoutes(draft) ? routedColumns : lineColumns)(draft, reckoning),
      ...draft.detailNames.map(detailColumn),
    ],
    rows: draft.jobs,
    limit: hasRoutes(draft) ? LIMITS.jobShopJobs : LIMITS.jobs,
    withRows: (jobs) => ({ ...draft, jobs }),
    arrange: (order) => arrangeJobs(draft, order),
  });

function commonColumns(draft: Draft, reckoning: Reckoning): Column<JobRow>[] {
  const momentColumn = momentColumns(draft, reckoning);
  return [
    momentColumn("Due", "due", { side: "end", least: -Infinity }),
    momentColumn("Release", "release", { side: "start" }),
    numberColumn("Weight", "weight"),
  ];
}

const FAMILY: Column<JobRow> = textColumn("Family", "family");

function lineColumns(draft: Draft, reckoning: Reckoning): Column<JobRow>[] {
  const tables = draft.changeovers.map((table) => new Set(familyNames(table)));
  const familyFault = (job: JobRow) =>
    tables.every((known) => known.has(familyOf(job)))
      ? FAMILY.fault?.(job)
      : `“${familyOf(job)}” has no changeovers.`;
  return [
    nameColumn("Job", draft.jobs),
    ...timeColumns<JobRow>(draft.identical ? ["Time"] : draft.machines.map(({ name }) => name)),
    ...commonColumns(draft, reckoning),
    { ...FAMILY, fault: familyFault },
  ];
}

function routedColumns(draft: Draft, reckoning: Reckoning): Column<JobRow>[] {
  const name = nameColumn<JobRow>("Job", draft.jobs);
  const routed = jobsWithOperations(draft.operations);
  const routeFault = (job: JobRow) =>
    routed.has(job.knownAs)
      ? undefined
      : `“${job.name}” has no route. Give it one under Operations.`;
  return [
    { ...name, fault: (job) => name.fault?.(job) ?? routeFault(job) },
    ...commonColumns(draft, reckoning),
    FAMILY,
    {
      ...listColumn<"after", JobRow>("After", "after", referenceCheck("job", draft.jobs)),
      hint: "The jobs that must be complete before this one starts, such as Frame; Gate.",
    },
  ];
}

const detailColumn = (heading: string): Column<JobRow> => ({
  heading,
  field: `details.${heading}`,
  isText: true,
  isWide: true,
  text: ({ details }) => details.get(heading) ?? "",
  withText(job, text) {
    const details = new Map(job.details).set(heading, text.trim());
    if (!text.trim()) details.delete(heading);
    return { ...job, details };
  },
});
