import "./study.css";
import { usePrefetchQuery, useQuery } from "@tanstack/react-query";
import { Play, Square, Trash2 } from "lucide-react";
import { useLocation } from "wouter";
import { deleteStudy, steerStudy, studyQuery } from "../api/studies";
import type { Study } from "../api/types";
import { plotlyQuery } from "../charts/plotly";
import { Loaded } from "../components/Loaded";
import { ErrorNotice, Reconnecting } from "../components/Notice";
import { Status } from "../components/Status";
import { DownloadMenu } from "../downloads/DownloadMenu";
import { useDelay } from "../lib/browser";
import { onFirstClick, useAction } from "../lib/once";
import { isActive } from "../lib/runs";
import { NoWorker } from "../run/QueueNotice";
import { describeRuns } from "./describe";
import { Findings } from "./Findings";

const FILES = [
  ["Runs CSV", "A row per run, with its settings", "runs.csv"],
  ["Fronts CSV", "A row per point", "fronts.csv"],
  ["Tables CSV", "Means and tests of every measure", "tables.csv"],
  ["Tables for LaTeX", "The same, with booktabs", "tables.tex"],
  ["Definition", "To repeat it, here or with “paretoshop study”", "definition.json"],
] as const;

export function StudyPage({ id }: { id: string }) {
  const query = useQuery(studyQuery(id));
  usePrefetchQuery(plotlyQuery);
  return (
    <Loaded query={query}>
      {(study) => (
        <>
          <title>{`${study.name} · ParetoShop`}</title>
          <Header study={study} />
          <ErrorNotice error={query.error} />
          {query.failureCount > 0 && !query.error && <Reconnecting />}
          <Findings study={study} />
        </>
      )}
    </Loaded>
  );
}

function Header({ study }: { study: Study }) {
  const [, navigate] = useLocation();
  const hasWaited = useDelay(3000);
  const active = isActive(study);
  const steer = useAction({
    mutationFn: () => steerStudy(study.id, active ? "cancel" : "resume"),
  });
  const remove = useAction({
    mutationFn: () => deleteStudy(study.id),
    onSuccess: () => navigate("/studies"),
  });
  const files = FILES.map(([label, hint, file]) => ({
    label,
    hint,
    href: `/api/v1/studies/${study.id}/files/${file}`,
  }));
  return (
    <>
      <header className="row spread">
        <h1>{study.name}</h1>
        <div className="row">
          {(active || Boolean(study.runs.cancelled || study.runs.failed)) && (
            <button
              className="button"
              disabled={steer.isPending}
              onClick={onFirstClick(() => steer.mutate())}
            >
              {active ? <Square /> : <Play />}{" "}
              {active ? "Stop" : study.runs.cancelled ? "Resume" : "Retry failed runs"}
            </button>
          )}
          <button
            className="button"
            onClick={() =>
              confirm(`Delete “${study.name}” and all its runs? This cannot be undone.`) &&
              remove.mutate()
            }
          >
            <Trash2 /> Delete
          </button>
          <DownloadMenu primary files={files} />
        </div>
      </header>
      <div className="run-progress">
        <p className="row">
          <output>
            <Status status={study.status} />
          </output>
          <span className="muted">{describeRuns(study)}</span>
        </p>
        {active && <progress aria-label="Progress" value={study.progress} />}
      </div>
      <ErrorNotice error={steer.error ?? remove.error} />
      {active && study.workers === 0 && hasWaited && <NoWorker />}
    </>
  );
}
