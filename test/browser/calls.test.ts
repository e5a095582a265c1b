import { eventually, useBrowser } from "../support/browser";
import { column, openCalls, openInvoice, rowsOf, unfold } from "./checks-support";
import { button, field, openTab, pickTariff, sees } from "./pane-support";

const { openWorkbook } = useBrowser();

const HEADER = "Start,Calling Number,Called Number,Direction,Seconds";
const [INTRASTATE, INTERSTATE] = ["3045550100,3045550101", "3045550100,2125550101"];

/** Invented: these calls on each of the first 30 days of March 2024. */
const march = (...calls: string[]) => [
  HEADER,
  ...Array.from({ length: 30 }, (_, day) => calls.map((call) => `3/${day + 1}/2024 10:00,${call}`)).flat(),
];

test("inflated minutes on an invented invoice are found, priced and claimed", async () => {
  const book = await openWorkbook();
  // 100,000 × 60% × $0.002273 is $136.38, so the rate and the arithmetic are right.
  await openInvoice(book, "march.csv", [
    "From,To,Element,Traffic,Quantity,PIU,Rate,Amount",
    "2024-03-01,2024-03-31,local switching,originating,100000,40%,0.002273,136.38",
  ]);
  await sees(book, "The invoice agrees");
  await openCalls(book, "calls.csv", march(`${INTRASTATE},out,90000`, `${INTERSTATE},out,90000`));

  // 45,000 intrastate minutes cost $102.285.
  await sees(book, "$34.10 above the records");
  const chart = book.pane.getByRole("figure");
  expect(await chart.innerText()).toMatch(/Billed minutes\s+100,000\s+Measured minutes\s+90,000/);
  expect(await rowsOf(book, "local switching, originating, 2024-03-01 to 2024-03-31")).toEqual([
    ["PIU billed", "40%"],
    ["PIU measured", "50%"],
    ["Difference claimed", "$34.10"],
  ]);
  await sees(book, "$102.29");

  await field(book, "Tolerance, %").fill("40");
  await sees(book, "No excess billed");
  await field(book, "Tolerance, %").fill("some");
  await sees(book, /Nothing was compared/);
  await field(book, "Tolerance, %").fill("0.5");
  await sees(book, "$34.10 above the records");
  await button(book, "Results sheet").click();
  await sees(book, "The results are on");
  expect((await book.sheetValues("Billed against measured"))[2]!.slice(3, 8)).toEqual([
    100_000,
    90_000,
    "inflated",
    34.1,
    34.1,
  ]);

  await button(book, "Draft the claim").click();
  expect(await rowsOf(book, "Claimed from Teliax WV")).toEqual([
    ["Usage above the call records", "$34.10"],
    ["Claimed", "$34.10"],
  ]);
  expect((await book.sheetValues("Claim Teliax WV")).flat()).toContainEqual(
    expect.stringContaining("The call records show 90,000"),
  );
});

test("records with a gap are claimed on only once the user vouches for them", async () => {
  const book = await openWorkbook();
  await openInvoice(book, "march.csv", ["Element,Traffic,Quantity,Amount", "LS,originating,100000,227.30"]);
  await openCalls(book, "calls.csv", march(`${INTRASTATE},out,300000`).slice(0, 11));
  await sees(book, "Nothing to claim yet");
  await field(book, "The records hold every call, though they have gaps").check();
  // Half of the minutes.
  await sees(book, "$113.65 above the records");
});

test("every record is accounted for, and unidentified minutes stand against Clear Rate's floor", async () => {
  const book = await openWorkbook();
  await pickTariff(book, "Clear Rate", "WV");
  const calls = [
    `${INTRASTATE},in,4200`,
    "anonymous,3045550101,in,1800",
    `${INTERSTATE},in,0`,
    `${INTRASTATE},in,4200`,
    `${INTRASTATE},in,<img src=x>`,
    "3045550100,8005550101,out,60",
    "3045550100,8005550102,out,0",
  ];
  await openCalls(book, "calls.csv", [HEADER, ...calls.map((call) => `3/15/2024 10:00,${call}`)]);
  expect((await rowsOf(book, "Records")).map((row) => row.join(" "))).toEqual([
    "Counted 3",
    "Unanswered 2",
    "Repeated 1",
    "Rejected 1",
    "Records 7",
  ]);
  await sees(book, 'Seconds "<img src=x>" is not a duration');
  expect(await rowsOf(book, "Factors, 2024-03, terminating")).toContainEqual([
    "Unidentified above the 10% floor",
    "30%",
  ]);
  await sees(book, "The 20 minutes above the floor are billed as intrastate");
  expect(await rowsOf(book, "Factors, 2024-03, toll-free")).toEqual([["8YY queries one for each attempt", "2"]]);
});

test("columns are mapped by the user and remembered, and a rejected record in cells is a click away", async () => {
  const book = await openWorkbook();
  await openCalls(book, "march.csv", ["Whence,Ours,Theirs,Span", `3/15/2024 10:00,${INTRASTATE},120`]);
  await sees(book, /No call records were found/);
  await field(book, "Direction").selectOption("originating");
  const labels = {
    Start: "Whence (A)",
    "Calling number": "Ours (B)",
    "Called number": "Theirs (C)",
    "Talk seconds": "Span (D)",
  };
  for (const [name, label] of Object.entries(labels)) await column(book, name).selectOption({ label });
  await button(book, "Apply columns").click();
  expect(await rowsOf(book, "Minutes, 2024-03, originating")).toEqual([["intrastate", "1", "2"]]);

  await button(book, "Close the call records").click();
  await book.set("A20", [
    ["Span", "Theirs", "Ours", "Whence"],
    [300, 2125550101, 3045550100, "4/15/2024 10:00"],
    [-5, 2125550101, 3045550100, "4/15/2024 11:00"],
  ]);
  await book.select("A20:D22");
  await button(book, "Use selection").click();
  expect(await rowsOf(book, "Minutes, 2024-04, originating")).toEqual([["interstate", "1", "5"]]);
  await button(book, "Row 22").click();
  await eventually(async () => expect(await book.call("selection")).toEqual(await book.area("A22:D22")));
  await book.set("A22", 60);
  await button(book, "Count again").click();
  await eventually(async () =>
    expect(await rowsOf(book, "Minutes, 2024-04, originating")).toEqual([["interstate", "2", "6"]]),
  );
});

test("the invented records meet the invented invoice, and never the user's own", async () => {
  const book = await openWorkbook({ blank: true });
  await openTab(book, "Calls");
  await button(book, "Try invented sample call records").click();
  // 31 days of 1,860 ten-minute calls.
  await sees(
    book,
    "650,000 originating minutes are billed for 2024-03-01 to 2024-03-31. The call records show 576,600",
  );

  await openTab(book, "Invoice");
  await button(book, "Close the invoice").click();
  await openInvoice(book, "mine.csv", [
    "Carrier,State,Date,Element,Traffic,Zone,Quantity,Amount",
    "Teliax,ID,2024-03-15,LS,originating,North,1000000,14216.00",
  ]);
  await button(book, "Draft the claim").click();
  await sees(book, "The check found nothing to claim");
  await openTab(book, "Calls");
  await sees(book, "An invented sample is not compared with your own data");
});

test("a count shows its progress and can be cancelled, and a changed setting asks for another", async () => {
  const book = await openWorkbook();
  // The file's reads wait after the first few, so that the count is still running when Cancel is pressed.
  await book.pane.evaluate(`{
    const read = Blob.prototype.arrayBuffer;
    const gate = new Promise((resolve) => (window.release = resolve));
    Blob.prototype.arrayBuffer = async function () {
      if (document.querySelector("progress")) await gate;
      return read.call(this);
    };
  }`);
  const records = Array.from({ length: 100_000 }, (_, at) => `3/15/2024 10:00,${INTRASTATE},out,60,${at}`);
  await openCalls(book, "long.csv", [`${HEADER},Call ID`, ...records]);
  await book.pane.getByRole("progressbar", { name: "Counting the calls…" }).waitFor();
  await button(book, "Cancel").click();
  await book.pane.evaluate("release()");
  await sees(book, "Cancelled.");

  await openCalls(book, "long.csv", [`${HEADER},Call ID`, ...records]);
  expect(await rowsOf(book, "Minutes, 2024-03, originating")).toEqual([["intrastate", "100,000", "100,000"]]);
  await unfold(book, "State, direction");
  await field(book, "Billed state").selectOption("CO");
  await button(book, "Count again").click();
  await sees(book, "other state");
});
