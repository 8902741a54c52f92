import type { ChainLink } from "../api/types";
import { Disclosure } from "../components/Disclosure";
import { formatSpan } from "../lib/spans";
import { describeLeg, describeLink, legsOf, type Leg } from "./legs";
import { LongTable } from "./LongTable";
import { formatWhen } from "./wording";

const FIRST_LINKS = 20;

interface Props {
  links: ChainLink[];
  unit: string | undefined;
}

/** What came before a job's completion, from the plan's start. A long leg opens to its links. */
export function Chain({ links, unit }: Props) {
  const last = links.at(-1);
  if (!last) return null;
  return (
    <section>
      <h3>What happens until then</h3>
      <ol className="chain" aria-label="Chain">
        {legsOf(links).map((leg, at) => (
          <ChainLeg key={at} leg={leg} unit={unit} />
        ))}
        <li data-cause="own_work">
          <span className="hint">{formatWhen(last.end, last.end_date, unit)}</span>
          <strong>Done</strong>
        </li>
      </ol>
    </section>
  );
}

function ChainLeg({ leg, unit }: { leg: Leg; unit: string | undefined }) {
  const [first] = leg;
  const { end } = leg.at(-1) ?? first;
  return (
    <li data-cause={first.cause === "own_work" ? "own_work" : "queue"}>
      <span className="hint">
        {formatWhen(first.start, first.start_date, unit)} · {formatSpan(end - first.start, unit)}
      </span>
      {leg.length === 1 ? (
        <p>{describeLeg(leg) + describePause(first, unit)}</p>
      ) : (
        <Disclosure summary={describeLeg(leg)}>
          <LongTable
            label="Links"
            noun="link"
            headings={["What", "From", "Takes"]}
            items={leg}
            first={FIRST_LINKS}
          >
            {(link) => (
              <>
                <th scope="row">{describeLink(link) + describePause(link, unit)}</th>
                <td data-label="from">{formatWhen(link.start, link.start_date, unit)}</td>
                <td data-label="takes">{formatSpan(link.end - link.start, unit)}</td>
              </>
            )}
          </LongTable>
        </Disclosure>
      )}
    </li>
  );
}

const describePause = ({ cause, downtime }: ChainLink, unit: string | undefined) =>
  downtime > 0 && cause !== "downtime" ? `, with ${formatSpan(downtime, unit)} of downtime` : "";
