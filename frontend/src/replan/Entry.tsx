import { useId } from "react";
import { MomentInput } from "../calendar/MomentInput";
import { withUnit } from "../lib/time";
import { inRouteOrder } from "../schedule/entries";
import { NameInput } from "./NameInput";
import type { OldPlan } from "./oldPlan";
import { STATES, type ReportField } from "./reports";

interface Props {
  field: Pick<ReportField, "label" | "type" | "unless">;
  plan: OldPlan;
  /** The plan's time now, near which operations are offered first. */
  now?: number;
  /** The job whose steps are offered. */
  job?: string;
  value: string;
  fault: string | undefined;
  onChange: (value: string) => void;
}

/** One field of the form, with its label and its fault. */
export function Entry(props: Props) {
  const { field, plan, fault } = props;
  const id = useId();
  const isDate = field.type === "moment" && plan.isDated;
  const isTime = field.type === "length" || (field.type === "moment" && !isDate);
  const caption = withUnit(field.label, isTime ? plan.unit : undefined);
  const shared = { "aria-invalid": Boolean(fault), "aria-describedby": fault && `${id}-fault` };
  return (
    <div className="form-entry" data-type={isDate ? "date" : field.type}>
      {isDate ? (
        <>
          <span>
            {caption} {field.unless && <span className="hint">(empty: {field.unless})</span>}
          </span>
          <div className="row">
            <MomentInput
              {...shared}
              label={field.label}
              value={props.value}
              onChange={props.onChange}
            />
          </div>
        </>
      ) : (
        <>
          <label htmlFor={id}>{caption}</label>
          <Control {...props} attributes={{ id, ...shared }} />
        </>
      )}
      {fault && (
        <p id={`${id}-fault`} role="alert" className="hint faulty">
          {fault}
        </p>
      )}
    </div>
  );
}

function Control(props: Props & { attributes: object }) {
  const { field, plan, now = 0, job, value, onChange, attributes } = props;
  const { machines, operations, jobs, work_centres } = plan.schedule;
  const common = { ...attributes, value };
  const typing = { ...common, placeholder: field.unless };

  const choose = (options: [value: string, label: string][]) => (
    <select {...common} onChange={({ target }) => onChange(target.value)}>
      <option value="">{field.unless ?? "Choose…"}</option>
      {options.map(([option, label]) => (
        <option key={option} value={option}>
          {label}
        </option>
      ))}
    </select>
  );

  switch (field.type) {
    case "state":
      return choose(Object.entries(STATES));
    case "switch":
      return (
        <input
          {...attributes}
          type="checkbox"
          checked={Boolean(value)}
          onChange={({ target }) => onChange(target.checked ? "yes" : "")}
        />
      );
    case "machine":
    case "workplace": {
      const centres = field.type === "workplace" ? work_centres.map(({ name }) => name) : [];
      return choose([...machines, ...centres].map((name) => [name, name]));
    }
    case "step": {
      const route = inRouteOrder(operations.filter((each) => each.job === job));
      return choose(
        route.map(({ step, name, machine }) => [`${step}`, `${step}: ${name ?? machine}`]),
      );
    }
    case "job": {
      const suggestions = jobs.map(({ job: name }) => ({ name }));
      return <NameInput {...typing} suggestions={suggestions} onChange={onChange} />;
    }
    case "operation": {
      const gap = ({ start, end }: (typeof operations)[number]) =>
        Math.max(0, start - now, now - end);
      const suggestions = operations
        .toSorted((a, b) => gap(a) - gap(b))
        .map(({ id, name, machine }) => ({
          name: id,
          hint: name ? `${name} on ${machine}` : machine,
        }));
      return <NameInput {...typing} suggestions={suggestions} onChange={onChange} />;
    }
    default:
      return (
        <input
          {...typing}
          type="text"
          inputMode={field.type === "text" ? "text" : "decimal"}
          onChange={({ target }) => onChange(target.value)}
        />
      );
  }
}
