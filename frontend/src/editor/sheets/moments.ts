/** The columns that hold a point in time: a date if the shop has dates, and else a number. */

import type { Side } from "../../api/calendar";
import { isDated, readingOf, type Reckoning } from "../draft/dates";
import type { Draft, Moment } from "../draft/draft";
import { numberFault, toNumber, toText } from "../grid/cells";
import type { Column } from "../grid/sheet";

const ADVICE = "Write a date as 2027-03-31 or 31.3.2027, perhaps with a time such as 14:30.";
const ALONE = {
  start: "A date alone is the start of that working day.",
  end: "A date alone is the end of that working day.",
};

interface Options {
  side: Side;
  least?: number;
  isRequired?: boolean;
}

const textOf = (moment: Moment) => (typeof moment === "object" ? moment.date : toText(moment));

/** Gives a draft's way to make such a column. */
export const momentColumns =
  (draft: Draft, reckoning: Reckoning) =>
  <Field extends string, Row extends Record<Field, Moment>>(
    heading: string,
    field: Field,
    { side, least = 0, isRequired = false }: Options,
  ): Column<Row> => {
    const dated = isDated(draft);

    function fault(moment: Moment) {
      if (moment === "" && !isRequired) return undefined;
      if (typeof moment === "number") return numberFault(moment, least);
      if (!dated) return numberFault(textOf(moment));
      if (moment === "") return "A date is missing.";
      const { problem } = readingOf(moment, side, reckoning);
      return problem ? `${problem}.` : undefined;
    }

    return {
      heading,
      field,
      isWide: dated,
      hint: dated ? `${ADVICE} ${ALONE[side]}` : undefined,
      text: (row) => textOf(row[field]),
      withText: (row, text) => ({ ...row, [field]: dated ? text.trim() : toNumber(text) }),
      fault: (row) => fault(row[field]),
    };
  };
