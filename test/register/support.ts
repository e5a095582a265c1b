import { CATALOG } from "../../src/catalog/embedded";
import { disputesOf, EMPTY_REGISTER, type Register } from "../../src/disputes/register";
import { type CheckOptions, reviewOf } from "../../src/library/checks";
import { readDay } from "../../src/values/dates";
import { centsToText } from "../../src/values/money";

export { CATALOG };
export const day = (text: string) => readDay(text, "day");
export const TODAY = "2024-06-20";

const HEADER =
  "Carrier,State,Account,Invoice,Invoice Date,End Office,Circuit,From,To,Jurisdiction,Description,Traffic,Miles,PIU,Quantity,Rate,Amount".split(
    ",",
  );
type Line = Record<string, string | number>;

/** The days of a month of 2024. */
export function month(number: number) {
  const start = `2024-${String(number).padStart(2, "0")}`;
  return { From: `${start}-01`, To: `${start}-${new Date(Date.UTC(2024, number, 0)).getUTCDate()}` };
}

function usage(Description: string, filed: number) {
  return (of: number, Quantity = 100_000, Rate = filed, more: Line = {}): Line => ({
    ...{ "End Office": "EXMPWVAADS0", Jurisdiction: "Intrastate", Traffic: "Originating", ...month(of) },
    ...{ Description, Quantity, Rate, Amount: Math.round(Quantity * Rate * 100) / 100, ...more },
  });
}

/** At Teliax's West Virginia rates, 100,000 minutes cost $227.30 and $158.10. At $0.003 the first is $72.70 too much. */
export const switching = usage("Local Switching", 0.002273);
export const port = usage("Common Trunk Port", 0.001581);
/** Its rate is federal, so no tariff on file checks it. */
export const facility = (of: number, more: Line = {}): Line => ({
  ...{
    Description: "Entrance Facility DS1",
    Jurisdiction: "Interstate",
    ...month(of),
    Quantity: 1,
    Rate: 150,
    Amount: 150,
    ...more,
  },
});
export const posting = (Description: string, Amount: number): Line => ({ Description, Amount });

/** An invented bill for a month's service, dated the fifth of the next: EX-301 for March. */
export function bill(of: number, lines: Line[], heading: Line = {}) {
  const common = {
    Carrier: "Teliax",
    State: "WV",
    Invoice: `EX-${of}01`,
    "Invoice Date": `2024-${String(of + 1).padStart(2, "0")}-05`,
    ...heading,
  };
  return [HEADER, ...lines.map((line) => HEADER.map((name) => ({ ...common, ...line })[name] ?? ""))];
}
export type TestBill = ReturnType<typeof bill>;

/** $458.10, of which $72.70 is claimed. It is due on 2024-05-04. */
export const MARCH = bill(3, [switching(3, 100_000, 0.003), port(3)]);
/** It bills March's trunk port again, and credits $50.00. */
export const APRIL = bill(4, [switching(4), port(4), port(3), posting("Dispute credit for invoice EX-301", -50)]);
export const MAY = bill(5, [switching(5, 520_000), port(5), posting("Adjustment re EX-301", -22.7)]);

export async function check(register: Register, rows: TestBill, options: CheckOptions = {}) {
  const review = await reviewOf(rows, { today: TODAY, ...options }, register);
  return { ...review, register: review.register! };
}

/** Checks the bills in turn, and gives the last review. */
export async function checkAll(bills: TestBill[], register = EMPTY_REGISTER) {
  let review = await check(register, bills[0]);
  for (const rows of bills.slice(1)) review = await check(review.register, rows);
  return review;
}

/** Each dispute as its invoice with what is claimed, credited and open. */
export function standing(register: Register) {
  return disputesOf(register).map(({ invoice, claimed, credited, open }) =>
    [invoice, ...[claimed, credited, open].map(centsToText)].join(" "),
  );
}

export function edited(register: Register, table: keyof Register, invoice: string, fields: object): Register {
  return {
    ...register,
    [table]: register[table].map((row) => (row.invoice === invoice ? { ...row, ...fields } : row)),
  };
}
