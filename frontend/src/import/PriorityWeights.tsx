import { useState } from "react";
import type { ImportPreview } from "../api/types";
import { entryFor } from "./options";
import type { Importing } from "./useImport";

/** The priorities in words, each with a weight that can be changed. */
export function PriorityWeights({
  preview,
  options,
  setPriorities,
}: Importing & { preview: ImportPreview }) {
  const weights = new Map(Object.entries(preview.priorities));
  const found = [...new Set([...weights.keys(), ...unweighted(preview)])];
  // The server lists them by weight, which would move a field while it is typed in.
  const [seen, setSeen] = useState(found);
  const fresh = found.filter((word) => !seen.includes(word));
  if (fresh.length > 0) setSeen([...seen, ...fresh]);
  if (found.length === 0) return null;

  const weightOf = (word: string) => entryFor(options.priorities, word) ?? weights.get(word) ?? "";

  /** All words are stated, as the option replaces the whole list of a mapping. */
  function change(changed: string, weight: string) {
    const pairs = found.map((word) => [word, word === changed ? weight : weightOf(word)]);
    setPriorities(pairs.filter(([, each]) => each !== "").map((pair) => pair.join("=")));
  }

  return (
    <fieldset className="question" data-open={weights.size === 0}>
      <legend>How much does each priority weigh? A late job counts that many times.</legend>
      <div className="priority-weights">
        {seen
          .filter((word) => found.includes(word))
          .map((word) => (
            <label key={word}>
              <span className="clipped">{word}</span>
              <Weight word={word} weight={weightOf(word)} onChange={change} />
            </label>
          ))}
      </div>
    </fieldset>
  );
}

interface WeightProps {
  word: string;
  weight: string | number;
  onChange: (word: string, weight: string) => void;
}

/** What is typed counts once it is a weight. Leaving the field shows the one that counts. */
function Weight({ word, weight, onChange }: WeightProps) {
  const [typed, setTyped] = useState<string>();
  return (
    <input
      type="number"
      aria-label={`Weight of ${word}`}
      min={0}
      step="any"
      required
      value={typed ?? weight}
      onChange={({ target }) => {
        setTyped(target.value);
        if (target.validity.valid) onChange(word, String(target.valueAsNumber));
      }}
      onBlur={() => setTyped(undefined)}
    />
  );
}

/** The words of a column in which the server knows none, and so finds fault with each. */
const unweighted = ({ problems, sheets }: ImportPreview) =>
  problems
    .filter(({ message }) => message.includes("the option 'priorities'"))
    .flatMap(({ sheet, row, column }) => {
      const { rows = [] } = sheets.find(({ name }) => name === sheet) ?? {};
      return rows.find(({ number }) => number === row)?.cells[Number(column) - 1] || [];
    });
