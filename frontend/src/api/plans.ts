/** Replanning, pins and the plan in use. */

import { queryOptions, skipToken } from "@tanstack/react-query";
import { api, bodyOf, queryClient } from "./client";
import { runQuery, starsQuery } from "./queries";
import type { Choice, ReplanRequest, Run } from "./types";

export const planInUseQuery = queryOptions({
  queryKey: ["plan in use"],
  queryFn: async () => (await bodyOf(api.GET("/api/v1/plan-in-use"))).plan,
});

export async function markInUse(run_id: string, choice: Choice, name?: string) {
  const { plan } = await bodyOf(
    api.PUT("/api/v1/plan-in-use", { body: { run_id, ...choice, name } }),
  );
  await queryClient.invalidateQueries(starsQuery(run_id));
  queryClient.setQueryData(planInUseQuery.queryKey, plan);
  return plan;
}

export async function unmarkInUse(): Promise<void> {
  await bodyOf(api.DELETE("/api/v1/plan-in-use"));
  queryClient.setQueryData(planInUseQuery.queryKey, null);
}

export const originQuery = ({ id: run_id, has_origin }: Run) =>
  queryOptions({
    queryKey: ["origin", run_id],
    queryFn: has_origin
      ? () => bodyOf(api.GET("/api/v1/runs/{run_id}/origin", { params: { path: { run_id } } }))
      : skipToken,
  });

export const replanPreviewQuery = (run_id: string, body: ReplanRequest | undefined) =>
  queryOptions({
    queryKey: ["replan preview", run_id, body],
    queryFn: body
      ? ({ signal }) => {
          const params = { path: { run_id } };
          return bodyOf(api.POST("/api/v1/runs/{run_id}/replan/preview", { params, body, signal }));
        }
      : skipToken,
    gcTime: 0,
  });

export async function startReplan(run_id: string, body: ReplanRequest): Promise<Run> {
  const params = { path: { run_id } };
  return remember(await bodyOf(api.POST("/api/v1/runs/{run_id}/replan", { params, body })));
}

export async function startAroundPins(run_id: string, choice: Choice, pinned: string[]) {
  const request = { params: { path: { run_id } }, body: { ...choice, pinned } };
  return remember(await bodyOf(api.POST("/api/v1/runs/{run_id}/pin", request)));
}

/** So that the new run's page opens at once. */
export function remember(run: Run): Run {
  queryClient.setQueryData(runQuery(run.id).queryKey, run);
  return run;
}
