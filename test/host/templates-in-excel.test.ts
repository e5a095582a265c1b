import { explainSelection } from "../../src/taskpane/formulas/explain-cell";
import { writePick } from "../../src/taskpane/pick/write";
import { inviteRate } from "../../src/taskpane/rates/invite-rate";
import { addTemplate, TEMPLATES } from "../../src/taskpane/templates";
import { areaAt } from "../../src/workbook/areas";
import { newWorkbook } from "../support/excel";
import { PROFILE_NAMES } from "../support/native-host";
import { bootOffice } from "../support/office";
import { PICK } from "../taskpane/support";

describe.each(PROFILE_NAMES)("%s", (profile) => {
  let office: Awaited<ReturnType<typeof bootOffice>>;
  beforeAll(async () => {
    office = await bootOffice("", profile);
  });

  test("the estimate's itemized bill is explained without a write", async () => {
    const { host, model, workbook } = newWorkbook(office);
    await writePick(workbook, PICK);
    const sheet = await addTemplate(workbook, TEMPLATES[1], PICK);
    host.writes = [];
    model.selected = areaAt({ sheet, row: 20, column: 0 });
    const { calls } = await explainSelection(workbook);
    // 150,000 intrastate minutes at $0.005562.
    expect(calls[0].result.at(-1)).toEqual(expect.arrayContaining(["Total", 834.3]));
    expect(host.writes).toEqual([]);
  });

  test("the date system is asked once in the background, again on request, and a refusal is survived", async () => {
    const { host, model, workbook } = newWorkbook(office);
    const remembered = () => workbook.uses1904Dates({ remembered: true });
    expect(await Promise.all([remembered(), remembered()])).toEqual([false, false]);
    model.dates1904 = true;
    expect([await remembered(), host.writes.length]).toEqual([false, 1]);
    expect([await workbook.uses1904Dates(), await remembered()]).toEqual([true, true]);
    host.readOnly = true;
    expect(await workbook.uses1904Dates()).toBe(true);
  });

  test("a report above the web's 5 MB is written in pieces", async () => {
    const { workbook } = newWorkbook(office);
    const rows = Array.from({ length: 3000 }, (_, row) => [row, "§".repeat(1000)]);
    const sheet = await workbook.createSheet({ name: "Long", rows });
    expect(await workbook.read(areaAt({ sheet, row: 2999, column: 0 }, 1, 2))).toEqual([rows[2999]]);
  });

  test("the user is told to click the rate's cell where Excel cannot take the keyboard", async () => {
    const { host, model, workbook } = newWorkbook(office);
    // The pinned office.js is older than Workbook.focus, which the copy on Microsoft's CDN has.
    const focus = (office.globals.Excel.Workbook.prototype.focus = jest.fn());
    expect(await inviteRate(workbook, model.selected)).toMatch(profile === "Windows" ? /^Type the rate/ : /^Click/);
    expect([focus.mock.calls.length, host.writes]).toEqual([Number(profile === "Windows"), []]);
  });
});
