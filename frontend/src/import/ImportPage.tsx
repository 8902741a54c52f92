import "./import.css";
import { FilePlus, FileUp } from "lucide-react";
import { useEffect, useState } from "react";
import { Redirect } from "wouter";
import { Waiting } from "../components/Loaded";
import { FileButton } from "./FileButton";
import { handedOver, handOver, useIncomingFiles } from "./files";
import { ImportStep } from "./ImportStep";
import { keepFiles, keptFiles } from "./kept";
import type { Purpose } from "./purpose";

export function ImportPage({ purpose }: { purpose?: Purpose }) {
  const [files, setFiles] = useState(handedOver);
  useEffect(() => {
    if (!files) void keptFiles().then(setFiles); // after a reload
  }, [files]);
  if (!files) return <Waiting>Reading…</Waiting>;
  if (files.length === 0) return <Redirect to="/" replace />;
  return <Import files={files} change={setFiles} purpose={purpose} />;
}

interface Props {
  files: File[];
  change: (files: File[]) => void;
  purpose: Purpose | undefined;
}

function Import({ files, change, purpose }: Props) {
  const [attempt, setAttempt] = useState(0);
  useEffect(() => {
    handOver(files);
    void keepFiles(files);
  }, [files]);

  /** A corrected file takes the place of its namesake, and the answers stay. Others start anew. */
  function replace(chosen: File[]) {
    const corrected = files.map((file) => chosen.find(({ name }) => name === file.name) ?? file);
    const isCorrection = chosen.every((file) => corrected.includes(file));
    change(isCorrection ? corrected : chosen);
    if (!isCorrection) setAttempt(attempt + 1);
  }

  useIncomingFiles(replace);

  const names = files.map(({ name }) => name).join(", ");
  return (
    <>
      <title>{`Import ${names} · ParetoShop`}</title>
      <header className="row spread">
        <div>
          <h1>{purpose?.title ?? "Check how your jobs were read"}</h1>
          <p className="muted">{names}</p>
        </div>
        <div className="row">
          <FileButton onFiles={replace}>
            <FileUp /> Choose the file again
          </FileButton>
          <FileButton onFiles={(more) => change([...files, ...more])}>
            <FilePlus /> Add due dates or other data
          </FileButton>
        </div>
      </header>
      <ImportStep key={attempt} files={files} purpose={purpose} />
    </>
  );
}
