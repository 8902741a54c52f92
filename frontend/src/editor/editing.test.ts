import { describe, expect, test } from "vitest";
import { NO_DATES, type Reading } from "../api/calendar";
import type { Instance } from "../api/types";
import { routedJobs } from "../lib/shop";
import { AS_STORED, questionOf, type Reckoning } from "./draft/dates";
import type { Draft } from "./draft/draft";
import { followRenames } from "./draft/renaming";
import { toDraft } from "./draft/toDraft";
import { toInstance } from "./draft/toInstance";
import { withConvertedTimes } from "./draft/units";
import { formatList, parseList } from "./grid/cells";
import { write } from "./grid/pasting";
import type { CheckedSheet } from "./grid/sheet";
import { checkParts, type Part } from "./sheets/parts";
import { traceRefusals } from "./sheets/refusals";

const TABLE = {
  families: ["red", "Gate"],
  times: [
    [0, 2],
    [3, 0],
  ],
};
const PLANT: Instance = {
  name: "Plant",
  shop: "job",
  machines: ["Saw", "Mill; old", "Mill 2", "Booth"],
  groups: { Mill: ["Mill; old", "Mill 2"], All: ["Mill", "Saw"] },
  jobs: [
    {
      name: "Frame",
      family: "red",
      weight: 0,
      details: { Customer: "Acme", constructor: "" },
      route: [
        { name: "Cut", times: { Saw: 0 }, family: "raw" },
        { times: { Mill: 5 } },
        { times: { Booth: 2 }, wait: 8 },
      ],
    },
    {
      name: "Gate",
      due: 44,
      promised: "2027-03-08T12:00",
      release: 1 / 3,
      after: ["Frame"],
      route: [{ times: { "Mill; old": 4, "Mill 2": 6 } }, { times: { Booth: 1 } }],
    },
  ],
  setups: [{ ...TABLE, machines: ["Booth"], initial: [0, 0] }],
  calendar: {
    unit: "hours",
    start: "2027-03-01",
    days: ["mon", "tue", "wed", "thu", "fri"],
    hours: ["08:00-16:00"],
  },
  downtime: {
    Saw: [
      [2, 6],
      [40, 48],
    ],
  },
  calendars: { Mill: { hours: ["08:00-12:00"] } },
};
const LINE: Instance = {
  name: "Line",
  shop: "flow",
  machines: ["Cut", "Weld"],
  groups: {},
  jobs: [{ name: "Gate", processing: [1, 2], details: { Customer: "Acme" } }],
  downtime: {},
  calendars: {},
};

/** What the server writes for the plant's times. */
const STARTS = new Map([
  [1 / 3, "2027-03-01 08:20"],
  [2, "2027-03-01 10:00"],
  [40, "2027-03-08"],
]);
const ENDS = new Map([
  [6, "2027-03-01 14:00"],
  [44, "2027-03-08 12:00"],
  [48, "2027-03-08"],
]);

const reckoningOf = (
  start: Record<string, Reading>,
  end: Record<string, Reading>,
  isRecounted = false,
): Reckoning => ({
  isRecounted,
  readings: { start: new Map(Object.entries(start)), end: new Map(Object.entries(end)) },
});

const opened = (instance: Instance) => toDraft(instance, NO_DATES);
const savedFrom = (draft: Draft) => toInstance(draft, AS_STORED);

const sheetIn = (draft: Draft, part: Part, reckoning = AS_STORED) =>
  checkParts(draft, reckoning).get(part)?.[0] as CheckedSheet;

const edit = (draft: Draft, part: Part, row: number, column: number, ...block: string[][]) =>
  followRenames(write(sheetIn(draft, part), { row, column }, block));

const faultyParts = (draft: Draft) =>
  [...checkParts(draft, AS_STORED)]
    .filter(([, sheets]) => sheets.some(({ faultCount }) => faultCount))
    .map(([part]) => part);

const plant = toDraft(PLANT, { start: (time) => STARTS.get(time), end: (time) => ENDS.get(time) });

describe("an instance comes back as it was", () => {
  test.each<[string, Instance]>([
    ["a job shop", PLANT],
    ["a line with one table", { ...LINE, setups: TABLE }],
    [
      "a line with a table per machine",
      { ...LINE, setups: [TABLE, { ...TABLE, initial: [1, 2] }] },
    ],
    [
      "a line with a table that names its machine",
      { ...LINE, setups: [{ ...TABLE, machines: ["Weld"] }] },
    ],
    ["identical machines", { ...LINE, shop: "parallel", jobs: [{ name: "A", processing: 3 }] }],
  ])("%s", (_, instance) => {
    expect(faultyParts(opened(instance))).toEqual([]);
    expect(savedFrom(opened(instance))).toEqual(instance);
  });

  test.each<Part>(["Operations", "Jobs", "Work centres", "Downtime"])(
    "with %s pasted onto themselves",
    (part) => {
      const sheet = sheetIn(plant, part);
      const block = Array.from({ length: sheet.rowCount }, (_, row) =>
        [...sheet.columns.keys()].map((column) => sheet.textAt({ row, column })),
      );
      expect(savedFrom(edit(plant, part, 0, 0, ...block))).toEqual(PLANT);
    },
  );
});

test("any names can share a cell", () => {
  const names = ["Saw, big", "a;b", '"quoted"', '6" lathe', " padded "];
  expect(parseList(formatList(names))).toEqual(names);
});

describe("renaming", () => {
  test("a job follows through to its route, its followers and its own family", () => {
    const saved = savedFrom(edit(plant, "Jobs", 0, 0, ["Base"], ["Door"]));
    expect(routedJobs(saved).map(({ name, after, route }) => [name, after, route.length])).toEqual([
      ["Base", undefined, 3],
      ["Door", ["Base"], 2],
    ]);
    expect(saved.setups).toMatchObject([{ families: ["red", "Door"] }]);
  });

  test("a work centre follows through to routes, other centres and calendars", () => {
    const saved = savedFrom(edit(plant, "Work centres", 0, 0, ["CNC"]));
    expect(saved.groups?.All).toEqual(["CNC", "Saw"]);
    expect(saved.calendars).toEqual({ CNC: { hours: ["08:00-12:00"] } });
    expect(routedJobs(saved)[0]?.route[1]).toEqual({ times: { CNC: 5 } });
  });

  test("two machines can trade names, one cell at a time", () => {
    const clashing = edit(plant, "Machines", 0, 0, ["Booth"]);
    expect(faultyParts(clashing)).toEqual(["Machines"]);
    const saved = savedFrom(edit(clashing, "Machines", 3, 0, ["Saw"]));
    expect(Object.keys(saved.downtime ?? {})).toEqual(["Booth"]);
    expect(saved.setups).toMatchObject([{ machines: ["Saw"] }]);
  });
});

describe("jobs and operations", () => {
  test("a mistyped job goes when it is corrected", () => {
    const mistyped = edit(plant, "Operations", 1, 0, ["Frme"]);
    expect(mistyped.jobs).toHaveLength(3);
    expect(savedFrom(edit(mistyped, "Operations", 1, 0, ["Frame"]))).toEqual(PLANT);
  });

  test("a job with fields of its own stays without a route, and is marked", () => {
    const draft = sheetIn(plant, "Operations").arrange([0, 1, 2]);
    expect(sheetIn(draft, "Jobs").faultAt({ row: 1, column: 0 })).toContain("has no route");
  });

  test("a job that is removed takes its operations, and leaves its followers marked", () => {
    const draft = sheetIn(plant, "Jobs").arrange([1]);
    expect(draft.operations.map(({ job }) => job)).toEqual(["Gate", "Gate"]);
    expect(faultyParts(draft)).toEqual(["Jobs"]);
  });

  test.each<[Part, number, string, number, string]>([
    ["Operations", 2, "Saw, Mill", 2, "Put a semicolon"],
    ["Operations", 2, "", 2, "A machine is missing"],
    ["Operations", 3, "1; 2", 3, "2 times for 1 machine"],
    ["Operations", 2, "Booth", 5, "“raw” has no changeovers"],
  ])("%s: in column %i, %j is a fault", (part, column, text, marked, fault) => {
    const sheet = sheetIn(edit(plant, part, 0, column, [text]), part);
    expect(sheet.faultAt({ row: 0, column: marked })).toContain(fault);
  });
});

describe("dates", () => {
  test("only those that were typed are read, until the calendar changes", () => {
    const draft = edit(plant, "Jobs", 0, 1, ["6.3.2027"]);
    expect(questionOf(draft)).toMatchObject({ isEdited: false, typed: { end: ["6.3.2027"] } });
    const reckoning = reckoningOf({}, { "6.3.2027": { time: 40, promised: "2027-03-06" } });
    expect(toInstance(draft, reckoning).jobs).toMatchObject([
      { due: 40, promised: "2027-03-06" },
      { due: 44, release: 1 / 3 },
    ]);
  });

  test("after a later start no job is ready before it, and past downtime stays past", () => {
    const reckoning = reckoningOf(
      {
        "2027-03-01 08:20": { time: -7 },
        "2027-03-01 10:00": { time: -6 },
        "2027-03-08": { time: 32 },
      },
      {
        "2027-03-01 14:00": { time: -2 },
        "2027-03-08 12:00": { time: 36 },
        "2027-03-08": { time: 40 },
      },
      true,
    );
    const { jobs, downtime } = toInstance(plant, reckoning);
    expect(jobs[1]).toMatchObject({ due: 36, release: 0, promised: undefined });
    expect(downtime?.Saw?.flat()).toEqual([-6, -2, 32, 40]);
  });

  test.each<[Reading, string]>([
    [{ time: 1 }, "must end after it begins"],
    [{ problem: "it occurs twice" }, "it occurs twice"],
  ])("downtime that ends at %j is a fault", (reading, fault) => {
    const draft = edit(plant, "Downtime", 0, 2, ["2027-03-01 09:00"]);
    const sheet = sheetIn(draft, "Downtime", reckoningOf({}, { "2027-03-01 09:00": reading }));
    expect(sheet.faultAt({ row: 0, column: 2 })).toContain(fault);
  });
});

test("every time is converted to another unit, and comes back exactly", () => {
  const small = withConvertedTimes(opened(PLANT), 60, 3600);
  const { jobs, setups, downtime } = savedFrom(small);
  expect(jobs).toMatchObject([
    { route: [{}, { times: { Mill: 5 / 60 } }, { wait: 8 / 60 }] },
    { due: 44 / 60 },
  ]);
  expect(setups).toMatchObject([
    {
      times: [
        [0, 2 / 60],
        [3 / 60, 0],
      ],
    },
  ]);
  expect(downtime?.Saw?.[0]).toEqual([2 / 60, 6 / 60]);
  expect(savedFrom(withConvertedTimes(small, 3600, 60))).toEqual(PLANT);
});

describe("a pasted block", () => {
  const line = opened({ ...LINE, setups: TABLE });

  test("goes by its headings, if it has the sheet's", () => {
    const draft = edit(line, "Jobs", 0, 0, ["weld", "Job "], ["7", "Gate"]);
    expect(savedFrom(draft).jobs).toMatchObject([{ name: "Gate", processing: [1, 7] }]);
  });

  test("keeps a first value that only looks like a heading", () => {
    const draft = edit(line, "Jobs", 0, 0, ["Cut"], ["Weld"]);
    expect(draft.jobs.map(({ name }) => name)).toEqual(["Cut", "Weld"]);
  });

  test("of changeovers goes by its families, and adds those that are new", () => {
    const matrix = [
      ["", "blue", "red"],
      ["red", "5", ""],
      ["blue", "", "6"],
    ];
    expect(savedFrom(edit(line, "Changeovers", 1, 1, ...matrix)).setups).toEqual({
      families: ["red", "Gate", "blue"],
      times: [
        [0, 2, 5],
        [3, 0, 0],
        [6, 0, 0],
      ],
    });
  });

  test("of plain changeover times goes where it is pasted", () => {
    const { changeovers } = edit(line, "Changeovers", 1, 1, ["", "4"], ["4", ""]);
    expect(changeovers[0]?.families.map(({ times }) => times)).toEqual([
      ["", 4],
      [4, ""],
    ]);
  });
});

test.each<[string, Part, number, number]>([
  ["jobs[1].route[1].times", "Operations", 4, 2],
  ["jobs[1].after", "Jobs", 1, 5],
  ["jobs[0].details.Customer", "Jobs", 0, 6],
  ["groups.All", "Work centres", 1, 1],
  ["downtime.Saw[1]", "Downtime", 1, 2],
  ["setups[0].machines", "Changeovers", 0, 0],
])("the server's %s is a cell", (place, part, row, column) => {
  const [sheet] =
    checkParts(plant, AS_STORED, traceRefusals(plant, `${place}: is wrong`)).get(part) ?? [];
  expect(sheet?.faultAt({ row, column })).toBe("is wrong");
});

describe("a replanned shop", () => {
  const REPLANNED: Instance = {
    ...LINE,
    shop: "job",
    jobs: [
      { name: "Old", route: [{ times: { Cut: 1 }, done: true }] },
      {
        name: "A",
        route: [{ times: { Cut: 1 } }, { times: { Weld: 2 }, not_before: 4, pinned: true }],
      },
      { name: "B", route: [{ times: { Cut: 3 } }] },
    ],
    frozen: { Cut: ["A/1"] },
    previous: [["A/1", "B/1"], ["A/2"]],
  };
  const draft = opened(REPLANNED);
  const DONE = 6;

  test("comes back as it was", () => {
    expect(faultyParts(draft)).toEqual([]);
    expect(savedFrom(draft)).toEqual(REPLANNED);
  });

  test.each<[string, Draft, Instance["frozen"], Instance["previous"]]>([
    [
      "a renamed job",
      edit(draft, "Jobs", 1, 0, ["Z"]),
      { Cut: ["Z/1"] },
      [["Z/1", "B/1"], ["Z/2"]],
    ],
    [
      "a renamed machine",
      edit(draft, "Machines", 0, 0, ["Saw"]),
      { Saw: ["A/1"] },
      REPLANNED.previous,
    ],
    [
      "machines in another order",
      sheetIn(draft, "Machines").arrange([1, 0]),
      REPLANNED.frozen,
      [["A/2"], ["A/1", "B/1"]],
    ],
    [
      "a removed step",
      sheetIn(draft, "Operations").arrange([0, 2, 3]),
      undefined,
      [["B/1"], ["A/1"]],
    ],
    [
      "a step that is done",
      edit(draft, "Operations", 1, DONE, ["Yes"]),
      undefined,
      [["B/1"], ["A/2"]],
    ],
  ])("keeps its plan through %s", (_, edited, frozen, previous) => {
    const saved = savedFrom(edited);
    expect([saved.frozen, saved.previous]).toEqual([frozen, previous]);
  });

  test.each<[Reading, string]>([
    [{ time: 8, moved_to: "2027-03-02" }, "closed, until 2027-03-02"],
    [{ time: -1 }, "before the schedule’s start"],
  ])("does not let a pin slip to %j", (reading, fault) => {
    const dated = edit({ ...draft, calendar: PLANT.calendar }, "Operations", 2, DONE + 1, ["x"]);
    const sheet = sheetIn(dated, "Operations", reckoningOf({ x: reading }, {}));
    expect(sheet.faultAt({ row: 2, column: DONE + 1 })).toContain(fault);
  });

  test("does not guess what another word under Done means", () => {
    expect(faultyParts(edit(draft, "Operations", 1, DONE, ["soon"]))).toEqual(["Operations"]);
  });
});
