import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { Link } from "wouter";
import { deleteInstance } from "../api/actions";
import { instancesQuery } from "../api/queries";
import { forgetEdits, hasUnsavedEdits } from "../editor/useDraft";
import { describeShop, formatMoment } from "../lib/format";
import { SavedList } from "./SavedList";

const PAGE_SIZE = 6;

/** What was imported or saved before, newest first. Shows nothing while there is none. */
export function StoredInstances() {
  const [offset, setOffset] = useState(0);
  const query = useQuery({
    ...instancesQuery(PAGE_SIZE, offset),
    placeholderData: keepPreviousData,
  });
  return (
    <SavedList
      title="Your job lists"
      className="run-list stored-list"
      query={query}
      paging={{ size: PAGE_SIZE, offset, onTurn: setOffset }}
      removal={({ id, name }) => ({
        label: `Delete ${name}`,
        question: `Delete “${name}” and all its runs? This cannot be undone.`,
        async remove() {
          await deleteInstance(id);
          forgetEdits(id);
        },
      })}
    >
      {(item) => (
        <Link href={`/instances/${item.id}`}>
          <strong className="clipped">{item.name}</strong>
          <span className="faulty">{hasUnsavedEdits(item.id) && "Unsaved changes"}</span>
          <span className="hint clipped">{describeShop(item)}</span>
          <time className="hint" dateTime={item.created_at}>
            {formatMoment(item.created_at)}
          </time>
        </Link>
      )}
    </SavedList>
  );
}
