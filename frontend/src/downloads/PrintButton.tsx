import "./downloads.css";
import { Download, Printer } from "lucide-react";
import { useMemo, useState } from "react";
import type { Instance, ScheduleDetail } from "../api/types";
import { Checkbox } from "../components/Checkbox";
import { Dialog } from "../components/Dialog";
import { rememberedSwitches } from "../lib/sharedState";
import { shopMoment } from "../lib/shopClock";
import { DayChoice } from "./DayChoice";
import { ALL_DAYS, dayOf, optionalColumns, printQuery } from "./printChoice";

const useColumnSwitches = rememberedSwitches("printed-columns");

interface Props {
  /** Of the schedule's files, without an extension. */
  url: string;
  schedule: ScheduleDetail;
  instance: Instance;
}

/** Opens the choice of machines, days and columns for the report and the workbook. */
export function PrintButton(props: Props) {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button className="button" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        <Printer /> Work lists…
      </button>
      {isOpen && (
        <Dialog
          title="Print work lists"
          hint="Each machine starts a page."
          onClose={() => setOpen(false)}
        >
          <PrintForm {...props} />
        </Dialog>
      )}
    </>
  );
}

function PrintForm({ url, schedule, instance }: Props) {
  const [machines, setMachines] = useState<string[]>([]);
  const [days, setDays] = useState(ALL_DAYS);
  const [wantsOverview, setWantsOverview] = useState<boolean>();
  const [switches, setSwitches] = useColumnSwitches();
  const offered = useMemo(() => optionalColumns(schedule, instance), [schedule, instance]);
  const shown = offered.map(([key]) => key).filter((key) => switches.get(key) ?? true);
  const overview = wantsOverview ?? !(machines.length > 0 || days.first || days.last);
  const columns = shown.length < offered.length ? shown : undefined;
  const query = printQuery({ machines, days, columns, overview });
  const isBackwards = days.last !== "" && days.last < days.first;

  return (
    <div className="stack print-form">
      {schedule.machines.length > 1 && (
        <MachineChoice schedule={schedule} chosen={machines} onChange={setMachines} />
      )}
      {instance.calendar?.start && (
        <DayChoice
          today={dayOf(shopMoment(instance.calendar.zone))}
          periods={schedule.working_periods}
          days={days}
          onChange={setDays}
        />
      )}
      <fieldset>
        <legend>Columns, beside the job and its start</legend>
        <div className="choices">
          {offered.map(([key, label]) => (
            <Checkbox
              key={key}
              label={label}
              checked={shown.includes(key)}
              onChange={(isOn) => setSwitches(new Map(switches).set(key, isOn))}
            />
          ))}
        </div>
      </fieldset>
      <div className="choices">
        <Checkbox
          label="Begin with the figures and the Gantt chart"
          checked={overview}
          onChange={setWantsOverview}
        />
      </div>
      <footer className="row">
        {isBackwards ? (
          <p className="faulty" role="alert">
            The last day is before the first.
          </p>
        ) : (
          <>
            <a className="button primary" href={`${url}.html?${query}`} target="_blank">
              <Printer /> Open to print
            </a>
            <a className="button" href={`${url}.xlsx?${query}`} download>
              <Download /> For Excel
            </a>
          </>
        )}
      </footer>
    </div>
  );
}

interface MachineProps {
  schedule: ScheduleDetail;
  chosen: string[];
  onChange: (chosen: string[]) => void;
}

function MachineChoice({ schedule: { machines, work_centres }, chosen, onChange }: MachineProps) {
  const checkbox = (name: string, label = name) => (
    <Checkbox
      key={name}
      label={label}
      checked={chosen.includes(name)}
      onChange={(isOn) => onChange(isOn ? [...chosen, name] : chosen.filter((one) => one !== name))}
    />
  );
  return (
    <fieldset>
      <legend>Machines</legend>
      <div className="choices">
        <Checkbox
          label="All machines"
          checked={chosen.length === 0}
          onChange={() => onChange([])}
        />
        {work_centres.map(({ name }) => checkbox(name, `All of ${name}`))}
        {machines.map((name) => checkbox(name))}
      </div>
    </fieldset>
  );
}
