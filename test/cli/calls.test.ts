import { spawn } from "node:child_process";
import { once } from "node:events";
import { version } from "../../package.json";
import { CALL, HEADER } from "../support/call-records";
import { CLI, ratebook, scratchFolder } from "../support/command";

const WV = ["--state", "WV", "--direction", "originating"];
const { folder, pathOf, fileOf } = scratchFolder();
const records = fileOf("calls.csv", [
  HEADER,
  `${CALL},61`,
  `${CALL},61`,
  "2024-03-15,3045550100,8005550100,0",
  `${CALL},\x1b[2J`,
]);
const manyFaults = fileOf("faults.csv", [HEADER, `${CALL},1`, ...Array(30_000).fill(`${CALL},-1`)]);

test("--json gives the groups and accounts for every record", () => {
  expect(JSON.parse(ratebook(["calls", records, ...WV, "--json"]).stdout)).toMatchObject({
    groups: [
      { month: "2024-03", traffic: "originating", jurisdiction: "intrastate", calls: 1, seconds: 61, minutes: 2 },
    ],
    ...{ records: 4, counted: 1, unanswered: 1, repeated: 1, rejected: 1, rejections: [{ row: 5 }] },
    months: [
      { traffic: "8yy", queries: 1 },
      { traffic: "originating", piu: 0 },
    ],
  });
});

test("the summary is readable, and carries no control character from the file", () => {
  const { stdout, stderr, status } = ratebook(["calls", records, ...WV]);
  expect([status, stderr]).toEqual([0, ""]);
  expect(stdout).toMatch(/2024-03 +originating +intrastate +1 +61 +2\n/);
  expect(stdout).toContain("4 records: 1 counted, 1 unanswered, 1 repeated, 1 rejected.\n  Row 5:");
  expect(stdout).not.toContain("\x1b");
});

test("standard input, with the user's own columns", () => {
  const columns = ["start=A", "calling=2", "called=none", "minutes=Used"].flatMap((pair) => ["--column", pair]);
  const { stdout } = ratebook(["calls", "-", ...WV, ...columns, "--json"], `a,b,c,Used\n${CALL},1.5`);
  expect(JSON.parse(stdout).groups).toMatchObject([{ jurisdiction: "unknown", seconds: 90 }]);
});

test.each([
  [["calls", pathOf("none.csv"), ...WV], "there is no such file"],
  [["calls", folder, ...WV], "it is a folder"],
  [["calls", records], "'--state <state>' not specified"],
  [["calls", records, "--state", "WV"], "direction is missing"],
  [["calls", records, "--state", "West Virgina"], "Did you mean WV?"],
  [["calls", records, ...WV, "--column", "length=4"], "Write field=column"],
  [["cals"], "Did you mean calls?"],
])("an unusable call gets one line and status 2, %#", (args, message) => {
  const { stdout, stderr, status } = ratebook(args);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(/^ratebook: .*\n$/);
  expect(stderr).toContain(message);
});

test("a flag that would settle a doubt is named", () => {
  const { stdout } = ratebook(["calls", "-", ...WV], `Start,From,To,Duration\n${CALL},12500`);
  expect(stdout).toContain("The option is --duration-unit UNIT.");
});

test("several threads give one thread's totals, over several files", () => {
  const lines = Array.from({ length: 30_000 }, (_, index) => {
    const start = new Date(Date.UTC(2024, 2, 31) + index * 7_000).toISOString().slice(0, 19);
    return `${start},3045550100,${index % 3 ? 2125550101 : "anonymous"},${index % 5_000 ? index % 90 : "x"},c${index >> 1}`;
  });
  const files = [lines, lines.slice(20_000)].map((part, at) => fileOf(`${at}.csv`, [`${HEADER},Call ID`, ...part]));
  const [one, three] = ["1", "3"].map((count) => ratebook(["calls", ...files, ...WV, "--threads", count, "--json"]));
  expect(JSON.parse(one.stdout)).toMatchObject({ records: 40_000, rejected: 8 });
  expect(three.stdout).toBe(one.stdout);
});

test("--version and --help", () => {
  expect(ratebook(["--version"])).toMatchObject({ status: 0, stdout: `${version}\n` });
  expect(ratebook(["calls", "--help"])).toMatchObject({ status: 0, stdout: expect.stringContaining("--time-zone") });
});

test("long output reaches a pipe whole", () => {
  expect(JSON.parse(ratebook(["calls", manyFaults, ...WV, "--json"]).stdout).rejections).toHaveLength(30_000);
});

test("a reader that leaves early is no error", async () => {
  const child = spawn(process.execPath, [CLI, "calls", manyFaults, ...WV, "--json"]);
  let stderr = "";
  child.stderr.on("data", (text) => (stderr += text));
  child.stdout.once("data", () => child.stdout.destroy());
  const [status] = await once(child, "close");
  expect([status, stderr.replace(/^Reading.*\n/gm, "")]).toEqual([0, ""]);
});
