import { useEffect, useEffectEvent } from "react";
import { importFiles } from "../api/actions";
import type { ImportedInstance, ImportPreview } from "../api/types";
import { CalendarFields } from "../calendar/CalendarFields";
import { rememberCalendar } from "../calendar/usual";
import { Waiting } from "../components/Loaded";
import { ErrorNotice, Spinner } from "../components/Notice";
import { useOpenInstance } from "../home/useOpenInstance";
import { count } from "../lib/format";
import { frozen } from "./files";
import { Joins } from "./Joins";
import { forgetFiles } from "./kept";
import { SaveMapping, UsedMapping } from "./MappingFields";
import { plainWords } from "./options";
import { PriorityWeights } from "./PriorityWeights";
import { Problems } from "./Problems";
import type { Purpose } from "./purpose";
import { Questions } from "./Questions";
import { ReadingOptions } from "./ReadingOptions";
import { Sheets } from "./Sheets";
import { useImport } from "./useImport";

/** The preview of some files, with everything that can be answered or corrected. */
export function ImportStep({ files, purpose }: { files: File[]; purpose?: Purpose }) {
  const importing = useImport(files, purpose?.calendar);
  const { query, options, questions, calendar, needsCalendar, setCalendar } = importing;
  const { canSave, saves, mappingName } = importing;
  const { data: preview, error, isFetching } = query;
  // JSON and benchmark files leave nothing to check.
  const isSure = Boolean(preview?.clean && preview.sheets.length === 0 && isEmpty(options));

  const store = useOpenInstance(
    async () => {
      const imported = await importFiles(await frozen(files), {
        ...options,
        mapping: preview?.mapping?.id, // the one that was shown, whatever was saved since
        save_mapping: canSave && saves ? mappingName.trim() || "Untitled" : undefined,
      });
      if (calendar) rememberCalendar(calendar);
      await forgetFiles();
      return { id: imported.id, notes: isSure ? imported.notes : notesOn(imported) };
    },
    { replace: isSure, instead: purpose && ((imported) => purpose.onImported(imported, files)) },
  );
  const storeOnce = useEffectEvent(() => store.isIdle && store.mutate(undefined));
  useEffect(() => {
    if (isSure) storeOnce();
  }, [isSure]);

  if (!error && !store.error && (!preview || isSure)) {
    return <Waiting>{query.failureReason?.message ?? "Reading…"}</Waiting>;
  }
  const ownCalendar = !calendar && preview?.instance?.calendar?.start;
  // A zone in the file or in a mapping holds unless another is chosen.
  const readZone = query.isPlaceholderData ? undefined : preview?.instance?.calendar?.zone;
  return (
    <div className="import-columns" aria-busy={isFetching}>
      <div className="stack">
        <ErrorNotice title="The file could not be read" error={error ?? store.error} />
        {preview && <Problems preview={preview} />}
        {preview && <Joins {...importing} preview={preview} />}
        {preview && <Sheets {...importing} preview={preview} />}
      </div>
      <div className="card stack">
        {preview && <Account preview={preview} />}
        <UsedMapping {...importing} />
        <Questions {...importing} />
        {preview && <PriorityWeights {...importing} preview={preview} />}
        <CalendarFields
          calendar={
            calendar
              ? { ...calendar, zone: calendar.zone ?? readZone }
              : (preview?.instance?.calendar ?? null)
          }
          required={needsCalendar || Boolean(ownCalendar)}
          onChange={setCalendar}
        />
        <ReadingOptions {...importing} />
        <SaveMapping {...importing} />
        <button
          className="button primary"
          disabled={!preview?.instance || isFetching || store.isPending}
          onClick={() => store.mutate(undefined)}
        >
          {(isFetching || store.isPending) && <Spinner />} Use these jobs
        </button>
        {preview && !preview.instance && (
          <p className="hint">
            {preview.questions.some(({ assumed }) => assumed === null) && questions.length > 0
              ? "Answer the marked questions first."
              : "Correct the file and choose it again, or change a column’s role."}
          </p>
        )}
      </div>
    </div>
  );
}

const isEmpty = (options: object) => Object.keys(options).length === 0;

/** What to show beside the stored instance. */
function notesOn({ notes, others, mapping, saved_mapping: saved }: ImportedInstance): string[] {
  return [
    ...remarksIn(notes),
    mapping && "To read the file without the mapping, import it again and press “Read without it”.",
    saved && `Your answers were saved as the mapping “${saved.name}”.`,
    others.length > 0 && `The first page lists the ${count(others.length, "other instance")}.`,
  ].filter((note) => typeof note === "string");
}

const remarksIn = (notes: string[]) => notes.map(plainWords).filter(Boolean);

function Account({ preview: { instance, summary, notes, mapping } }: { preview: ImportPreview }) {
  const remarks = remarksIn(mapping ? notes.slice(1) : notes); // the first names the mapping
  return (
    <output className="stack account">
      <h2>{instance ? summary[0] : "Not ready yet"}</h2>
      {remarks.map((remark) => (
        <span key={remark} className="hint">
          {remark}
        </span>
      ))}
    </output>
  );
}
