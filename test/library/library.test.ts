import { openAsBlob, readFileSync } from "node:fs";
import { calculate, checkInvoice, countCalls, draftNotices, explain, RatebookError, spill } from "../../src";
import { MARCH, ownRates } from "../support/call";
import { ratebook } from "../support/command";
import { invoice } from "../support/invoices";

const [INVOICE, CALLS] = ["assets/samples/invoice.csv", "test/fixtures/calls.csv"];
const WV = ["Teliax", "WV", MARCH];

test("calculate gives one value, and throws a cell error with its code", () => {
  expect(calculate("CHARGE", ...WV, "LS", 125_000, "originating", undefined)).toBe(284.13);
  expect(() => calculate("ACCESSRATE", ...WV, "LS", "terminating")).toThrow(expect.objectContaining({ code: "#N/A" }));
  expect(() => calculate("TARIFFS")).toThrow("Call spill");
});

test("a Date, or anything else that no cell holds, is refused", () => {
  expect(() => calculate("DUE_DATE", "Teliax", "WV", new Date(0))).toThrow("time zone");
  expect(() => calculate("DUE_DATE", "Teliax", "WV", [MARCH])).toThrow("array of rows");
});

test("spill keeps an error in its own cell, and explain ends on the result", async () => {
  const rates = await spill("ACCESSRATE", ...WV, "LS", [["originating"], ["terminating"]]);
  expect(rates).toEqual([[0.002273], [expect.any(RatebookError)]]);
  expect((await explain("EFFECTIVEPVU", 0.4, 0.1)).result).toEqual([[0.46]]);
});

test("checkInvoice and countCalls give what the command prints", async () => {
  const printed = (...args) => JSON.parse(ratebook([...args, "--json"]).stdout);
  expect(await checkInvoice({ name: INVOICE, contents: await openAsBlob(INVOICE) })).toEqual(printed("check", INVOICE));
  expect(await countCalls(readFileSync(CALLS), { state: "ID" })).toEqual(printed("calls", CALLS, "--state", "ID"));
});

test("own rates may be rows or a file", async () => {
  const asFile = Buffer.from("Carrier,State,Element,Rate\nTeliax,FCC,LS,0.0007");
  for (const rates of [ownRates({ State: "FCC", Rate: 0.0007 }), asFile]) {
    const { lines } = await checkInvoice(invoice({ Traffic: "terminating" }), { ownRates: rates });
    expect(lines[0].expected).toBe("70.00");
  }
});

test("several files are checked at once, and each claim gets a notice", async () => {
  const file = (name, line) => ({ name, contents: Buffer.from(invoice(line).join("\n")) });
  const files = [file("a.csv", { Rate: 0.0025, Amount: 250 }), file("b.csv", { Carrier: "Clear Rate" })];
  expect(await checkInvoice(files)).toMatchObject({
    toDispute: "22.70",
    lines: [{ file: "a.csv" }, { file: "b.csv" }],
  });
  const notices = await draftNotices(files, { format: "txt", details: { company: "Example LD" } });
  expect(notices.map(({ fileName }) => fileName)).toEqual(["Dispute Teliax WV 2024-04-05.txt"]);
  expect(Buffer.from(notices[0].content).toString()).toMatch(/^Example LD[^]*\$22\.70/);
});

test("a path is no table", async () => {
  await expect(checkInvoice(INVOICE)).rejects.toThrow("a file's contents");
});

test("a cancelled check stops", async () => {
  const signal = AbortSignal.abort(new Error("cancelled"));
  await expect(checkInvoice(readFileSync(INVOICE), { signal })).rejects.toThrow("cancelled");
});
