import { CATALOG } from "../../src/catalog/embedded";
import { readOwnRates } from "../../src/catalog/read-own-rates";
import { pairFor, pairLabel, validPairs } from "../../src/taskpane/pick/pick";
import { readPick } from "../../src/taskpane/pick/read";
import { repairPick, writePick } from "../../src/taskpane/pick/write";
import { MemoryWorkbook } from "../support/memory-workbook";
import { PICK, pickedWorkbook } from "./support";

const BOOK = { catalog: CATALOG };
const read = (workbook: MemoryWorkbook) => readPick(workbook, BOOK);
const texts = async (workbook: MemoryWorkbook) => (await read(workbook)).notices.map(({ text }) => text).join("\n");

describe("valid pairs", () => {
  test("are the tariffs on file, and the states that own rates add", () => {
    const ownRates = readOwnRates(CATALOG, [
      ["Carrier", "State", "Element", "Rate"],
      ["Acme Tel", "OH", "LS", 0.01],
      ["teliax", "WV", "LS", 0.01],
      ["Other Tel", "FCC", "LS", 0.01],
    ]);
    const onFile = ["Citynet WV", "Clear Rate WV", "Intrado CO", "Teliax ID", "Teliax WV"];
    expect(validPairs(BOOK).map(pairLabel)).toEqual(onFile);
    expect(validPairs({ ...BOOK, ownRates }).map(pairLabel)).toEqual(["Acme Tel OH", ...onFile]);
  });

  test("a new carrier keeps the state where it can", () => {
    expect(pairFor(validPairs(BOOK), "Teliax", "WV")?.state).toBe("WV");
    expect(pairFor(validPairs(BOOK), "Intrado", "WV")?.state).toBe("CO");
  });
});

describe("writing the pick", () => {
  test("reading a workbook without one changes nothing and says nothing", async () => {
    const workbook = new MemoryWorkbook();
    expect(await read(workbook)).toMatchObject({ values: {}, notices: [] });
    expect(workbook.changes).toBe(0);
  });

  test("makes a sheet with three named cells and a fixed date", async () => {
    const workbook = await pickedWorkbook();
    expect(workbook.entries("Ratebook!A2:B4")).toEqual([
      ["Carrier", "Teliax"],
      ["State", "WV"],
      ["Date", 45366],
    ]);
    expect(await workbook.findName("TariffDate")).toEqual(workbook.area("Ratebook!B4"));
    expect(await read(workbook)).toMatchObject({ values: PICK, locked: [], notices: [] });
  });

  test("leaves a user's own Ratebook sheet alone", async () => {
    const workbook = new MemoryWorkbook();
    await workbook.createSheet({ name: "Ratebook", rows: [["Ratebook"], ["mine", 7]] });
    await writePick(workbook, PICK);
    await writePick(workbook, { state: "ID" });
    expect(workbook.entries("Ratebook!A2:B3").flat()).toEqual(["mine", 7, null, null]);
    expect(await workbook.sheets()).toEqual(["Sheet1", "Ratebook", "Ratebook (2)"]);
    expect((await read(workbook)).values).toEqual({ ...PICK, state: "ID" });
  });

  test("follows a formula in a pick cell, and writes nothing if it would have to go", async () => {
    const workbook = await pickedWorkbook();
    workbook.calculate = () => "West Virginia";
    await workbook.write(workbook.area("Ratebook!B3"), [[{ formula: "=Sheet1!A1" }]]);
    expect(await read(workbook)).toMatchObject({ values: PICK, locked: ["state"] });
    await expect(writePick(workbook, { carrier: "Intrado", state: "CO" })).rejects.toThrow(/holds your formula/);
    expect(workbook.entries("Ratebook!B2:B3").flat()).toEqual(["Teliax", { formula: "=Sheet1!A1" }]);
  });

  test("neither moves nor writes through a name of the user's", async () => {
    const workbook = new MemoryWorkbook();
    await workbook.write(workbook.area("A1"), [["Date", 45000]]);
    await workbook.defineName("TariffDate", workbook.area("B1"));
    await expect(writePick(workbook, PICK)).rejects.toThrow(/TariffDate is a name of your own, for Sheet1!B1/);
    await writePick(workbook, { carrier: "Teliax", state: "WV" });
    expect(await read(workbook)).toMatchObject({ values: { ...PICK, date: 45000 }, locked: ["date"] });
  });

  test.each([
    ["protectedSheet", /sheet is protected/],
    ["editing", /being edited/],
  ] as const)("passes on the workbook's refusal: %s", async (refusal, message) => {
    const workbook = await pickedWorkbook();
    workbook.refusal = refusal;
    await expect(writePick(workbook, { state: "ID" })).rejects.toThrow(message);
  });

  test("a 1904 workbook gets ISO text and a warning, and its serials are not trusted", async () => {
    const workbook = Object.assign(new MemoryWorkbook(), { dates1904: true });
    await writePick(workbook, PICK);
    expect(workbook.entries("Ratebook!B4")).toEqual([["2024-03-15"]]);
    expect((await read(workbook)).values).toEqual(PICK);
    expect(await texts(workbook)).toMatch(/1904 date system/);
    await workbook.write(workbook.area("Ratebook!B4"), [[43904]]);
    expect((await read(workbook)).values.date).toBeUndefined();
  });
});

describe("reading the user's edits", () => {
  test("takes names and dates as people type them", async () => {
    const workbook = await pickedWorkbook();
    await workbook.write(workbook.area("Ratebook!B2"), [["TELIAX, Inc."], ["Idaho"], ["3/16/2024"]]);
    expect((await read(workbook)).values).toEqual({ carrier: "Teliax", state: "ID", date: 45367 });
  });

  test("a value that cannot be read gets a message, and stays when another field changes", async () => {
    const workbook = await pickedWorkbook();
    await workbook.write(workbook.area("Ratebook!B2"), [["Telax"], ["WV"], ["soon"]]);
    await writePick(workbook, { state: "ID" });
    expect(workbook.entries("Ratebook!B2:B4").flat()).toEqual(["Telax", "ID", "soon"]);
    expect(await texts(workbook)).toMatch(/Did you mean Teliax\?[^]*TariffDate "soon" is not a date/);
  });

  test("a pair that is not on file is named", async () => {
    const workbook = await pickedWorkbook();
    await workbook.write(workbook.area("Ratebook!B3"), [["OH"]]);
    expect(await texts(workbook)).toMatch(/Teliax is on file for ID and WV, not OH/);
  });
});

describe("repair", () => {
  test.each([[["TariffState"]], [["TariffCarrier", "TariffState", "TariffDate"]]])(
    "defines %j again on the cells that are still there",
    async (names) => {
      const workbook = await pickedWorkbook();
      for (const name of names) workbook.names.delete(name);
      expect((await read(workbook)).notices).toMatchObject([
        { repairable: true, text: expect.stringMatching(/deleted/) },
      ]);
      await repairPick(workbook, { state: "CO" });
      expect(await read(workbook)).toMatchObject({ values: PICK, notices: [] });
    },
  );

  test("brings back a deleted sheet with the last pick, but only when asked", async () => {
    const workbook = await pickedWorkbook();
    await workbook.deleteSheet("Ratebook");
    await expect(writePick(workbook, PICK)).rejects.toThrow(/Repair it first/);
    await repairPick(workbook, PICK);
    expect(await read(workbook)).toMatchObject({ values: PICK, notices: [] });
  });

  test("puts a deleted row back below all that is on the sheet", async () => {
    const workbook = await pickedWorkbook();
    workbook.cells.get("Ratebook")!.splice(3, 1, ["my note", 5]);
    workbook.names.set("TariffDate", "broken");
    await repairPick(workbook, PICK);
    expect(workbook.entries("Ratebook!A4:B4")).toEqual([["my note", 5]]);
    expect(await read(workbook)).toMatchObject({ values: PICK, notices: [] });
  });
});
