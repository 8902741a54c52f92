import { ZoomOut } from "lucide-react";
import type { ReactNode } from "react";
import type { Zoom } from "../Plot";

interface Props {
  zoom: Zoom;
  onZoom: (zoom: Zoom) => void;
  /** The legend. */
  children: ReactNode;
}

export function ChartFooter({ zoom, onZoom, children }: Props) {
  return (
    <div className="chart-footer">
      <ul className="legend">{children}</ul>
      {zoom.x ? (
        <button className="button small" onClick={() => onZoom({})}>
          <ZoomOut /> Reset zoom
        </button>
      ) : (
        <span className="hint">Drag to zoom</span>
      )}
    </div>
  );
}
