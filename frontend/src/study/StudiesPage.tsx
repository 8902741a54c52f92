import "./study.css";
import { useQuery } from "@tanstack/react-query";
import { FileUp, Plus } from "lucide-react";
import { useState } from "react";
import { Link, useLocation } from "wouter";
import { presetsQuery, startPreset, startStudyFrom, studiesQuery } from "../api/studies";
import { Card } from "../components/Card";
import { ErrorNotice, Spinner } from "../components/Notice";
import { Pager } from "../components/Pager";
import { Status } from "../components/Status";
import { FileButton } from "../import/FileButton";
import { formatMoment } from "../lib/format";
import { onFirstClick, useAction } from "../lib/once";
import { describeRuns } from "./describe";

const PAGE_SIZE = 20;

export function StudiesPage() {
  const [offset, setOffset] = useState(0);
  const { data: page, failureReason } = useQuery(studiesQuery(PAGE_SIZE, offset));
  const [, navigate] = useLocation();
  const start = useAction({
    mutationFn: startStudyFrom,
    onSuccess: ({ id }) => navigate(`/studies/${id}`),
  });
  return (
    <>
      <title>Studies · ParetoShop</title>
      <header className="row spread">
        <div>
          <h1>Studies</h1>
          <p className="muted">Compare algorithms over many instances and seeds.</p>
        </div>
        <div className="row">
          <FileButton multiple={false} onFiles={([file]) => file && start.mutate(file)}>
            {start.isPending ? <Spinner /> : <FileUp />} Run a TOML file
          </FileButton>
          <Link href="/studies/new" className="button primary">
            <Plus /> New study
          </Link>
        </div>
      </header>
      <ErrorNotice title={`${start.variables?.name} could not be run`} error={start.error} />
      <ErrorNotice error={failureReason} />
      <div className="study-columns">
        <Card
          title="Your studies"
          action={
            <Pager size={PAGE_SIZE} total={page?.total ?? 0} offset={offset} onTurn={setOffset} />
          }
        >
          {page?.total === 0 && <p className="muted">There are none yet.</p>}
          <ul className="run-list">
            {page?.items.map((study) => (
              <li key={study.id}>
                <Link href={`/studies/${study.id}`}>
                  <strong className="clipped">{study.name}</strong>
                  <Status status={study.status} />
                  <span className="hint clipped">{describeRuns(study)}</span>
                  <time className="hint" dateTime={study.created_at}>
                    {formatMoment(study.created_at)}
                  </time>
                </Link>
              </li>
            ))}
          </ul>
        </Card>
        <Presets />
      </div>
    </>
  );
}

function Presets() {
  const { data: presets = [] } = useQuery(presetsQuery);
  const start = useAction({ mutationFn: startPreset });
  return (
    <Card
      title="Rerun a paper"
      hint="Each experiment becomes a study, with our figures beside the paper’s. A quick run takes minutes; a full one, from ten minutes to over an hour."
    >
      <ErrorNotice error={start.error} />
      {presets.map(({ name, label, description }) => (
        <div key={name} className="preset">
          <p>
            <strong>{label}</strong> <span className="hint">{description}</span>
          </p>
          {["Quick", "Full"].map((size) => (
            <button
              key={size}
              className="button small"
              aria-label={`${size}: ${label}`}
              disabled={start.isPending}
              onClick={onFirstClick(() => start.mutate({ name, quick: size === "Quick" }))}
            >
              {start.isPending && start.variables.name === name && <Spinner />} {size}
            </button>
          ))}
        </div>
      ))}
    </Card>
  );
}
