import { useQuery } from "@tanstack/react-query";
import { queuePlaceQuery } from "../api/queries";
import { ErrorNotice, Notice } from "../components/Notice";
import { count } from "../lib/format";
import { useDelay } from "../lib/browser";

const USUAL_WAIT_MILLISECONDS = 1000;

/** Why a queued run has not started. Most start at once, and should not flash a notice. */
export function QueueNotice({ runId }: { runId: string }) {
  const enabled = useDelay(USUAL_WAIT_MILLISECONDS);
  const { data: place } = useQuery({ ...queuePlaceQuery(runId), enabled });
  if (!place) return null;
  if (place.workers === 0) return <NoWorker />;
  return (
    <Notice busy>
      <strong>Waiting for a free worker.</strong>{" "}
      {place.ahead === 0
        ? "This run is next."
        : `This run is behind ${count(place.ahead, "other")}.`}
    </Notice>
  );
}

export function NoWorker() {
  const message =
    "The work is saved, and will go ahead when a worker starts. " +
    "Whoever looks after this server can start one with “paretoshop worker”.";
  return <ErrorNotice title="No worker is running" error={{ message }} />;
}
