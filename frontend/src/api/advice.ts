/** A planner's questions about one schedule. */

import { queryOptions } from "@tanstack/react-query";
import { api, bodyAs, bodyOf } from "./client";
import { remember } from "./plans";
import type { Choice, DeliveryReply, DeliveryRequest, LoadPeriodKind, Settings } from "./types";

const ofRun = (run_id: string) => ({ path: { run_id } });

export const whyQuery = (runId: string, choice: Choice, job: string) =>
  queryOptions({
    queryKey: ["why", runId, choice, job],
    queryFn: () =>
      bodyOf(
        api.POST("/api/v1/runs/{run_id}/why", { params: ofRun(runId), body: { ...choice, job } }),
      ),
    staleTime: Infinity,
  });

export const loadQuery = (runId: string, choice: Choice, period: LoadPeriodKind | undefined) =>
  queryOptions({
    queryKey: ["load", runId, choice, period],
    queryFn: () => {
      const body = { ...choice, period };
      return bodyOf(api.POST("/api/v1/runs/{run_id}/load", { params: ofRun(runId), body }));
    },
    staleTime: Infinity,
  });

export async function startProtection(
  runId: string,
  choice: Choice,
  job: string,
  options: Partial<Settings>,
) {
  const request = { params: ofRun(runId), body: { ...choice, job, options } };
  return remember(await bodyOf(api.POST("/api/v1/runs/{run_id}/protect", request)));
}

export const quoteDelivery = (runId: string, body: DeliveryRequest) =>
  bodyAs<DeliveryReply>(api.POST("/api/v1/runs/{run_id}/delivery", { params: ofRun(runId), body }));

export async function acceptOrder(runId: string, body: DeliveryRequest) {
  const request = { params: ofRun(runId), body };
  const accepted = await bodyOf(api.POST("/api/v1/runs/{run_id}/delivery/accept", request));
  remember(accepted.run);
  return accepted;
}
