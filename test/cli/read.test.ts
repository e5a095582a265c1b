import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { readSheets } from "../../src/files/read";
import { readCells } from "../../src/library/read";
import { filled, sourceOf, TABLE } from "../files/support";
import { CLI, ratebook, scratchFolder } from "../support/command";
import { tablePdf } from "../support/pdf";

const { pathOf } = scratchFolder();
const [bill, locked, missing] = ["bill.pdf", "locked.pdf", "missing.pdf"].map(pathOf);

beforeAll(async () => {
  writeFileSync(bill, await tablePdf([TABLE, "scan"], { watermark: "COPY" }));
  writeFileSync(locked, await tablePdf([TABLE], { password: "sesame" }));
});

test("--json gives a sheet for each page and names what was not read, as the library does", async () => {
  const { status, stdout, stderr } = ratebook(["read", missing, bill, "--json"]);
  const report = JSON.parse(stdout);
  expect(status).toBe(0);
  expect(report).toMatchObject({
    sheets: [
      { file: bill, name: "Page 1", page: 1, rows: TABLE, watermarks: ["COPY"] },
      { page: 2, rows: [] },
    ],
    unreadPages: [{ file: bill, page: 2 }],
    failures: [{ file: missing, needsPassword: false }],
  });
  expect(stderr).toMatch(/^ratebook: Cannot read .*no such file.*\nratebook: Page 2 of .* is a scan.*\n$/);
  expect(await readCells({ name: bill, contents: readFileSync(bill) })).toEqual({ ...report, failures: [] });
});

test("--out writes the pages to a workbook, and never over an input", async () => {
  const out = pathOf("pages.xlsx");
  expect(ratebook(["read", bill, "--out", out]).status).toBe(0);
  const [first, second] = await readSheets(sourceOf(out, readFileSync(out)));
  expect([first.name, filled(first.rows), second.name]).toEqual(["Page 1", filled(TABLE), "Page 2"]);
  expect(ratebook(["read", out, "--out", out])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/overwrite/),
  });
});

test("a locked PDF asks for its password, and takes it from the environment", () => {
  const refused = ratebook(["read", locked]);
  expect(refused).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(/is locked.*--password/) });
  const env = { ...process.env, RATEBOOK_PASSWORD: "sesame" };
  const opened = spawnSync(process.execPath, [CLI, "read", locked], { encoding: "utf8", env });
  expect(opened).toMatchObject({ status: 0, stderr: "", stdout: expect.stringContaining(TABLE[3].join(" | ")) });
});

test("the library takes Blobs, and refuses what is no file", async () => {
  const { sheets } = await readCells([new File(["a,b"], "a.csv"), new Blob(["c,d"])]);
  expect(sheets.map(({ file, rows }) => [file, rows])).toEqual([
    ["a.csv", [["a", "b"]]],
    ["File 2", [["c", "d"]]],
  ]);
  await expect(readCells("bill.pdf" as never)).rejects.toThrow("must be a Uint8Array");
});
