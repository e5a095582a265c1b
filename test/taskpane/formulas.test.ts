import fc from "fast-check";
import { findFunction, FUNCTIONS } from "../../src/functions";
import { quoted } from "../../src/taskpane/formulas/call";
import { draftCall } from "../../src/taskpane/formulas/draft";
import { explainSelection } from "../../src/taskpane/formulas/explain-cell";
import { type Inputs, labelOf, selectionFor } from "../../src/taskpane/formulas/form";
import { insertAtSelection, insertOnNewSheet } from "../../src/taskpane/formulas/insert";
import { findCalls, withOwnRates } from "../../src/taskpane/formulas/parse";
import { pickedCall } from "../../src/taskpane/formulas/picked";
import { MemoryWorkbook } from "../support/memory-workbook";
import { NAMES, pickedWorkbook } from "./support";

const value = (text: string) => ({ kind: "value", text }) as const;
const cell = (text: string) => ({ kind: "reference", text }) as const;
const PICKED = { carrier: cell("TariffCarrier"), state: cell("TariffState"), date: cell("TariffDate") };

describe("reading a formula", () => {
  const calls = (formula: string) => findCalls(formula).map(({ fn, args }) => [fn.id, ...args]);

  test("splits arguments only at their own commas", () => {
    expect(calls(`=SUM(1,tariff.charge("a,)""(", 'x,(y'!A1,, T[[#This Row],[a']),b]], {1,2}, IF(1,2,3)))`)).toEqual([
      ["CHARGE", '"a,)""("', "'x,(y'!A1", "", "T[[#This Row],[a']),b]]", "{1,2}", "IF(1,2,3)"],
    ]);
  });

  test("finds nested calls, and none in text, in other names or unfinished", () => {
    expect(calls("=_xldudf_TARIFF_TERM(TARIFF.TARIFFS())")).toEqual([["TERM", "TARIFF.TARIFFS()"], ["TARIFFS"]]);
    expect(calls('="TARIFF.TERM(1)"&MYTARIFF.TERM(1)&TARIFF.NOPE(1)&TARIFF.TERM(1')).toEqual([]);
  });

  test("any text stays one argument, in literals that Excel accepts", () => {
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(..."\",()'[]=a\n"), maxLength: 400, size: "max" }), (text) => {
        const [, argument = ""] = calls(`=TARIFF.TERM(${quoted(text)}, 1)`)[0]!;
        const parts = argument.match(/"(?:[^"]|"")*"/g)!.map((part) => part.slice(1, -1));
        expect(parts.join("").replaceAll('""', '"')).toBe(text);
        expect(Math.max(...parts.map((part) => part.length))).toBeLessThan(256);
      }),
    );
  });

  test("adds own rates to each call that takes them and has none", () => {
    expect(withOwnRates("=TARIFF.RATE_CARD(a,b,c)&TARIFF.RATE_CARD(a,b,c,Mine)&TARIFF.TERM(a,b,c)", "Own")).toBe(
      "=TARIFF.RATE_CARD(a, b, c, Own)&TARIFF.RATE_CARD(a,b,c,Mine)&TARIFF.TERM(a,b,c)",
    );
    expect(withOwnRates('=TARIFF.EXPLAIN("rate_card",a,b,c)', "Own")).toBe(
      '=TARIFF.EXPLAIN("rate_card", a, b, c, Own)',
    );
  });
});

describe("the builder", () => {
  async function draft(id: string, inputs: Inputs, workbook?: MemoryWorkbook) {
    return draftCall(workbook ?? (await pickedWorkbook()), findFunction(id), { ...PICKED, ...inputs });
  }

  test("writes numbers plainly and text quoted, and works out the same call", async () => {
    const inputs = { element: value("local switching"), quantity: value("125,000"), traffic: value("originating") };
    const { callOn, result } = await draft("CHARGE", inputs);
    expect(callOn("Sheet1")).toBe(`TARIFF.CHARGE(${NAMES}, "local switching", 125000, "originating")`);
    expect(result).toEqual([[284.13]]);
  });

  test("keeps an optional number's blank cell blank, and names the sheet only elsewhere", async () => {
    const workbook = await pickedWorkbook();
    await workbook.write(workbook.area("B2"), [[1000]]);
    const inputs = { minutes: cell("=B2"), traffic: value("originating"), piu: cell("'Sheet1'!C2") };
    const { callOn, result } = await draft("SPLIT_MINUTES", inputs, workbook);
    expect(callOn("Sheet1")).toBe(`TARIFF.SPLIT_MINUTES(${NAMES}, B2, "originating", C2&"")`);
    expect(callOn("Other")).toContain(`'Sheet1'!B2, "originating", 'Sheet1'!C2&""`);
    expect(result).toEqual([[500, 0, 500]]);
    expect((await draft("EFFECTIVEPVU", { pvuA: cell("C2") })).callOn("Sheet1")).toContain('(C2&"", ,');
  });

  test("refuses a reference that is none", async () => {
    await expect(draft("TERM", { name: cell("1)+EVIL(") })).rejects.toThrow(/is not a cell, range or name/);
    await expect(draft("TERM", { name: cell("Nowhere") })).rejects.toThrow(/Nowhere is not/);
  });

  test("EXPLAIN takes the fields of the function that it names", async () => {
    const { callOn } = await draft("EXPLAIN", { functionName: value("TERM"), name: value("default PIU") });
    expect(callOn("Sheet1")).toBe(`TARIFF.EXPLAIN("TERM", ${NAMES}, "default PIU")`);
  });

  test("a whole column is cut to what is used", async () => {
    const workbook = new MemoryWorkbook();
    await workbook.write(workbook.area("B1"), [[1], [2], [3]]);
    await workbook.select(workbook.area("B:B"));
    expect(await selectionFor(workbook, findFunction("MILEAGE_VH").parameters[0]!)).toEqual(cell("'Sheet1'!B1:B3"));
  });

  const examples = FUNCTIONS.flatMap((fn) => fn.examples.map((example) => [fn.id, example] as const)).filter(
    ([, { args, result }]) =>
      typeof result !== "object" && args.every((each) => each === null || typeof each !== "object"),
  );
  test.each(examples)(
    "gives the documented result of %s when its example is typed in",
    async (id, { args, result }) => {
      const typed = findFunction(id).parameters.map(({ name }, at) => [name, value(String(args[at] ?? ""))]);
      expect((await draft(id, Object.fromEntries(typed))).result).toEqual([[result]]);
    },
  );

  test("labels read as words", () => {
    expect(["monthlyCharge", "pvuA", "previousPvu", "v1"].map(labelOf)).toEqual([
      "Monthly charge",
      "PVU A",
      "Previous PVU",
      "V1",
    ]);
  });

  test("a date result is shifted in a 1904 workbook, and formatted", async () => {
    const workbook = await pickedWorkbook();
    workbook.dates1904 = true;
    await insertAtSelection(workbook, await draft("DUE_DATE", { invoiceDate: value("2024-03-15") }, workbook));
    expect(workbook.entries("A1")).toEqual([
      [{ formula: '=TARIFF.DUE_DATE(TariffCarrier, TariffState, "2024-03-15")-1462' }],
    ]);
    expect(workbook.layouts.get("Sheet1")?.[0]?.formats).toMatchObject([{ numberFormat: "yyyy-mm-dd" }]);
  });

  test("a formula is not put in a cell that it refers to", async () => {
    const workbook = await pickedWorkbook();
    const inserted = await insertAtSelection(workbook, await draft("TERM", { name: cell("A1") }, workbook));
    expect(inserted).toEqual({ obstacle: expect.stringMatching(/refer to itself/) });
  });
});

describe("inserting the rate card", () => {
  test("changes nothing if one cell of its spill is taken, and can go on a new sheet", async () => {
    const workbook = await pickedWorkbook();
    await workbook.write(workbook.area("H20"), [["mine"]]);
    const card = await pickedCall({ workbook, ownRates: undefined }, "RATE_CARD");
    const before = workbook.changes;
    expect(await insertAtSelection(workbook, card)).toEqual({
      obstacle: expect.stringMatching(/Sheet1!A1:H\d+ is not empty/),
    });
    expect(workbook.changes).toBe(before);
    await insertOnNewSheet(workbook, card, "Rate card");
    expect(workbook.entries("'Rate card'!A1")).toEqual([[{ formula: `=TARIFF.RATE_CARD(${NAMES})` }]]);
  });
});

describe("explaining the selection", () => {
  async function explainIn(formula: string, selected = "D1", column: (string | number)[] = []) {
    const workbook = await pickedWorkbook();
    await workbook.write(
      workbook.area("A1"),
      column.map((each) => [each]),
    );
    await workbook.write(workbook.area("D1"), [[{ formula }]]);
    workbook.spillOrigin = async () => workbook.area("D1");
    await workbook.select(workbook.area(selected));
    return (await explainSelection(workbook)).calls;
  }

  test("explains a call inside another function, and one inside that", async () => {
    const calls = await explainIn(
      `=SUM(TARIFF.SPLIT_MINUTES(${NAMES}, 100, "O", 0, TARIFF.EFFECTIVEPVU("10%", "5%")))`,
    );
    expect(calls.map(({ result }) => result)).toEqual([[[0, 14.5, 85.5]], [[0.145]]]);
  });

  test("a cell in a spill gets its own working", async () => {
    const [call] = await explainIn(`=TARIFF.CHARGE(${NAMES}, "LS", A1:A3, "O")`, "D3", [1, 2, 125000]);
    expect(call?.result).toEqual([[284.13]]);
    expect(call?.working).toContainEqual(expect.objectContaining({ label: "quantity", detail: "125,000" }));
  });

  test("but not where its column sets the scale of a percentage", async () => {
    const [call] = await explainIn("=TARIFF.EFFECTIVEPVU(A1:A2, 0)", "D2", [40, 1]);
    expect(call?.result).toEqual([[0.4], [0.01]]);
  });
});
