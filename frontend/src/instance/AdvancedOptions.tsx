import { useState } from "react";
import type { AlgorithmInfo, Settings } from "../api/types";
import { CheckField } from "../components/CheckField";
import { NumberField } from "../components/NumberField";
import { ParameterFields } from "../components/ParameterFields";
import { fieldsOf } from "../lib/parameters";
import { AlgorithmPicker } from "./AlgorithmPicker";
import { Misfits } from "./Misfits";
import { Priorities } from "./Priorities";

interface Props {
  algorithms: AlgorithmInfo[];
  algorithm: AlgorithmInfo | undefined;
  settings: Settings;
  onChange: (changes: Partial<Settings>) => void;
}

export function AdvancedOptions({ algorithms, algorithm, settings, onChange }: Props) {
  const {
    objectives,
    seed = null,
    generations = null,
    lexicographic = false,
    islands = 1,
  } = settings;
  // An unusual choice must not be hidden.
  const [startsOpen] = useState(
    settings.algorithm !== "auto" || lexicographic || generations !== null || islands > 1,
  );
  return (
    <details
      className="advanced"
      open={startsOpen}
      // The browser can only point at a faulty field that is in view.
      onInvalidCapture={({ currentTarget }) => (currentTarget.open = true)}
    >
      <summary>Advanced</summary>
      <div className="fields">
        <AlgorithmPicker
          algorithms={algorithms}
          chosen={algorithm}
          onChange={(name) =>
            onChange({ algorithm: name, params: {}, generations: null, islands: 1 })
          }
        />
        <Misfits summary="Why are some algorithms missing?" entries={algorithms} />
        <CheckField
          label="Lexicographic"
          hint="Find one schedule. A later objective only breaks the ties of an earlier one."
          checked={lexicographic}
          onChange={(checked) => onChange({ lexicographic: checked })}
        />
        {lexicographic && (
          <Priorities
            objectives={objectives}
            onChange={(order) => onChange({ objectives: order })}
          />
        )}
        {(algorithm?.kind === "solver" || algorithm?.kind === "genetic") && (
          <NumberField
            label="Generations"
            hint="Stop after this many, or sooner at the time limit."
            min={0}
            placeholder="Automatic"
            value={generations}
            onChange={(value) => onChange({ generations: value })}
          />
        )}
        {algorithm?.migrates && (
          <NumberField
            label="Islands"
            hint="Search on this many workers, which trade schedules. Each gets the whole time."
            min={1}
            placeholder="1"
            value={settings.islands ?? null}
            onChange={(value) => onChange({ islands: value ?? undefined })}
          />
        )}
        <NumberField
          label="Seed"
          hint="The same seed and generations repeat a run exactly."
          min={0}
          placeholder="Random"
          value={seed}
          onChange={(value) => onChange({ seed: value })}
        />
        {algorithm && fieldsOf(algorithm.parameters).length > 0 && (
          <>
            <h3 className="row spread">
              Parameters of {algorithm.label}
              <button type="button" className="link" onClick={() => onChange({ params: {} })}>
                Restore defaults
              </button>
            </h3>
            <ParameterFields
              schema={algorithm.parameters}
              values={settings.params ?? {}}
              onChange={(params) => onChange({ params })}
            />
          </>
        )}
      </div>
    </details>
  );
}
