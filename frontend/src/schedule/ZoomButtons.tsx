import { ChevronLeft, ChevronRight, ZoomIn, ZoomOut } from "lucide-react";
import type { Range } from "../charts/geometry";
import { zoomFrom } from "./zooming";

const DEEPEST = 1e-5; // of the whole

export interface Zooming {
  zoom: Range | undefined;
  onZoom: (zoom: Range | undefined) => void;
}

export function ZoomButtons({ whole, zoom, onZoom }: Zooming & { whole: Range }) {
  const [from, to] = zoom ?? whole;
  const [, end] = whole;
  const length = to - from;

  const show = (start: number, span: number) => onZoom(zoomFrom(start, span, end));

  const steps = [
    [
      "Zoom in",
      ZoomIn,
      () => show(zoom ? from + length / 4 : 0, length / 2),
      length > DEEPEST * end,
    ],
    ["Zoom out", ZoomOut, () => show(from - length / 2, 2 * length), Boolean(zoom)],
    ["Show earlier", ChevronLeft, () => show(from - length / 2, length), from > 0],
    ["Show later", ChevronRight, () => show(from + length / 2, length), to < end],
  ] as const;
  return (
    <div className="toggle">
      {steps.map(([name, Icon, act, enabled]) => (
        <button
          key={name}
          className="button small"
          aria-label={name}
          title={name}
          aria-disabled={!enabled} // a disabled button would drop the focus
          onClick={enabled ? act : undefined}
        >
          <Icon />
        </button>
      ))}
      {zoom && (
        <button className="button small" onClick={() => onZoom(undefined)}>
          Show all
        </button>
      )}
    </div>
  );
}
