import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useEffect, useState } from "react";
import { previewImport } from "../api/actions";
import type { Calendar, ImportOptions, Question } from "../api/types";
import { today, usualCalendar } from "../calendar/usual";
import { LIMITS } from "../lib/limits";
import { frozen } from "./files";
import { keepProgress, progressOf, type Progress } from "./kept";
import { calendarOptions, changesFrame, withAnswer, withOption, withSheetUse } from "./options";

const CALENDAR_QUESTIONS = ["start", "working_week"];
const COLUMN_QUESTIONS = ["roles", "units", "keys"];

const isSame = (a: Question, b: Question) => a.option === b.option && a.text === b.text;

/** The server's preview of the files, kept in step with the user's answers. */
export function useImport(files: File[], offered?: Calendar) {
  const [progress, setProgress] = useState(() => progressOf(files));
  const { answers, calendar, questions, usesMappings } = progress;
  const change = (changes: Partial<Progress>) => setProgress((now) => ({ ...now, ...changes }));
  useEffect(() => keepProgress(files, progress), [files, progress]);

  const options: ImportOptions = { ...answers, ...(calendar && calendarOptions(calendar)) };
  const request = { ...options, mapping: usesMappings ? "auto" : undefined };
  const query = useQuery({
    queryKey: [
      "import",
      files.map(({ name, size, lastModified }) => [name, size, lastModified]),
      request,
    ],
    queryFn: async ({ signal }) => previewImport(await frozen(files), request, signal),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });

  const current = query.isPlaceholderData ? undefined : query.data;
  const asked = current?.questions ?? [];
  const fresh = asked.filter((question) => !questions.some((known) => isSame(known, question)));
  if (fresh.length > 0) change({ questions: [...questions, ...fresh] });
  const needsCalendar = questions.some(({ option }) => option === "start");
  if (current && !calendar && !answers.start) {
    // A mapping has the working week, but the start belongs to this import.
    const start = offered?.start ?? today(current.mapping?.options.zone as string | undefined);
    if (current.mapping?.options.working_week) change({ answers: { ...answers, start } });
    else if (needsCalendar) change({ calendar: offered ?? usualCalendar() });
  }

  function setAnswers(changed: ImportOptions, isReframed = false) {
    const standing = questions.filter(({ option }) => !COLUMN_QUESTIONS.includes(option));
    change({ answers: changed, ...(isReframed && { questions: standing }) });
  }

  const preview = query.data;
  const isCorrected = Object.entries(answers).some(
    ([name, value]) => name !== "start" && [value ?? []].flat().length > 0,
  );
  const title = preview?.mapping?.name ?? files[0]?.name.replace(/\.\w+$/, "") ?? "";

  return {
    query,
    options,
    questions: questions.filter(({ option }) => !CALENDAR_QUESTIONS.includes(option)),
    calendar,
    needsCalendar,
    usesMappings,
    /** Only a table with headings can be recognised again. */
    canSave: Boolean(preview?.sheets.some(({ columns }) => columns.some(({ heading }) => heading))),
    saves: progress.saves ?? (isCorrected || (questions.length > 0 && !preview?.mapping)),
    mappingName: progress.mappingName ?? title.slice(0, LIMITS.nameLength),
    setSaving: (saving: Partial<Pick<Progress, "saves" | "mappingName">>) => change(saving),
    setUsesMappings: (uses: boolean) =>
      change({ usesMappings: uses, questions: [], answers: { ...answers, start: undefined } }),
    setCalendar: (changed: Calendar | null) => change({ calendar: changed }),
    setOption: (name: string, value: string) =>
      setAnswers(withOption(answers, name, value), changesFrame(name)),
    answer: (question: Question, value: string) =>
      setAnswers(withAnswer(answers, question, value), changesFrame(question.option)),
    setPriorities: (priorities: string[]) => setAnswers({ ...answers, priorities }),
    setKeys: (keys: string[]) => setAnswers({ ...answers, keys }),
    setSheetUse(sheet: string, use: string) {
      const changed = withSheetUse(answers, sheet, use);
      setAnswers(changed, changed.sheet !== answers.sheet);
    },
  };
}

export type Importing = ReturnType<typeof useImport>;
