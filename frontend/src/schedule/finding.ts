/** Finding jobs by what a planner knows of them: a name, a customer, a product. */

import type { ScheduleDetail, ScheduledOperation } from "../api/types";

type Searched = Pick<ScheduleDetail, "operations" | "jobs">;

export interface Found {
  /** The entries of `sequences` that match. */
  ids: ReadonlySet<string>;
  /** The first operation that matches of each job: the job of that very name, then by start. */
  firsts: ScheduledOperation[];
}

/** Without case or accents, so that "muller" finds "Müller". */
const plain = (text: string) => text.normalize("NFD").replaceAll(/\p{M}/gu, "").toLowerCase();

/** An operation matches if it, or its job, mentions every word. Undefined without any word. */
export function find({ operations, jobs }: Searched, search: string): Found | undefined {
  const words = plain(search).split(/\s+/).filter(Boolean);
  if (words.length === 0) return undefined;
  const lacking = new Map(
    jobs.map(({ job, details = {} }) => [job, notIn([job, ...Object.values(details)], words)]),
  );
  const matches = operations
    .filter(({ job, id, name, family }) => {
      const rest = lacking.get(job) ?? words;
      return rest.length === 0 || notIn([id, name, family], rest).length === 0;
    })
    .toSorted((a, b) => a.start - b.start);
  const firsts = [...Map.groupBy(matches, ({ job }) => job).values()].flatMap(
    ([first]) => first ?? [],
  );
  const isNamed = ({ job }: ScheduledOperation) => Number(plain(job) === words.join(" "));
  return {
    ids: new Set(matches.map(({ id }) => id)),
    firsts: firsts.toSorted((a, b) => isNamed(b) - isNamed(a)),
  };
}

function notIn(texts: (string | null | undefined)[], words: string[]): string[] {
  const text = plain(texts.join("\n"));
  return words.filter((word) => !text.includes(word));
}
