import { Calendars, type Reckoned } from "./Calendars";
import { Changeovers } from "./Changeovers";
import type { DraftProps } from "./draft/draft";
import type { CheckedSheet } from "./grid/sheet";
import { SheetEditor } from "./grid/SheetEditor";
import { Layout } from "./Layout";
import { NewDetail } from "./NewDetail";
import type { Part } from "./sheets/parts";

interface Props extends DraftProps, Reckoned {
  part: Part;
  sheets: CheckedSheet[];
}

const INTRODUCTIONS: Partial<Record<Part, string>> = {
  Operations:
    "A job’s route is its rows, from top to bottom. A new name in the first column makes a new job.",
  "Work centres": "A work centre’s name stands for any of its machines.",
  Downtime: "Work pauses while its machine is down, and then goes on.",
};

/** What one of the editor's tabs shows. */
export function PartEditor({ part, sheets, reckoning, calendarFault, ...editing }: Props) {
  if (part === "Changeovers") return <Changeovers {...editing} sheets={sheets} />;
  if (part === "Calendars")
    return <Calendars {...editing} reckoning={reckoning} calendarFault={calendarFault} />;
  return (
    <>
      {INTRODUCTIONS[part] && <p className="muted">{INTRODUCTIONS[part]}</p>}
      {part === "Machines" && <Layout {...editing} />}
      {sheets[0] && <SheetEditor sheet={sheets[0]} onChange={editing.onChange} />}
      {part === "Jobs" && <NewDetail {...editing} />}
    </>
  );
}
