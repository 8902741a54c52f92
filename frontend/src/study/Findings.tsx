import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { Link } from "wouter";
import { resultsQuery } from "../api/studies";
import type { Study, StudyResults } from "../api/types";
import { boxes } from "../charts/boxes";
import { Chart } from "../charts/Chart";
import { Card } from "../components/Card";
import { Choose } from "../components/Choose";
import { Disclosure } from "../components/Disclosure";
import { Waiting } from "../components/Loaded";
import { MeasureNotes } from "../components/MeasureNotes";
import { ErrorNotice } from "../components/Notice";
import { isActive } from "../lib/runs";
import { Attainment } from "./Attainment";
import { Convergence } from "./Convergence";
import { TableCard } from "./TableCard";

/** A study's results so far, for one measure and for one class or all. */
export function Findings({ study }: { study: Study }) {
  const [measure, setMeasure] = useState<string>();
  const [group, setGroup] = useState<string>();
  const { data: results, error } = useQuery(resultsQuery(study, { measure, group }));
  if (error) return <ErrorNotice error={error} />;
  if (!results || (results.measures.length === 0 && isActive(study))) {
    return (
      <Waiting>{isActive(study) ? "Waiting for the first run to finish…" : "Loading…"}</Waiting>
    );
  }
  const { labels, samples, measures, groups } = results;
  const hasFronts = measures.some(({ name }) => name === "hypervolume");
  return (
    <>
      <Failures failures={results.failures} />
      {measures.length === 0 ? (
        <p className="card placeholder">No run has finished.</p>
      ) : (
        <>
          {results.paper.map((table) => (
            <TableCard key={table.title} table={table}>
              {table.rows.length === 0 && (
                <p className="muted">None of its instances is finished.</p>
              )}
            </TableCard>
          ))}
          <Figures figures={results.figures} />
          <div className="row study-filters">
            <Choose
              aria-label="Measure"
              labels={Object.fromEntries(measures.map(({ name, label }) => [name, label]))}
              value={measure ?? results.measure.name}
              onChange={setMeasure}
            />
            <select
              aria-label="Class"
              value={group ?? ""}
              onChange={({ target }) => setGroup(target.value || undefined)}
            >
              <option value="">All classes</option>
              {groups.map((name) => (
                <option key={name} value={name}>
                  {name}
                </option>
              ))}
            </select>
          </div>
          <div className="study-columns">
            <TableCard table={results.by_group} />
            <Card
              title="Spread over the instances"
              hint="A dot is one instance’s mean over the seeds."
            >
              <Chart label="Box plots" draw={boxes(labels, samples, results.measure.label)} />
            </Card>
          </div>
          <TableCard table={results.tests} />
          <TableCard table={results.overview}>
            <Disclosure summary="What the measures mean">
              <MeasureNotes measures={measures} />
            </Disclosure>
          </TableCard>
          {!study.definition.lexicographic && (
            <Convergence study={study} group={group} labels={labels} />
          )}
          {hasFronts && results.objectives.length === 2 && (
            <Attainment key={group} study={study} results={results} group={group} />
          )}
        </>
      )}
      <TableCard table={results.settings} />
    </>
  );
}

function Figures({ figures }: Pick<StudyResults, "figures">) {
  if (figures.length === 0) return null;
  return (
    <Card title="The paper’s figures" hint="Drawn from these runs.">
      <div className="study-columns">
        {figures.map(({ title, svg }, at) => (
          <img
            key={at}
            className="paper-figure"
            alt={title}
            src={`data:image/svg+xml,${encodeURIComponent(svg)}`}
          />
        ))}
      </div>
    </Card>
  );
}

function Failures({ failures }: Pick<StudyResults, "failures">) {
  if (failures.length === 0) return null;
  return (
    <Card title="Runs that failed" hint="They are left out of the results.">
      <ul>
        {failures.map(({ run_id, label, instance, error }) => (
          <li key={run_id}>
            <Link href={`/runs/${run_id}`} className="link">
              {label} on {instance}
            </Link>
            : {error}
          </li>
        ))}
      </ul>
    </Card>
  );
}
