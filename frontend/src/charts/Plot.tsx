import { useQuery } from "@tanstack/react-query";
import type { Config, Data, Layout, PlotlyHTMLElement, PlotRelayoutEvent } from "plotly.js";
import { useEffect, useEffectEvent, useRef, useState } from "react";
import { Waiting } from "../components/Loaded";
import { ErrorNotice } from "../components/Notice";
import type { Range } from "./geometry";
import { plotlyQuery } from "./plotly";

export interface Figure {
  data: Data[];
  layout: Partial<Layout>;
}

/** The ranges that the user has chosen. An axis that is left out fits its data. */
export interface Zoom {
  x?: Range;
  y?: Range;
}

interface Props {
  label: string;
  figure: Figure;
  /** Called with the `customdata` of a clicked point. */
  onPick?: (key: string) => void;
  onZoom?: (zoom: Zoom) => void;
}

const CONFIG = {
  displayModeBar: false,
  doubleClick: false,
  showAxisRangeEntryBoxes: false,
  showSendToCloud: false,
  showTips: false,
  typesetMath: false,
} as Partial<Config>;

/** A Plotly figure. The caller owns the zoom, so drawing new data cannot reset it. */
export function Plot({ label, figure, onPick, onZoom }: Props) {
  const { data: plotly, error } = useQuery(plotlyQuery);
  const ref = useRef<HTMLDivElement>(null);
  const drawing = useRef<unknown>(undefined);
  const [pressed, setPressed] = useState(false);
  const [isDrawn, setDrawn] = useState(false);

  const pick = useEffectEvent((key: unknown) => typeof key === "string" && onPick?.(key));
  const zoom = useEffectEvent((ranges: Zoom) => onZoom?.(ranges));

  useEffect(() => {
    const element = ref.current;
    if (!plotly || !element) return;
    drawing.current = plotly.newPlot(element, [], { height: 10 }, CONFIG);
    const plot = element as unknown as PlotlyHTMLElement;
    plot.on("plotly_click", ({ points }) => pick(points[0]?.customdata));
    plot.on("plotly_doubleclick", () => zoom({}));
    plot.on("plotly_relayout", (change) => {
      if (changesRange(change)) zoom(rangesOf(plot));
    });
    // Plotly draws in steps, and the later ones fail on a chart that has been purged.
    return () =>
      void Promise.resolve(drawing.current).finally(
        () => element.isConnected || plotly.purge(element),
      );
  }, [plotly]);

  // Drawing in the middle of a click or a drag would move the chart under the pointer.
  useEffect(() => {
    if (pressed) return onRelease(() => setPressed(false));
    if (!plotly || !ref.current) return;
    const drawn = plotly.react(ref.current, figure.data, figure.layout, CONFIG);
    drawing.current = Promise.resolve(drawing.current)
      .then(() => drawn)
      .finally(() => setDrawn(true));
  }, [plotly, figure, pressed]);

  if (error) return <ErrorNotice error={error} />;
  return (
    <figure aria-label={label} className="plot" style={{ height: figure.layout.height }}>
      {!isDrawn && <BeingDrawn />}
      <div ref={ref} onPointerDownCapture={() => setPressed(true)} />
    </figure>
  );
}

/** In a chart's place until it is first drawn, which for a large plan takes seconds. */
export const BeingDrawn = () => <Waiting>Drawing the chart…</Waiting>;

function changesRange(change: PlotRelayoutEvent): boolean {
  return Object.keys(change).some((key) => key.includes("axis.range"));
}

function rangesOf({ layout }: PlotlyHTMLElement): Zoom {
  const [x, y] = [layout.xaxis, layout.yaxis].map(({ range }) => range?.map(Number) as Range);
  return { x, y };
}

/** Call `then` once the pointer is up and Plotly, which waits for the mouse event, has seen it. */
function onRelease(then: () => void): () => void {
  const listening = new AbortController();
  for (const event of ["pointerup", "pointercancel"]) {
    window.addEventListener(event, () => setTimeout(then), { signal: listening.signal });
  }
  return () => listening.abort();
}
