import "./editor.css";
import { useQuery } from "@tanstack/react-query";
import { Redo2, Undo2 } from "lucide-react";
import { useMemo, useState } from "react";
import { useLocation } from "wouter";
import { createInstance } from "../api/actions";
import { writtenDatesQuery, type WrittenDates } from "../api/calendar";
import { instanceQuery } from "../api/queries";
import type { InstanceDetail } from "../api/types";
import { Loaded } from "../components/Loaded";
import { ErrorNotice, Spinner } from "../components/Notice";
import { useOpenInstance } from "../home/useOpenInstance";
import { count, describeShop, formatNumber } from "../lib/format";
import { LIMITS } from "../lib/limits";
import { questionOf, reckon } from "./draft/dates";
import type { Draft } from "./draft/draft";
import { toInstance } from "./draft/toInstance";
import { PartEditor } from "./PartEditor";
import { checkParts, faultCountIn, partsOf, type Part } from "./sheets/parts";
import { traceRefusals } from "./sheets/refusals";
import { forgetEdits, useDraft } from "./useDraft";
import { useReckoning } from "./useReckoning";

export function EditorPage({ id }: { id: string }) {
  const query = useQuery(instanceQuery(id));
  return <Loaded query={query}>{(detail) => <WithDates detail={detail} />}</Loaded>;
}

function WithDates({ detail }: { detail: InstanceDetail }) {
  const { calendar, jobs, downtime = {} } = detail.instance;
  const query = useQuery(writtenDatesQuery(calendar, jobs, Object.values(downtime).flat()));
  return <Loaded query={query}>{(dates) => <Editor detail={detail} dates={dates} />}</Loaded>;
}

/** The last edit may be newer than the server's last answer, so the dates are checked again. */
async function checkedInstance(draft: Draft) {
  const reckoning = await reckon(questionOf(draft));
  if (faultCountIn([...checkParts(draft, reckoning).values()].flat()) > 0) {
    throw new Error("Correct the marked cells first.");
  }
  return toInstance(draft, reckoning);
}

function Editor({ detail, dates }: { detail: InstanceDetail; dates: WrittenDates }) {
  const { draft, isChanged, change, undo, redo } = useDraft(detail, dates);
  const { reckoning, calendarFault } = useReckoning(draft);
  const [part, setPart] = useState<Part>(partsOf(draft)[0]);
  const [refusalCount, setRefusalCount] = useState(0);
  const [, navigate] = useLocation();
  const save = useOpenInstance(
    async (edited: Draft) => {
      const saved = await createInstance(await checkedInstance(edited));
      forgetEdits(detail.id);
      return saved;
    },
    { onError: showRefusal },
  );
  // The server's faults hold only for the draft that it saw.
  const refusal = save.variables === draft ? save.error : null;
  const sheets = useMemo(
    () => checkParts(draft, reckoning, traceRefusals(draft, refusal?.message ?? "")),
    [draft, reckoning, refusal],
  );
  const countIn = (name: Part) =>
    name === "Calendars" ? Number(Boolean(calendarFault)) : faultCountIn(sheets.get(name));
  const problems = partsOf(draft).reduce((sum, name) => sum + countIn(name), 0);

  function showRefusal({ message }: Error, refused: Draft) {
    const [first] = traceRefusals(refused, message);
    if (!first) return;
    setRefusalCount(refusalCount + 1); // opens the part anew, at the refused cell
    setPart(first.part);
  }

  function leave() {
    if (isChanged && !confirm("Discard your changes?")) return;
    forgetEdits(detail.id);
    navigate(`/instances/${detail.id}`);
  }

  function undoByKey(event: React.KeyboardEvent) {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
    event.preventDefault();
    (key === "y" || event.shiftKey ? redo : undo)?.();
  }

  return (
    <div className="stack editor" role="presentation" onKeyDown={undoByKey}>
      <title>{`Edit ${detail.name} · ParetoShop`}</title>
      <h1 className="visually-hidden">Edit {detail.name}</h1>
      <header className="row spread">
        <div className="editor-name">
          <input
            type="text"
            aria-label="Name"
            maxLength={LIMITS.nameLength}
            value={draft.name}
            onChange={({ target }) => change({ ...draft, name: target.value })}
          />
          <p className="muted">
            {describeShop({
              shop: draft.shop,
              job_count: draft.jobs.length,
              machine_count: draft.machines.length,
            })}
          </p>
        </div>
        <div className="editor-actions">
          <div className="row">
            <button className="button" onClick={leave}>
              {isChanged ? "Discard changes" : "Back"}
            </button>
            <button
              className="button primary"
              disabled={problems > 0 || save.isPending}
              onClick={() => (isChanged ? save.mutate(draft) : leave())}
            >
              {save.isPending && <Spinner />} Save as a new version
            </button>
          </div>
          <output className={problems > 0 ? "hint faulty" : "hint"}>
            {problems > 0
              ? `Correct ${calendarFault ? "the calendar" : count(problems, "marked cell")} before saving.`
              : "The original and its runs stay as they are."}
          </output>
        </div>
      </header>
      <ErrorNotice title="Your changes could not be saved" error={save.error} />
      <div className="card stack">
        <div className="row spread editor-parts">
          <div className="row editor-tabs">
            {partsOf(draft).map((name) => (
              <button
                key={name}
                className="button"
                aria-pressed={name === part}
                onClick={() => setPart(name)}
              >
                {name}
                {countIn(name) > 0 && <span className="badge">{formatNumber(countIn(name))}</span>}
              </button>
            ))}
          </div>
          <div className="row">
            <button className="button small" disabled={!undo} onClick={undo}>
              <Undo2 /> Undo
            </button>
            <button className="button small" disabled={!redo} onClick={redo}>
              <Redo2 /> Redo
            </button>
          </div>
        </div>
        <PartEditor
          key={`${part} ${refusalCount}`}
          part={part}
          sheets={sheets.get(part) ?? []}
          reckoning={reckoning}
          calendarFault={calendarFault}
          draft={draft}
          onChange={change}
        />
      </div>
    </div>
  );
}
