import { expect, test } from "vitest";
import type { ScheduleDetail } from "../../api/types";
import { colouringBy } from "./colouring";

function scheduleOf(outcomes: object[]) {
  const jobs = outcomes.map((outcome, at) => ({ job: `J${at}`, ...outcome }));
  const operations = jobs.map(({ job }) => ({ id: job, job, step: 1 }));
  return { jobs, operations } as ScheduleDetail;
}

const ordersOf = (customers: string[]) =>
  scheduleOf(customers.map((Customer) => ({ details: { Customer } })));

const legendOf = (aspect: string, schedule: ScheduleDetail) =>
  colouringBy(aspect, schedule).keys.map(
    ({ label, operations }) => `${label}: ${operations.length}`,
  );

test("lateness has a key for each kind of job", () => {
  const schedule = scheduleOf([{ due: 0, tardiness: 0 }, { due: 1, tardiness: 2 }, { due: null }]);
  expect(legendOf("lateness", schedule)).toEqual(["Late: 1", "On time: 1", "No due date: 1"]);
});

test("a value has the same colour in every schedule", () => {
  const schedule = ordersOf(["C10", "C9", "C10"]);
  const reversed = { ...schedule, operations: schedule.operations.toReversed() };
  const [one, other] = [schedule, reversed].map((each) =>
    schedule.operations.map(colouringBy("details.Customer", each).colourOf),
  );
  expect(one).toEqual(other);
  expect(new Set(one).size).toBe(2);
  expect(legendOf("details.Customer", schedule)).toEqual(["C9: 1", "C10: 2"]);
});

test("among many values, no other has the colour of a named one", () => {
  const rare = Array.from({ length: 300 }, (_, at) => `C${at}`);
  const schedule = ordersOf([...rare, "Acme", "Acme"]);
  const { keys, colourOf } = colouringBy("details.Customer", schedule);
  expect([keys.length, keys[0]?.label, keys[8]?.label]).toEqual([9, "Acme", "293 others"]);
  const colours = keys.flatMap((key) => key.colours);
  expect(new Set(colours).size).toBe(colours.length);
  for (const key of keys)
    expect(new Set(key.operations.map(colourOf))).toEqual(new Set(key.colours));
});

test("a detail may be named like a property of every object", () => {
  expect(legendOf("details.constructor", ordersOf(["Acme"]))).toEqual(["No constructor: 1"]);
});
