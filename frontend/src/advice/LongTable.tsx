import { useState, type ReactNode } from "react";
import { count } from "../lib/format";

interface Props<Item> {
  label: string;
  /** What a row is, as in "job". */
  noun: string;
  headings: string[];
  items: Item[];
  /** How many rows are shown at first. */
  first: number;
  /** An item's cells. */
  children: (item: Item) => ReactNode;
}

/** A table that shows more of its rows on request. On a phone, a row's cells flow as text. */
export function LongTable<Item>({ label, noun, headings, items, first, children }: Props<Item>) {
  const [most, setMost] = useState(first);
  return (
    <div className="long-table">
      <table aria-label={label}>
        <thead>
          <tr>
            {headings.map((heading) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {items.slice(0, most).map((item, at) => (
            <tr key={at}>{children(item)}</tr>
          ))}
        </tbody>
      </table>
      {items.length > most && (
        <button className="button small" onClick={() => setMost(5 * most)}>
          Show more of {count(items.length, noun)}
        </button>
      )}
    </div>
  );
}
