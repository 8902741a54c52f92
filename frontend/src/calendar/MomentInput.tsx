import type { ComponentProps } from "react";

interface Props extends Omit<ComponentProps<"input">, "value" | "onChange"> {
  /** What the moment is. The inputs are named after it, as in "Start date". */
  label: string;
  /** As in 2027-03-31T14:30. Either part may be missing. An offset lasts until it is edited. */
  value: string;
  /** What it means to give no time of day. */
  withoutTime?: string;
  onChange: (value: string) => void;
}

/** A day and, perhaps, a time of day. */
export function MomentInput({ label, value, withoutTime, onChange, ...rest }: Props) {
  const [date = "", timeAndOffset = ""] = value.split("T");
  const time = timeAndOffset.replace(/[-+Z].*/, "");
  const change = (day: string, clock: string) => onChange(clock ? `${day}T${clock}` : day);
  return (
    <>
      <input
        {...rest}
        type="date"
        aria-label={`${label} date`}
        value={date}
        onChange={({ target }) => change(target.value, time)}
      />
      <input
        {...rest}
        type="time"
        aria-label={`${label} time`}
        title={withoutTime}
        value={time}
        onChange={({ target }) => change(date, target.value)}
      />
    </>
  );
}
