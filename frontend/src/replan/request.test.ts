import { describe, expect, test } from "vitest";
import { withReport, type Kind, type Report, type Values } from "./reports";
import { MISSING, readForm, traceRefusal, type Form } from "./request";

const NUMBERS = { isDated: false, machinesFor: () => ["Mill 1", "Mill 2"] };
const DATES = { ...NUMBERS, isDated: true };

function formOf(...entries: [Kind, Values][]): Form {
  const reports = entries.reduce<Report[]>((all, entry) => withReport(all, ...entry), []);
  return { at: "8", freeze: "", reports, limits: {} };
}

test("each kind of report goes to its list, without the fields that are empty or hidden", () => {
  const form = formOf(
    ["down", { machine: "Saw", end: "12.5" }],
    ["progress", { id: "A/1", state: "done", left: "typed before" }],
    ["progress", { id: "B/1", state: "running", left: "3" }],
    ["added", { name: " 007 ", like: "A", due: "20" }],
    ["changed", { name: "B", step: "2", time: "4" }],
    ["cancelled", { name: "12" }],
  );
  expect(readForm(form, NUMBERS).request).toEqual({
    at: 8,
    down: [{ machine: "Saw", end: 12.5 }],
    progress: [
      { id: "A/1", state: "done" },
      { id: "B/1", state: "running", left: 3 },
    ],
    added: [{ name: "007", like: "A", due: 20 }],
    changed: [{ name: "B", times: { 2: { "Mill 1": 4, "Mill 2": 4 } } }],
    cancelled: ["12"],
  });
});

test("a new job that is like no other needs a whole route", () => {
  const form = formOf(["added", { name: "Rush" }]);
  expect([...readForm(form, NUMBERS).faults.keys()]).toEqual([
    "1.route[0].machine",
    "1.route[0].time",
  ]);
  const reports = form.reports.map((each) => ({ ...each, steps: [{ machine: "Saw", time: "2" }] }));
  expect(readForm({ ...form, reports }, NUMBERS).request?.added).toEqual([
    { name: "Rush", route: [{ times: { Saw: 2 } }] },
  ]);
});

test("dates are sent as they are, and a time of day needs its day", () => {
  const form = { ...formOf(["down", { machine: "Saw", end: "T12:00" }]), at: "2027-03-02T09:00" };
  const { request, faults } = readForm(form, DATES);
  expect(request).toEqual({ at: "2027-03-02T09:00" });
  expect([...faults]).toEqual([["1.end", "Give the day too."]]);
});

test.each([{ at: "" }, { at: "soon" }, { freeze: "-1" }])("nothing is asked with %j", (typed) => {
  const { request, faults } = readForm({ ...formOf(), ...typed }, NUMBERS);
  expect([request, [...faults.keys()]]).toEqual([undefined, Object.keys(typed)]);
});

describe("a refusal", () => {
  const form = formOf(["down", { machine: "Saw" }], ["down", { machine: "Mill", end: "2" }]);
  const { faults, keys } = readForm(form, NUMBERS);

  test("does not count the reports that were held back", () => {
    expect([...faults]).toEqual([["1.end", MISSING]]);
    expect([...keys]).toEqual([["down[0]", 2]]);
  });

  test.each([
    ["down[0].end: is too early", "2.end", "Is too early."],
    ["down[0].other[1].x: 'a: b' is wrong", "2", "'a: b' is wrong."],
    ["at: is too late", "at", "Is too late."],
    ["export_id: is gone", "export", "Is gone."],
    ["jobs[3].family: is unknown", "", "jobs[3].family: is unknown"],
    ["The server cannot be reached.", "", "The server cannot be reached."],
  ])("%s", (message, place, text) => {
    expect([...traceRefusal(message, form.reports, keys)]).toEqual([[place, text]]);
  });
});

test("a due date is removed with null, whatever was typed before", () => {
  const form = formOf(["changed", { name: "B", due: "20", clearsDue: "yes" }]);
  expect(readForm(form, NUMBERS).request?.changed).toEqual([{ name: "B", due: null }]);
});
