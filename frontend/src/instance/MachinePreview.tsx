import type { Instance } from "../api/types";
import { describeWeek } from "../calendar/week";
import { count, formatNumber } from "../lib/format";
import { PREVIEW_ROWS, PreviewTable } from "./PreviewTable";
import { usePreviewDates } from "./usePreviewDates";

const MOST_PERIODS = 3;

/** A job shop's work centres, and its machines that have downtime or their own hours. */
export function MachinePreview({ instance }: { instance: Instance }) {
  const groups = new Map(Object.entries(instance.groups ?? {}));
  const downtime = new Map(Object.entries(instance.downtime ?? {}));
  const calendars = new Map(Object.entries(instance.calendars ?? {}));
  const names = [...new Set([...downtime.keys(), ...calendars.keys(), ...groups.keys()])];
  const shown = names
    .slice(0, PREVIEW_ROWS)
    .flatMap((name) => downtime.get(name)?.slice(0, MOST_PERIODS) ?? []);
  const dates = usePreviewDates(instance.calendar, [], shown);
  if (names.length === 0) return null;

  const describePeriod = ([from = 0, to = 0]: number[]) =>
    `Down ${dates.start(from) ?? formatNumber(from)} to ${dates.end(to) ?? formatNumber(to)}`;

  function describe(name: string): string {
    const [members, periods = [], week] = [
      groups.get(name),
      downtime.get(name),
      calendars.get(name),
    ];
    const hidden = periods.length - MOST_PERIODS;
    const listed = periods.slice(0, MOST_PERIODS).map(describePeriod);
    return [
      members && `Work centre of ${members.join(", ")}`,
      week && `Own calendar: ${describeWeek(week) || "as the shop’s"}`,
      ...listed,
      hidden > 0 && `and ${count(hidden, "more period")}`,
    ]
      .filter(Boolean)
      .join("\n");
  }

  return (
    <PreviewTable
      label="Work centres, downtime and calendars"
      noun="row"
      rows={names}
      columns={[
        { heading: "Machine", cell: (name) => name },
        { heading: "Particulars", isText: true, cell: describe },
      ]}
    />
  );
}
