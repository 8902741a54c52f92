import { useQuery } from "@tanstack/react-query";
import { algorithmsQuery } from "../api/queries";
import type { Setting } from "../api/types";
import { Disclosure } from "../components/Disclosure";
import { Field } from "../components/Field";
import { NumberField } from "../components/NumberField";
import { ParameterFields } from "../components/ParameterFields";
import { AlgorithmPicker } from "../instance/AlgorithmPicker";
import { LIMITS } from "../lib/limits";
import { fieldsOf } from "../lib/parameters";

interface Props {
  setting: Setting;
  onChange: (setting: Setting) => void;
}

export function SettingFields({ setting, onChange }: Props) {
  const { data: algorithms = [] } = useQuery(algorithmsQuery());
  const chosen = algorithms.find(({ name }) => name === setting.algorithm);
  return (
    <>
      <AlgorithmPicker
        algorithms={algorithms}
        chosen={chosen}
        onChange={(algorithm) =>
          onChange({ algorithm, label: setting.label, seeds: setting.seeds })
        }
      />
      <Field label="Label">
        {(labelled) => (
          <input
            {...labelled}
            type="text"
            maxLength={LIMITS.nameLength}
            placeholder={setting.algorithm}
            value={setting.label ?? ""}
            onChange={({ target }) => onChange({ ...setting, label: target.value || undefined })}
          />
        )}
      </Field>
      {(chosen?.kind === "solver" || chosen?.kind === "genetic") && (
        <NumberField
          label="Own seeds"
          min={1}
          placeholder="As the study"
          value={typeof setting.seeds === "number" ? setting.seeds : null}
          onChange={(seeds) => onChange({ ...setting, seeds })}
        />
      )}
      {chosen?.migrates && (
        <NumberField
          label="Islands"
          hint="Searches that trade schedules. Each gets the whole budget."
          min={1}
          placeholder="1"
          value={setting.islands ?? null}
          onChange={(islands) => onChange({ ...setting, islands: islands ?? undefined })}
        />
      )}
      {chosen && fieldsOf(chosen.parameters).length > 0 && (
        <Disclosure summary="Parameters">
          <div className="fields">
            <ParameterFields
              schema={chosen.parameters}
              values={setting.params ?? {}}
              onChange={(params) => onChange({ ...setting, params })}
            />
          </div>
        </Disclosure>
      )}
    </>
  );
}
