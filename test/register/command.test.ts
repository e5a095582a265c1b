import { execFile } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, symlinkSync, utimesSync, writeFileSync } from "node:fs";
import { promisify } from "node:util";
import { withRegisterFile } from "../../src/cli/register-file";
import { withCarrier } from "../../src/disputes/register";
import { CLI, ratebook, scratchFolder } from "../support/command";
import { APRIL, check, MARCH, MAY, TODAY } from "./support";

const { folder, pathOf, fileOf } = scratchFolder();
const files = [MARCH, APRIL, MAY].map((rows, at) =>
  fileOf(
    `bill-${at}.csv`,
    rows.map((row) => row.join(",")),
  ),
);
const add = (path, rows) => withRegisterFile(path, (register) => check(register, rows));

test("three runs at once lose nothing, and leave no lock or draft behind", async () => {
  const register = pathOf("together.xlsx");
  await Promise.all(
    files.map((file) =>
      promisify(execFile)(process.execPath, [CLI, "check", file, "--register", register, "--today", TODAY]),
    ),
  );
  const { totals, disputes } = JSON.parse(
    ratebook(["register", register, "--sent", "EX-401=2024-05-20", "--json"]).stdout,
  );
  expect(totals).toMatchObject({ claimed: "230.80", recovered: "72.70", open: "158.10", bills: 3 });
  expect(disputes[1]).toMatchObject({ sent: "2024-05-20", status: "sent" });
  expect(readdirSync(folder).filter((name) => /\.lock$|\.tmp$/.test(name))).toEqual([]);

  const text = ratebook(["register", register, "--today", TODAY]).stdout;
  expect(text).toMatch(/^\$158\.10 open\. You have claimed \$230\.80/);
  expect(text).toContain("Teliax WV, EX-501: $1,317.36. It is due on 2024-07-04 (14 days left).");
});

test("the PIU report takes the user's details from the register", async () => {
  const path = pathOf("details.xlsx");
  await withRegisterFile(path, async (register) => ({
    register: withCarrier(register, { carrier: "Citynet", state: "WV" }, { company: "Example Voice" }),
  }));
  const calls = fileOf("calls.csv", [
    "Start,Calling Number,Called Number,Seconds",
    "2024-02-10 12:00:00,3045550199,2125550100,180",
    "2024-03-10 12:00:00,3045550199,3045550100,60",
  ]);
  const { stdout } = ratebook([
    "piu",
    calls,
    "--carrier",
    "Teliax",
    "--state",
    "WV",
    "--direction",
    "originating",
    "--register",
    path,
  ]);
  for (const part of ["Example Voice", "75%", "Note: The records have no calls in 2024-01."])
    expect(stdout).toContain(part);
});

test("a link to the register stays a link, and shares its lock", async () => {
  await add(pathOf("real.xlsx"), MARCH);
  symlinkSync(pathOf("real.xlsx"), pathOf("link.xlsx"));
  await Promise.all([add(pathOf("link.xlsx"), APRIL), add(pathOf("real.xlsx"), MAY)]);
  expect((await add(pathOf("real.xlsx"), MARCH)).register.bills).toHaveLength(3);
});

test("the lock of a run that was killed is taken over", async () => {
  mkdirSync(pathOf("stale.xlsx.lock"));
  utimesSync(pathOf("stale.xlsx.lock"), new Date(0), new Date(0));
  expect((await add(pathOf("stale.xlsx"), MARCH)).register.bills).toHaveLength(1);
});

test("a failed check, an open spreadsheet and a save in the meantime each leave the file alone", async () => {
  const path = pathOf("kept.xlsx");
  await add(path, MARCH);
  const before = readFileSync(path);
  await expect(withRegisterFile(path, () => Promise.reject(new Error("No bill")))).rejects.toThrow("No bill");
  const savedMeanwhile = withRegisterFile(
    path,
    (register) => (utimesSync(path, new Date(0), new Date(0)), check(register, APRIL)),
  );
  await expect(savedMeanwhile).rejects.toThrow(/Another program changed/);
  writeFileSync(pathOf("~$kept.xlsx"), "");
  await expect(add(path, APRIL)).rejects.toThrow(/is open in a spreadsheet/);
  expect(readFileSync(path)).toEqual(before);
});

test("a register that is missing, or no workbook, is refused in a sentence", async () => {
  expect(ratebook(["register", pathOf("none.xlsx")])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("Start a register with"),
  });
  await expect(add(pathOf("register.csv"), MARCH)).rejects.toThrow(/must end in \.xlsx/);
  await expect(add(pathOf("none/register.xlsx"), MARCH)).rejects.toThrow(/no such folder/);
});
