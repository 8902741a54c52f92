import { useState, type ReactNode } from "react";
import { Scatter, type ScatterProps } from "./Scatter";
import type { Axes } from "./scatter/figure";

const DIMENSIONS = [
  ["x", "Across"],
  ["y", "Up"],
  ["colour", "Colour"],
] as const;

/** Two of many objectives in one large chart, with a third as colour. */
export function ColouredScatter(props: ScatterProps & { legend: ReactNode }) {
  const [axes, setAxes] = useState<Axes>({ x: 0, y: 1, colour: 2 });

  function show(dimension: keyof Axes, objective: number) {
    const holder = DIMENSIONS.find(([other]) => axes[other] === objective)?.[0] ?? dimension;
    setAxes({ ...axes, [holder]: axes[dimension], [dimension]: objective });
  }

  return (
    <div>
      <div className="axis-pickers">
        {DIMENSIONS.map(([dimension, name]) => (
          <label key={dimension}>
            {name}
            <select
              value={axes[dimension]}
              onChange={(event) => show(dimension, Number(event.target.value))}
            >
              {props.cloud.objectives.map(({ label }, at) => (
                <option key={label} value={at}>
                  {label}
                </option>
              ))}
            </select>
          </label>
        ))}
      </div>
      <Scatter {...props} key={`${axes.x} ${axes.y}`} axes={axes} />
    </div>
  );
}
