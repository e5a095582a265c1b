import { gzipSync } from "node:zlib";
import { axeViolations, eventually, useBrowser } from "../support/browser";
import { holdFileReads, openCalls, rowsOf, unfold } from "./checks-support";
import { button, field, openTab, pickTariff, sees } from "./pane-support";

const { openWorkbook } = useBrowser();

const HEADER = "Start,Calling Number,Called Number,Direction,Seconds";
const [INTRASTATE, INTERSTATE] = ["3045550100,3045550101", "3045550100,2125550101"];
const fileOf = (name, content) => ({ name, mimeType: "", buffer: Buffer.from(content) });

/** Invented: these calls on each of the first days of March 2024. */
const march = (days: number, ...calls: string[]) => [
  HEADER,
  ...Array.from({ length: days }, (_, day) => calls.map((call) => `3/${day + 1}/2024 10:00,${call}`)).flat(),
];

// 100,000 × 60% × $0.002273 is $136.38, so the rate and the arithmetic are right.
async function openBill(book) {
  const lines = [
    "Carrier,State,Invoice,From,To,Element,Traffic,Quantity,PIU,Rate,Amount",
    "Teliax,WV,1042,2024-03-01,2024-03-30,local switching,originating,100000,40%,0.002273,136.38",
  ];
  await openTab(book, "Bills");
  await book.pane.getByLabel("Bill files").setInputFiles(fileOf("march.csv", lines.join("\n")));
  await button(book, "Close the bills").waitFor();
}

test("inflated minutes are found, priced and claimed", async () => {
  const book = await openWorkbook();
  await openBill(book);
  await openCalls(book, "calls.csv", march(30, `${INTRASTATE},out,90000`, `${INTERSTATE},out,90000`));
  // 45,000 intrastate minutes cost $102.285.
  await sees(book, "$34.10 above the records");
  const chart = await book.pane.getByRole("figure").filter({ visible: true }).innerText();
  expect(chart).toMatch(/Billed originating minutes\s+100,000\s+Measured originating minutes\s+90,000/);
  expect(await rowsOf(book, "Billed against measured")).toEqual([
    ["Local switching, originating inflated", "100,000", "90,000", "$34.10"],
  ]);
  expect(await axeViolations(book.pane)).toEqual([]);

  await unfold(book, "Tolerance and PIU");
  await field(book, "Tolerance, %").fill("40");
  await sees(book, "No excess billed");
  await field(book, "Tolerance, %").fill("some");
  await sees(book, /Nothing was compared/);
  await field(book, "Tolerance, %").fill("0.5");
  await sees(book, "$34.10 above the records");
  await button(book, "Results sheet").click();
  await sees(book, "The results are on");
  expect((await book.sheetValues("Billed against measured")).flat()).toEqual(expect.arrayContaining([90_000, 34.1]));
  await openTab(book, "Bills");
  await sees(book, "$34.10 to dispute");
});

test("records that miss the month claim nothing, and an empty day is a question", async () => {
  const book = await openWorkbook();
  await openBill(book);
  await openCalls(book, "day.csv", march(1, `${INTRASTATE},out,6000`));
  await sees(book, "The records do not cover this bill");
  expect(await button(book, "Draft the notice").filter({ visible: true }).count()).toBe(0);

  await button(book, "Close the call records").click();
  await openCalls(book, "most.csv", march(29, `${INTRASTATE},out,60000`));
  await sees(book, "The records have no originating calls on 2024-03-30.");
  await button(book, "Answer the question").click();
  await button(book, "Yes, claim the difference").click();
  // 29,000 minutes cost $65.917.
  await sees(book, "$70.46 to dispute");
  await openTab(book, "Calls");
  await sees(book, "$70.46 above the records");
});

test("several files count in a worker, and every record is accounted for", async () => {
  const book = await openWorkbook();
  await pickTariff(book, "Clear Rate", "WV");
  const text = (...calls) => [HEADER, ...calls.map((call) => `3/15/2024 10:00,${call}`)].join("\n");
  const first = text(`${INTRASTATE},in,4200`, "anonymous,3045550101,in,1800", `${INTERSTATE},in,0`);
  const second = text(`${INTRASTATE},in,4200`, `${INTRASTATE},in,<img src=x>`);
  await openTab(book, "Calls");
  await book.pane.evaluate(`{
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (request) {
      this.addEventListener("message", ({ data }) => (window.counted ??= data.totals?.records));
      post.call(this, request);
    };
  }`);
  await book.pane
    .getByLabel("Call records file")
    .setInputFiles([fileOf("a.csv.gz", gzipSync(first)), fileOf("b.csv", second)]);
  expect((await rowsOf(book, "Records")).map((row) => row.join(" "))).toEqual([
    "Counted 2",
    "Unanswered 1",
    "Repeated 1",
    "Rejected 1",
    "Records 5",
  ]);
  expect(await book.pane.evaluate("window.counted")).toBe(5);
  await sees(book, "b.csv, row 3");
  await sees(book, 'Seconds "<img src=x>" is not a duration');
  await sees(book, "The 20 minutes above the floor are billed as intrastate");
});

test("unknown columns are asked for one at a time and remembered, and a rejected record is a click away", async () => {
  const book = await openWorkbook();
  await openCalls(book, "march.csv", ["Whence,Ours,Theirs,Span", `3/15/2024 10:00,${INTRASTATE},120`]);
  for (const column of [/^Whence/, /^Ours/, /^Theirs/, /^Span/, /^Outbound/]) await button(book, column).click();
  expect(await rowsOf(book, "Minutes, 2024-03, originating")).toEqual([["intrastate", "1", "2"]]);

  await button(book, "Close the call records").click();
  await book.set("A20", [
    ["Span", "Theirs", "Ours", "Whence"],
    [300, 2125550101, 3045550100, "4/15/2024 10:00"],
    [-5, 2125550101, 3045550100, "4/15/2024 11:00"],
  ]);
  await book.select("A20:D22");
  await button(book, "Use selection").click();
  await button(book, /^Outbound/).click();
  expect(await rowsOf(book, "Minutes, 2024-04, originating")).toEqual([["interstate", "1", "5"]]);
  await button(book, "Row 22").click();
  await eventually(async () => expect(await book.call("selection")).toEqual(await book.area("A22:D22")));
  await book.set("A22", 60);
  await button(book, "Count again").click();
  await eventually(async () =>
    expect(await rowsOf(book, "Minutes, 2024-04, originating")).toEqual([["interstate", "2", "6"]]),
  );
});

test("the invented records meet the invented bill, and never the user's own", async () => {
  const book = await openWorkbook({ blank: true });
  await openTab(book, "Calls");
  await button(book, "Try invented sample call records").click();
  // 31 days of 1,860 ten-minute calls.
  expect((await rowsOf(book, "Billed against measured"))[0]!.slice(1, 3)).toEqual(["650,000", "576,600"]);
  await openTab(book, "Bills");
  await button(book, "Close the bills").click();
  await openBill(book);
  await openTab(book, "Calls");
  await sees(book, "An invented sample is not compared with your own data");
});

test("with no worker the page counts, shows its progress and can be cancelled", async () => {
  const book = await openWorkbook();
  await book.pane.evaluate("window.Worker = undefined");
  await holdFileReads(book);
  const records = Array.from({ length: 20_000 }, (_, at) => `3/15/2024 10:00,${INTRASTATE},out,60,${at}`);
  await openCalls(book, "long.csv", [`${HEADER},Call ID`, ...records]);
  await book.pane.getByRole("progressbar", { name: "Counting the calls…" }).waitFor();
  await button(book, "Cancel").click();
  await book.pane.evaluate("release()");
  await sees(book, "Cancelled.");

  await openCalls(book, "long.csv", [`${HEADER},Call ID`, ...records]);
  expect(await rowsOf(book, "Minutes, 2024-03, originating")).toEqual([["intrastate", "20,000", "20,000"]]);
  await unfold(book, "State, direction");
  await field(book, "Billed state").selectOption("CO");
  await button(book, "Count again").click();
  await sees(book, "other state");
});
