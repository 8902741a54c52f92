import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { Download } from "lucide-react";
import { useState } from "react";
import { deleteMapping } from "../api/actions";
import { mappingsQuery } from "../api/queries";
import { formatMoment } from "../lib/format";
import { SavedList } from "./SavedList";

const PAGE_SIZE = 4;

/** The answers that were saved with imports, newest first. Shows nothing while there are none. */
export function SavedMappings() {
  const [offset, setOffset] = useState(0);
  const query = useQuery({
    ...mappingsQuery(PAGE_SIZE, offset),
    placeholderData: keepPreviousData,
  });
  return (
    <SavedList
      title="Your mappings"
      hint="A file with these headings is read with the answers that you gave before"
      className="mapping-list"
      query={query}
      paging={{ size: PAGE_SIZE, offset, onTurn: setOffset }}
      removal={({ id, name }) => ({
        label: `Delete the mapping ${name}`,
        question: `Delete the mapping “${name}”? Your job lists stay.`,
        remove: () => deleteMapping(id),
      })}
    >
      {(item) => (
        <>
          <div>
            <strong className="clipped">{item.name}</strong>
            <span className="hint clipped">
              <time dateTime={item.created_at}>{formatMoment(item.created_at)}</time>
              {` · ${item.headings.join(", ")}`}
            </span>
          </div>
          <a
            className="button small"
            aria-label={`Download the mapping ${item.name}`}
            href={`/api/v1/mappings/${item.id}/mapping.json`}
            download
          >
            <Download />
          </a>
        </>
      )}
    </SavedList>
  );
}
