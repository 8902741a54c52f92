import { useId } from "react";
import type { Instance, ScheduleDetail } from "../../api/types";
import { Choose } from "../../components/Choose";
import { count } from "../../lib/format";
import type { ColourKey } from "./colouring";
import { useColouring } from "./useColouring";

interface Props {
  schedule: ScheduleDetail;
  instance: Instance;
}

/** What the bars' colours follow. A key can be pressed, so that nobody need match colours by eye. */
export function ColourLegend({ schedule, instance }: Props) {
  const { aspects, aspect, chooseAspect, keys, pressed, press } = useColouring(schedule, instance);
  const id = useId();
  return (
    <ul className="legend colour-legend" aria-label="Colours">
      <li>
        <label htmlFor={id}>Colour by</label>
        <Choose id={id} labels={aspects} value={aspect} onChange={chooseAspect} />
      </li>
      {keys.map((key, at) => (
        <li key={at}>
          <button
            className="button small"
            title={`Mark ${count(new Set(key.operations.map(({ job }) => job)).size, "job")}: ${key.label}`}
            aria-pressed={key === pressed}
            onClick={() => press(key === pressed ? undefined : key.label)}
          >
            <Swatch colours={key.colours} />
            <span className="clipped">{key.label}</span>
          </button>
        </li>
      ))}
    </ul>
  );
}

function Swatch({ colours }: Pick<ColourKey, "colours">) {
  return (
    <span className="swatch">
      {colours.map((background) => (
        <span key={background} style={{ background }} />
      ))}
    </span>
  );
}
