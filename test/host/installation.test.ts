import { reportText, testInstallation } from "../../src/taskpane/installation/test-installation";
import { newWorkbook } from "../support/excel";
import type { Fault } from "../support/model-cells";
import { PROFILE_NAMES } from "../support/native-host";
import { bootAddIn, bootOffice } from "../support/office";

const PATIENCE_MS = 150;
let office: Awaited<ReturnType<typeof bootOffice>>;
const failures = ({ outcomes }) => outcomes.filter(({ problem }) => problem).map(({ title }) => title);

beforeAll(async () => {
  office = await bootOffice();
});

test.each(PROFILE_NAMES)(
  "it passes through office.js and the built functions, and leaves nothing: %s",
  async (profile) => {
    const addIn = await bootAddIn(profile);
    const { model, workbook } = newWorkbook(addIn, addIn.call);
    model.type("A1", "Confidential");
    const text = reportText(await testInstallation(workbook));
    expect(text).toContain("All 11 checks passed.");
    expect(text).toMatch(new RegExp(`Host: Excel .* ${profile}, version 16.0.0.1`));
    expect(text).not.toMatch(/Confidential|Sheet1/);
    const { sheets, names, tables } = model.cells;
    expect([...sheets.keys(), ...names.keys(), ...tables.keys(), ...model.settings.keys()]).toEqual(["Sheet1"]);
    expect(await workbook.read(model.selected)).toEqual([["Confidential"]]);
  },
);

test.each<[Fault, RegExp[]]>([
  ["text is run", [/^Text and numbers/]],
  ["a blank joined to text is 0", [/^A blank cell/]],
  ["nothing spills", [/spills/, /^One bad row/]],
  ["one error spoils a spill", [/^One bad row/]],
  ["names are unknown", [/named cell/]],
  ["no recalculation", [/follows a changed cell/, /reads a table/]],
  ["tables do not grow", [/reads a table/]],
  ["settings are lost", [/keeps a setting/]],
  ["no events", [/hears of/]],
])("where %s, just the checks for that fail", async (fault, titles) => {
  const { model, workbook } = newWorkbook(office);
  model.faults.add(fault);
  const report = await testInstallation(workbook, undefined, PATIENCE_MS * 4);
  expect(failures(report)).toEqual(titles.map((title) => expect.stringMatching(title)));
  expect(await workbook.sheets()).toEqual(["Sheet1"]);
});

test.each<[Fault, string]>([
  ["functions are unknown", "#NAME?"],
  ["functions never answer", "#BUSY!"],
])("where %s, the report quotes the cell", async (fault, shown) => {
  const { model, workbook } = newWorkbook(office);
  model.faults.add(fault);
  const text = reportText(await testInstallation(workbook, undefined, PATIENCE_MS));
  expect(text).toContain(`FAILED: A TARIFF formula gives its value. Expected 10, but found "${shown}".`);
});

test("a cancelled test removes its sheet", async () => {
  const { workbook } = newWorkbook(office);
  const controller = new AbortController();
  const monitor = { signal: controller.signal, onProgress: (done: number) => done > 0 && controller.abort() };
  await expect(testInstallation(workbook, monitor)).rejects.toMatchObject({ name: "AbortError" });
  expect(await workbook.sheets()).toEqual(["Sheet1"]);
});

test("a sheet that cannot be removed is a failure, and a read-only file is told why it cannot be tested", async () => {
  const { host, workbook } = newWorkbook(office);
  host.failures = [['GetItem("Ratebook test").Delete()', "AccessDenied"]];
  expect(failures(await testInstallation(workbook))).toEqual(["The test leaves nothing behind"]);
  host.readOnly = true;
  await expect(testInstallation(workbook)).rejects.toThrow("read-only");
});
