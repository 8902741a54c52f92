import { useRef, type CSSProperties, type ReactNode } from "react";
import { runUrl } from "../api/queries";
import type { Run, Suggestion } from "../api/types";
import { Card } from "../components/Card";
import { Waiting } from "../components/Loaded";
import { DownloadMenu } from "../downloads/DownloadMenu";
import type { Candidate, Candidates } from "../lib/candidates";
import { count, shorten } from "../lib/format";
import { isActive } from "../lib/runs";
import { UNCHANGED } from "../lib/yardstick";
import { Advice } from "./Advice";
import { FrontTable } from "./FrontTable";
import { FrontViews } from "./FrontViews";
import { describePrice, tradesMoves } from "./priceOfMoves";

interface Props {
  run: Run;
  candidates: Candidates;
  suggestion: Suggestion | undefined;
  /** Whether the last front has arrived. */
  complete: boolean;
  onSelect: (key: string) => void;
  children: ReactNode;
}

const MOST_LETTERS = 32;
const TOP_GAP = 8; // pixels left above the chart
const SCHEDULE_ROOM = 540; // pixels wanted below it

export function FrontPanel({ run, candidates, suggestion, complete, onSelect, children }: Props) {
  const { objectives, front, baselines, own, selected } = candidates;
  const single = objectives.length === 1;
  const tradeOffs = tradesMoves(candidates) ? "What each moved operation buys" : "Best trade-offs";
  const title = single || run.lexicographic ? "Best schedule" : tradeOffs;
  const canTrade = front.length > 1 || (isActive(run) && !single && !run.lexicographic);
  const columns = useRef<HTMLDivElement>(null);

  // The schedule appears below. Make room for it, or on a laptop a click would seem to do nothing.
  function pick(key: string) {
    onSelect(key);
    if (!columns.current) return;
    const { top, bottom } = columns.current.getBoundingClientRect();
    const distance = Math.min(top - TOP_GAP, bottom + SCHEDULE_ROOM - innerHeight);
    if (distance > 0) scrollBy({ top: distance, behavior: "smooth" });
  }

  if (front.length === 0) {
    return (
      <Card title={title}>
        {complete ? (
          <p className="placeholder">The run ended before it found a schedule.</p>
        ) : (
          <Waiting>
            {run.status === "queued" ? "Waiting for the search to start…" : "Loading…"}
          </Waiting>
        )}
      </Card>
    );
  }

  const shortcuts = (legend: string, look: string, group: Candidate[]) =>
    group.length > 0 && (
      <fieldset className="row rules">
        <legend className="muted">{legend}</legend>
        {group.map(({ key, label }) => (
          <button
            key={key}
            className={`button small ${look}`}
            aria-pressed={key === selected?.key}
            onClick={() => pick(key)}
          >
            {shorten(label, MOST_LETTERS)}
          </button>
        ))}
      </fieldset>
    );
  const price = describePrice(candidates);
  const url = runUrl(run.id);
  const files = [
    { label: "Front CSV", hint: "Each schedule’s values and order", href: `${url}/front.csv` },
    { label: "History CSV", hint: "How the front improved", href: `${url}/history.csv` },
  ];
  return (
    <Card
      title={title}
      hint={
        <>
          {price && <strong className="price">{price}</strong>}
          {explain(run, front.length)}
        </>
      }
      action={<DownloadMenu label="Download front" files={files} />}
    >
      {canTrade && <Advice suggestion={suggestion} candidates={candidates} onSelect={onSelect} />}
      <div
        ref={columns}
        className="front-columns"
        style={
          { "--objectives": objectives.length + Number(tradesMoves(candidates)) } as CSSProperties
        }
      >
        <FrontViews run={run} candidates={candidates} onSelect={pick} />
        <div className="front-side">
          <FrontTable candidates={candidates} onSelect={pick} />
          {shortcuts("Yours", "key-own", own)}
          {shortcuts(
            "If you change nothing",
            "key-rule",
            baselines.filter(({ key }) => key === UNCHANGED),
          )}
          {shortcuts(
            "Or look at a simple rule",
            "key-rule",
            baselines.filter(({ key }) => key !== UNCHANGED),
          )}
        </div>
      </div>
      {children}
    </Card>
  );
}

function explain(run: Run, size: number): string {
  const soFar = isActive(run) ? " so far" : "";
  const proof = (claim: string) => (run.proven_optimal ? ` It is proven that ${claim}.` : "");
  const nothingBetter = proof("nothing better exists");
  if (run.objectives.length === 1) return `The lowest value found${soFar}.${nothingBetter}`;
  if (run.lexicographic)
    return `The best found${soFar}, with the objectives in order of priority.${nothingBetter}`;
  if (size === 1) return `One schedule stands out${soFar}. Lower is better.${nothingBetter}`;
  return `${count(size, "schedule")}${soFar}, each better than any other in some way. Lower is better.${proof("the list is complete")}`;
}
