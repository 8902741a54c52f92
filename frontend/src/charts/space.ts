import type { Data } from "plotly.js";
import { valueOf, type Candidate, type Candidates } from "../lib/candidates";
import { withUnit } from "../lib/time";
import type { Drawing } from "./Chart";
import type { Figure } from "./Plot";
import { pickable } from "./scatter/figure";
import { baseLayout, type Theme } from "./theme";

/** Three objectives at once. */
export const space =
  (candidates: Candidates): Drawing =>
  (width, theme) =>
    spaceFigure(candidates, width, theme);

function spaceFigure(candidates: Candidates, width: number, theme: Theme): Figure {
  const { objectives, front, eligible, selected } = candidates;
  const within = new Set(eligible);
  function dots(name: string, points: Candidate[], marker: object): Data {
    const [x, y, z] = objectives.map((_, at) => points.map((point) => valueOf(point, at)));
    return {
      type: "scatter3d",
      mode: "markers",
      name,
      x,
      y,
      z,
      marker,
      ...pickable(points, objectives),
    };
  }
  const [xaxis, yaxis, zaxis] = objectives.map(({ label, unit }) => ({
    title: { text: withUnit(label, unit) },
    gridcolor: theme.line,
    showbackground: false,
    zeroline: false,
    tickfont: { size: 10 },
  }));
  const beyond = front.filter((point) => !within.has(point));
  return {
    data: [
      dots("front", eligible, { size: 4, color: theme.accent }),
      dots("beyond the limits", beyond, { size: 3, color: theme.line }),
      dots("selected", selected ? [selected] : [], {
        size: 8,
        color: theme.text,
        symbol: "diamond",
      }),
    ],
    layout: {
      ...baseLayout(theme, { width, height: 420, margin: { l: 0, r: 0, t: 0, b: 0 } }),
      uirevision: "kept", // so that new data leaves the camera where the user put it
      scene: {
        xaxis,
        yaxis,
        zaxis,
        aspectmode: "cube",
        camera: { eye: { x: 1.5, y: -1.6, z: 0.6 }, center: { x: 0, y: 0, z: -0.2 } },
      },
    },
  };
}
