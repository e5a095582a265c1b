import { serial } from "../support/call";
import { audit } from "./support";

const WRONG = "Local Switching,Originating,100000,0.003,300.00";
const RIGHT = "Tandem Switching,Originating,100000,0.001684,168.40";
const FEATURE = "POTS Translation,,100000,0.001,100.00";
const numbered = (number, ...lines) => [
  "Description,Traffic,Quantity,Rate,Amount,Invoice",
  ...lines.map((line) => `${line},${number}`),
];

test("each line holds what is claimed on it, and the question that it waits on", async () => {
  const { check, open, again } = await audit("Teliax WV", [WRONG, RIGHT, FEATURE]);
  const marks = () => check.lines.map(({ claimed, question }) => [claimed, question]);
  expect(marks()).toEqual([
    [7_270, undefined],
    [0, undefined],
    [0, "query-features.teliax.wv"],
  ]);
  const { questions } = await again({ answers: { [open[0].id]: "claim" } });
  expect(marks()).toEqual([
    [7_270, undefined],
    [0, undefined],
    [10_000, undefined],
  ]);
  expect(questions).toMatchObject([{ answer: "claim", amount: 10_000 }]);
  await again({});
  expect(marks()[2]).toEqual([0, "query-features.teliax.wv"]);
});

test("an accepted question stays listed, and a stray answer leaves it open", async () => {
  const { open, again } = await audit("Teliax WV", [FEATURE]);
  const answered = (answer) => again({ answers: { [open[0].id]: answer } });
  expect((await answered("Accept")).questions).toMatchObject([{ answer: "accept", amount: 10_000 }]);
  const stray = await answered("maybe");
  expect(stray.open).toHaveLength(1);
  expect(stray.warnings).toContainEqual(
    expect.objectContaining({ kind: "answer", text: expect.stringContaining("claim or accept") }),
  );
});

test("a lasting question has one id for every invoice, and another has one for each", async () => {
  const port = "Dedicated Trunk Port,,1,300,300.00";
  const ask = async (number) => (await audit("Teliax WV", numbered(number, port, port, FEATURE))).open;
  const [first, second] = [await ask("EX-1"), await ask("EX-2")];
  expect(first.map(({ isLasting, id }, at) => [isLasting, id === second[at].id])).toEqual([
    [false, false],
    [true, true],
  ]);
});

test("a finding's key outlasts a change of rows, and leaving it out frees its dollars for no other ground", async () => {
  const capped = "Local Switching,Terminating,100000,0.003,300.00";
  const { findings } = await audit("Citynet WV", [capped]);
  const moved = await audit("Citynet WV", ["CCL,Originating,100000,0.0093869,938.69", capped], {
    isLeftOut: ({ key }) => key === findings[0].key,
  });
  expect(moved.findings).toMatchObject([{ amount: 30_000, isLeftOut: true }]);
  expect(moved.check.lines[1].claimed).toBe(0);
});

test("our doubts stay out of the reason", async () => {
  const lines = [
    "Description,Traffic,Miles,Quantity,Rate,Amount",
    "Transport Facility,Originating,10,100000,0.00003,30.00",
  ];
  const [{ reason, source, caveats }] = (await audit("Clear Rate WV", lines)).findings;
  expect(caveats.join()).toContain("ten times");
  expect(`${reason} ${source}`).not.toMatch(/ten times|scan|inferred/);
});

describe("a missing invoice date", () => {
  const undated = (line) => ["Description,Traffic,Quantity,Rate,Amount,Invoice Date", line];

  test("is asked for, and gives the deadline until it is taken back", async () => {
    const { open, check, again } = await audit("Clear Rate WV", undated(WRONG));
    expect(open).toMatchObject([{ takes: "date", amount: 0 }]);
    const { questions } = await again({ answers: { [open[0].id]: "4/5/2024" } });
    expect(questions).toMatchObject([{ id: open[0].id, answer: "2024-04-05" }]);
    expect(check.bills).toMatchObject([{ deadline: serial("2024-06-04"), dueDate: serial("2024-05-06") }]);
    await again({});
    expect(check.bills).toMatchObject([{ date: undefined, deadline: undefined, dueDate: undefined }]);
  });

  test("is not asked for on a clean bill", async () => {
    expect((await audit("Clear Rate WV", undated(RIGHT))).questions).toEqual([]);
  });
});

test("service older than the back-billing limit is claimed", async () => {
  const old = (to) => ["Description,Traffic,Quantity,Rate,Amount,From,To", `${RIGHT},2022-03-01,${to}`];
  expect((await audit("Clear Rate WV", old("2022-03-31"))).findings).toMatchObject([
    { ground: "back-billing", amount: 16_840 },
  ]);
  expect((await audit("Clear Rate WV", old("2022-04-05"))).findings).toEqual([]);
});

test("a copy more than a year older than the service draws a warning", async () => {
  const line = [
    "Description,Zone,Quantity,Rate,Amount,From,To",
    "Orig Local Switching,North,100000,0.014216,1421.60,2024-07-01,",
  ];
  const kinds = async (to) => (await audit("Teliax ID", [line[0], line[1] + to])).warnings.map(({ kind }) => kind);
  expect([await kinds("2024-08-01"), await kinds("2024-08-02")]).toEqual([[], ["old copy"]]);
});

test("another rule takes what is left of a line, and its flag lasts only as long as it does", async () => {
  function* billedBefore({ check: { lines, bills } }) {
    yield {
      kind: "objection",
      ground: "billed before",
      bill: bills[0],
      lines,
      due: 0,
      reason: "It is on EX-0.",
      source: "EX-0",
    };
  }
  const { findings, check, again } = await audit("Teliax WV", [WRONG], { rules: [billedBefore] });
  expect(findings.map(({ ground, amount }) => [ground, amount])).toEqual([
    ["tariff", 7_270],
    ["billed before", 22_730],
  ]);
  expect([check.lines[0].flags, check.totals.byFlag["billed before"].lines]).toEqual([["billed before"], 1]);
  await again({});
  expect([check.lines[0].flags, check.totals.flagged.lines]).toEqual([[], 0]);
});

test.each([
  ["Intrado CO", false, "0.34%"],
  ["Teliax WV", true, "1.5%"],
  ["Citynet WV", true, undefined],
])("%s: the terms of a notice", async (who, mayWithhold, interest) => {
  const { notice } = (await audit(who, [RIGHT])).check.bills[0];
  expect([notice.mayWithhold, notice.interest?.text.match(/[\d.]+%/)[0]]).toEqual([mayWithhold, interest]);
});
