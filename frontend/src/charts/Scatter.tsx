import { useMemo, useState, type ReactNode } from "react";
import { useWidth } from "../lib/browser";
import type { Candidate } from "../lib/candidates";
import { Plot, type Zoom } from "./Plot";
import { ChartFooter } from "./scatter/ChartFooter";
import { scatterFigure, type Axes, type Cloud } from "./scatter/figure";
import { useTheme } from "./theme";

export interface ScatterProps {
  label: string;
  cloud: Cloud;
  selected?: Candidate;
  suggested?: Candidate;
  onSelect?: (key: string) => void;
}

interface Props extends ScatterProps {
  axes: Axes;
  /** Without one, the chart is a small one among others. */
  legend?: ReactNode;
}

/** Schedules on two objectives. The rings lie over the chart, so picking does not redraw it. */
export function Scatter({ label, cloud, axes, legend, selected, suggested, onSelect }: Props) {
  const [zoom, setZoom] = useState<Zoom>({});
  const [ref, width] = useWidth();
  const theme = useTheme();
  const { x, y, colour } = axes;
  const small = !legend;
  const figure = useMemo(
    () => scatterFigure(cloud, { axes: { x, y, colour }, zoom, width, theme, small }),
    [cloud, x, y, colour, zoom, width, theme, small],
  );

  function ring(kind: string, candidate: Candidate | undefined) {
    const at = candidate && figure.locate(candidate);
    return at && <span className="ring" data-kind={kind} style={{ left: at.x, top: at.y }} />;
  }

  return (
    <div ref={ref} className="scatter">
      {width > 0 && <Plot label={label} figure={figure} onPick={onSelect} onZoom={setZoom} />}
      {ring("suggested", suggested)}
      {ring("selected", selected)}
      {(legend || zoom.x) && (
        <ChartFooter zoom={zoom} onZoom={setZoom}>
          {legend}
          {figure.rules.near && <li className="key-rule">Simple rule</li>}
          {figure.rules.far && <li className="key-far">Off the chart</li>}
          {figure.bounded && <li className="key-bound">No schedule goes below</li>}
        </ChartFooter>
      )}
    </div>
  );
}

/** A chart for each pair of objectives; with two, that is one. */
export function Pairs({ legend, ...props }: ScatterProps & { legend: ReactNode }) {
  const { objectives, marks } = props.cloud;
  if (objectives.length === 2) return <Scatter {...props} axes={{ x: 0, y: 1 }} legend={legend} />;
  return (
    <div>
      <div className="pairs">
        {objectives.flatMap((across, x) =>
          objectives.map(
            (up, y) =>
              y > x && (
                <Scatter
                  {...props}
                  key={`${x} ${y}`}
                  label={`${props.label}: ${across.label} and ${up.label}`}
                  axes={{ x, y }}
                />
              ),
          ),
        )}
      </div>
      <ul className="legend">
        {legend}
        {marks.length > 0 && <li className="key-rule">Simple rule</li>}
      </ul>
    </div>
  );
}
