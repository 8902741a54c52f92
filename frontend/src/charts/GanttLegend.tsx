import { ColourLegend } from "./gantt/ColourLegend";
import { pausesOf } from "./gantt/dateAxis";
import { HIGHLIGHTS, highlightsInUse } from "./gantt/highlights";
import type { GanttProps } from "./GanttChart";

export function GanttLegend({ schedule, instance, showDue, highlights, picked, now }: GanttProps) {
  const pauses = pausesOf(schedule.working_periods);
  return (
    <div>
      <ColourLegend schedule={schedule} instance={instance} />
      <ul className="legend">
        {schedule.jobs.some(({ setup }) => setup > 0) && <li className="key-setup">Changeover</li>}
        {schedule.jobs.some(({ tardiness }) => tardiness > 0) && (
          <li className="key-late">Finishes late</li>
        )}
        {schedule.downtime.some((periods) => periods.length > 0) && (
          <li className="key-down">Machine down or off shift</li>
        )}
        {schedule.operations.some(({ job, wait }) => wait && job === picked) && (
          <li className="key-wait">Wait</li>
        )}
        {now !== undefined && <li className="key-now">Now</li>}
        {showDue && <li className="key-due">Due date</li>}
        {highlightsInUse(highlights).map((kind) => (
          <li key={kind} className={`key-${kind}`}>
            {HIGHLIGHTS[kind]}
          </li>
        ))}
        {pauses.some(({ long }) => long) && <li className="key-night">Shop closed</li>}
        {pauses.some(({ long }) => !long) && <li className="key-break">Break</li>}
        <li>%: available time at work</li>
      </ul>
    </div>
  );
}
