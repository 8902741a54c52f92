import { Plus } from "lucide-react";
import { useMemo, useState } from "react";
import { useLocation } from "wouter";
import type { Bar } from "../charts/gantt";
import { Card } from "../components/Card";
import { handOver } from "../import/files";
import { PlanChart } from "../plans/PlanChart";
import { presentIn } from "../plans/present";
import type { ReplanStart } from "../plans/ReplanButton";
import { Entry } from "./Entry";
import { ExportFields } from "./ExportFields";
import type { ExportErrand } from "./ExportPage";
import type { OldPlan } from "./oldPlan";
import { Outlook } from "./Outlook";
import { ReportFields } from "./ReportFields";
import { KINDS, withReport, type Kind, type Values } from "./reports";
import type { Form } from "./request";
import { useReplan } from "./useReplan";

interface Props {
  runId: string;
  start: ReplanStart;
  plan: OldPlan;
  blank: Form;
}

/** When it is now, what has happened, and what that leaves to plan. */
export function ReplanForm({ runId, start, plan, blank }: Props) {
  const [, navigate] = useLocation();
  const replanning = useReplan(runId, start.choice, plan, blank);
  const { form, change, faults, preview } = replanning;
  const { reports } = form;
  const [newest, setNewest] = useState<number>();
  const summary = preview?.summary;
  const highlights = useMemo(
    () =>
      summary && { frozen: new Set([...summary.running.map(({ id }) => id), ...summary.frozen]) },
    [summary],
  );

  function add(kind: Kind, values?: Values) {
    const longer = withReport(reports, kind, values);
    change({ reports: longer });
    setNewest(longer.at(-1)?.key);
  }

  /** The report starts from the opposite of what the plan says. */
  function reportOn({ id, end }: Bar) {
    const known = reports.find(({ kind, values }) => kind === "progress" && values.id === id);
    if (known) return setNewest(known.key);
    add("progress", { id, state: end <= (summary?.at ?? 0) ? "running" : "done" });
  }

  function importExport(files: File[]) {
    const { calendar } = plan.instance;
    const today = plan.isDated && calendar && !faults.has("at") && form.at;
    const state: ExportErrand = {
      start,
      form,
      calendar: today ? { ...calendar, start: today } : undefined,
    };
    handOver(files);
    navigate(`/runs/${runId}/replan/export`, { state });
  }

  const entry = (name: "at" | "freeze") => ({
    plan,
    value: form[name],
    fault: faults.get(name),
    onChange: (value: string) => change({ [name]: value }),
  });
  // For the rest of today, unless the planner knows better.
  const presets: Partial<Record<Kind, Values>> = plan.isDated
    ? { down: { end: form.at.split("T")[0] } }
    : {};

  return (
    <>
      <div className="replan-columns">
        <div className="stack">
          <Card title="When is it now?" hint={explainTime(plan)}>
            <div className="entries">
              <Entry {...entry("at")} field={{ label: "Now", type: "moment" }} />
              <Entry
                {...entry("freeze")}
                field={{ label: "Freeze the next", type: "length", unless: "0" }}
              />
              <p className="hint beside">
                Work that starts within the freeze keeps its machine and its turn. So does running
                work.
              </p>
            </div>
          </Card>
          <Card title="What has happened?" hint="Say only what differs from the plan.">
            {reports.map((report, at) => (
              <ReportFields
                key={report.key}
                report={report}
                plan={plan}
                now={summary?.at}
                faults={faults}
                isNew={report.key === newest}
                onChange={(changed) => change({ reports: reports.with(at, changed) })}
                onRemove={() => change({ reports: reports.toSpliced(at, 1) })}
              />
            ))}
            <div className="row">
              {(Object.keys(KINDS) as Kind[]).map((kind) => (
                <button key={kind} className="button" onClick={() => add(kind, presets[kind])}>
                  <Plus /> {KINDS[kind].title}
                </button>
              ))}
            </div>
            <ExportFields
              form={form}
              fault={faults.get("export")}
              onFiles={importExport}
              onChange={change}
            />
          </Card>
        </div>
        <Outlook {...replanning} />
      </div>
      <Card
        title="The plan until now"
        hint="Click an operation to say that it is done, still running or not started."
      >
        <PlanChart
          label="Chart of the plan until now"
          schedule={plan.schedule}
          instance={plan.instance}
          highlights={highlights}
          now={summary?.at}
          onPick={reportOn}
        />
      </Card>
    </>
  );
}

function explainTime({ isDated, instance, schedule }: OldPlan): string {
  if (!isDated) return "As a time on the chart below. It becomes time 0 of the new plan.";
  const zone = instance.calendar?.zone;
  const meaning = `The new plan starts here${zone ? `, by the clocks of ${zone}` : ""}.`;
  return presentIn(schedule.working_periods, zone)
    ? meaning
    : `${meaning} Today lies outside this plan, so its start was filled in.`;
}
