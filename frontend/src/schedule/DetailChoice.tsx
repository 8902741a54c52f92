import { useMemo } from "react";
import type { Instance } from "../api/types";
import { Checkbox } from "../components/Checkbox";
import { rememberedSwitches } from "../lib/sharedState";
import { detailNames } from "../lib/shop";

const SHOWN_AT_FIRST = 2;

const useSwitches = rememberedSwitches("detail-columns");

/** The jobs' details, and those of them that the table shows. */
export function useDetailColumns({ jobs }: Instance) {
  const [switches, setSwitches] = useSwitches();
  const names = useMemo(() => detailNames(jobs), [jobs]);
  return {
    names,
    shown: names.filter((name, at) => switches.get(name) ?? at < SHOWN_AT_FIRST),
    show: (name: string, isOn: boolean) => setSwitches(new Map(switches).set(name, isOn)),
  };
}

export function DetailChoice({ names, shown, show }: ReturnType<typeof useDetailColumns>) {
  if (names.length === 0) return null;
  return (
    <fieldset className="row choices detail-choice" aria-label="Columns">
      <span className="hint" aria-hidden>
        Columns
      </span>
      {names.map((name) => (
        <Checkbox
          key={name}
          label={name}
          checked={shown.includes(name)}
          onChange={(isOn) => show(name, isOn)}
        />
      ))}
    </fieldset>
  );
}
