/** What the page reads and asks about studies. */

import { keepPreviousData, queryOptions } from "@tanstack/react-query";
import { isActive } from "../lib/runs";
import { api, bodyOf, queryClient } from "./client";
import type { Definition, Study } from "./types";

const POLL_MILLISECONDS = 1000;
const REFRESHES = 10; // of the results, over a study's course

export const presetsQuery = queryOptions({
  queryKey: ["presets"],
  queryFn: () => bodyOf(api.GET("/api/v1/presets")),
  staleTime: Infinity,
});

export const studiesQuery = (limit: number, offset: number) =>
  queryOptions({
    queryKey: ["studies", limit, offset],
    queryFn: () => bodyOf(api.GET("/api/v1/studies", { params: { query: { limit, offset } } })),
    refetchInterval: ({ state }) => state.data?.items.some(isActive) && 2 * POLL_MILLISECONDS,
    placeholderData: keepPreviousData,
  });

export const studyQuery = (study_id: string) =>
  queryOptions({
    queryKey: ["study", study_id],
    queryFn: () =>
      bodyOf(api.GET("/api/v1/studies/{study_id}", { params: { path: { study_id } } })),
    refetchInterval: ({ state }) =>
      !state.error && state.data && isActive(state.data) ? POLL_MILLISECONDS : false,
  });

/** Scoring a study is work, so what follows from it is read again only now and then. */
function finding<Data>(study: Study, key: unknown[], queryFn: () => Promise<Data>) {
  const { finished = 0 } = study.runs;
  const stage = isActive(study) ? [finished > 0, Math.floor(REFRESHES * study.progress)] : finished;
  const queryKey = ["findings", study.id, stage, ...key];
  return queryOptions({ queryKey, queryFn, placeholderData: keepPreviousData });
}

export const resultsQuery = (study: Study, query: { measure?: string; group?: string }) =>
  finding(study, ["results", query], () => {
    const params = { path: { study_id: study.id }, query };
    return bodyOf(api.GET("/api/v1/studies/{study_id}/results", { params }));
  });

export const convergenceQuery = (
  study: Study,
  query: { group?: string; against: "seconds" | "evaluations" },
) =>
  finding(study, ["convergence", query], () => {
    const params = { path: { study_id: study.id }, query };
    return bodyOf(api.GET("/api/v1/studies/{study_id}/convergence", { params }));
  });

export const attainmentQuery = (
  study: Study,
  query: { instance: number; first?: string; second?: string },
) =>
  finding(study, ["attainment", query], () => {
    const params = { path: { study_id: study.id }, query };
    return bodyOf(api.GET("/api/v1/studies/{study_id}/attainment", { params }));
  });

export const startStudy = (body: Definition) => bodyOf(api.POST("/api/v1/studies", { body }));

export function startStudyFrom(file: File) {
  const form = new FormData();
  form.append("file", file);
  const body = { file: "" }; // the schema's types cannot describe a file
  return bodyOf(api.POST("/api/v1/studies/import", { body, bodySerializer: () => form }));
}

export async function startPreset({ name, quick }: { name: string; quick: boolean }) {
  await bodyOf(
    api.POST("/api/v1/presets/{name}", { params: { path: { name }, query: { quick } } }),
  );
  await queryClient.invalidateQueries({ queryKey: ["studies"] });
}

export async function steerStudy(study_id: string, action: "cancel" | "resume") {
  const request = api.POST(`/api/v1/studies/{study_id}/${action}`, {
    params: { path: { study_id } },
  });
  queryClient.setQueryData(studyQuery(study_id).queryKey, await bodyOf(request));
}

export async function deleteStudy(study_id: string) {
  await bodyOf(api.DELETE("/api/v1/studies/{study_id}", { params: { path: { study_id } } }));
  queryClient.removeQueries({ queryKey: ["studies"] });
}
