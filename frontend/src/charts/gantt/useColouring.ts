import { useMemo } from "react";
import type { Instance, ScheduleDetail } from "../../api/types";
import { rememberedText, sharedState } from "../../lib/sharedState";
import { aspectsOf, colouringBy, usualAspect } from "./colouring";

const useAspect = rememberedText("gantt-colours");
const usePressedKey = sharedState<string | undefined>(undefined);

/** A schedule's colours, as they were chosen in the legend. That holds for every Gantt chart. */
export function useColouring(schedule: ScheduleDetail, instance: Instance) {
  const [chosen = "", choose] = useAspect();
  const [pressed, press] = usePressedKey();
  const aspects = useMemo(() => aspectsOf(schedule, instance), [schedule, instance]);
  const aspect = Object.hasOwn(aspects, chosen) ? chosen : usualAspect(schedule, instance);
  const colouring = useMemo(() => colouringBy(aspect, schedule), [aspect, schedule]);
  return {
    ...colouring,
    aspects,
    aspect,
    chooseAspect(next: string) {
      choose(next);
      press(undefined);
    },
    /** The key whose work stands out. */
    pressed: colouring.keys.find(({ label }) => label === pressed),
    press,
  };
}
