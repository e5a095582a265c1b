import { EMPTY_REGISTER, forgetAnswer, markSent, settle, withCarrier } from "../../src/disputes/register";
import {
  APRIL,
  bill,
  CATALOG,
  check,
  checkAll,
  day,
  edited,
  facility,
  MARCH,
  MAY,
  month,
  port,
  posting,
  standing,
  switching,
  TODAY,
} from "./support";

const settled = (register) => settle(CATALOG, register, day(TODAY));
const asked = ({ questions }) =>
  questions
    .filter(({ answer }) => answer === undefined)
    .map(({ id, text, amount, choices }) => ({ id, text, amount, choices }));
const grounds = ({ findings }) => findings.map(({ ground, amount }) => [ground, amount]);

describe("a charge on an earlier invoice", () => {
  test("is claimed and flagged, and names that invoice", async () => {
    const review = await checkAll([MARCH, APRIL]);
    expect(grounds(review)).toEqual([["billed before", 15_810]]);
    expect(review.findings[0].reason).toMatch(/Invoice EX-301 billed this charge for 2024-03-01 to 2024-03-31/);
    expect(review.check.lines.filter(({ flags }) => flags.includes("billed before")).map(({ row }) => row)).toEqual([
      4,
    ]);
  });

  test("is claimed on the later invoice when the earlier one is checked last", async () => {
    expect(standing((await checkAll([APRIL, MARCH])).register)).toEqual([
      "EX-301 72.70 50.00 22.70",
      "EX-401 158.10 0.00 158.10",
    ]);
  });

  test("is found among bills that are checked together", async () => {
    const review = await check(EMPTY_REGISTER, [...APRIL, ...MARCH.slice(1)]);
    expect(review.toDispute).toBe(7_270 + 15_810);
    expect(standing(review.register)).toEqual(["EX-301 72.70 50.00 22.70", "EX-401 158.10 0.00 158.10"]);
  });

  test("claims no dollar twice where its rate is wrong too", async () => {
    const review = await checkAll([MARCH, bill(4, [switching(3, 100_000, 0.003)])]);
    expect(grounds(review)).toEqual([
      ["tariff", 7_270],
      ["billed before", 22_730],
    ]);
    expect(standing(review.register)[1]).toBe("EX-401 300.00 0.00 300.00");
  });

  test.each([
    ["at another office", port(3, 100_000, 0.001581, { "End Office": "EXMPWVBBDS0" }), {}],
    ["on another account", port(3), { Account: "B-2" }],
    ["for the next month", port(4), {}],
    ["for a period that only touches it", port(4, 100_000, 0.001581, { From: "2024-03-31" }), {}],
  ])("is not the same charge %s", async (_, line, heading) => {
    const review = await checkAll([bill(3, [port(3)], { Account: "A-1" }), bill(4, [line], heading)]);
    expect([review.toDispute, asked(review)]).toEqual([0, []]);
  });

  test.each([
    ["further minutes for the month", port(3), port(3, 2_000), {}, 316],
    [
      "a period that overlaps by half",
      port(3),
      port(4, 100_000, 0.001581, { From: "2024-03-17", To: "2024-04-15" }),
      {},
      7_905,
    ],
    ["a flat charge that names no circuit", facility(3), facility(3), {}, 15_000],
    ["an invoice that may replace the first", port(3), port(3), { Invoice: "EX-301R" }, 15_810],
    [
      "what may be the difference between two rates",
      facility(3, { Circuit: "T1" }),
      facility(3, { Circuit: "T1", Rate: 10, Amount: 10 }),
      {},
      1_000,
    ],
  ])("is asked about, and claimed only on the answer, for %s", async (_, first, second, heading, cents) => {
    const later = bill(4, [second], heading);
    const review = await checkAll([bill(3, [first]), later]);
    expect([review.toDispute, standing(review.register), asked(review).map(({ amount }) => amount)]).toEqual([
      0,
      [],
      [cents],
    ]);
    const answered = await check(review.register, later, { answers: { [review.questions[0].id]: "claim" } });
    const again = await check(answered.register, later);
    expect([answered.toDispute, again.toDispute, again.register.disputes[0].claimed]).toEqual([cents, cents, cents]);
  });

  test("is claimed outright for the same circuit", async () => {
    const review = await checkAll([
      bill(3, [facility(3, { Circuit: "T1" })]),
      bill(4, [facility(3, { Circuit: "T1" }), facility(3, { Circuit: "T2" })]),
    ]);
    expect(grounds(review)).toEqual([["billed before", 15_000]]);
  });

  test("that is reversed and billed again at the right rate settles its dispute", async () => {
    const review = await checkAll([MARCH, bill(4, [switching(3, -100_000, 0.003), switching(3), switching(4)])]);
    expect([review.toDispute, standing(review.register)]).toEqual([0, ["EX-301 72.70 72.70 0.00"]]);
  });

  test("that a third bill reverses is credited to the invoice that repeated it", async () => {
    const review = await checkAll([bill(3, [port(3)]), bill(4, [port(3)]), bill(5, [port(3, -100_000), port(5)])]);
    expect(standing(review.register)).toEqual(["EX-401 158.10 158.10 0.00"]);
  });

  test("that was reversed in between may be billed again", async () => {
    const review = await checkAll([bill(3, [port(3)]), bill(4, [port(3, -100_000)]), bill(5, [port(3)])]);
    expect([standing(review.register), asked(review)]).toEqual([[], []]);
  });

  test("stays out of the register once the user has left it out", async () => {
    const { register, findings } = await checkAll([MARCH, APRIL]);
    const without = await check(register, APRIL, { leaveOut: [findings[0].key] });
    const later = await checkAll([APRIL, MAY], without.register);
    expect(standing(later.register)).toEqual(["EX-301 72.70 72.70 0.00"]);
  });
});

describe("a credit", () => {
  const TWO = [MARCH, bill(4, [switching(4, 200_000, 0.003)])];
  const after = async (...lines) => checkAll([...TWO, bill(5, [port(5), ...lines])]);
  const credited = ({ register }) => register.disputes.map((each) => each.credited);

  test.each([
    ["in part", [posting("Credit inv. EX-401", -100)], [0, 10_000]],
    ["with another spelling of the number", [posting("Billing adjustment, invoice ex 301", -72.7)], [7_270, 0]],
    ["in two lines", [posting("Credit EX-301", -40), posting("Credit EX-301", -30)], [7_000, 0]],
    ["for two invoices, the older first", [posting("Dispute credit EX-401/EX-301", -100)], [7_270, 2_730]],
    [
      "for two, one of which has its own credit",
      [posting("Credit EX-301 and EX-401", -150), posting("Credit EX-301", -60)],
      [7_270, 13_730],
    ],
    [
      "less what is taken back",
      [posting("Credit EX-301", -72.7), posting("Adjustment: credit on EX-301 reversed", 20)],
      [5_270, 0],
    ],
    ["but not a payment", [posting("Payment received, invoice EX-301", -385.4)], [0, 0]],
    ["but not one for a longer number", [posting("Credit for invoice EX-3011", -10)], [0, 0]],
    ["but not interest", [posting("Interest credit EX-301", -1.09)], [0, 0]],
  ])("goes to the dispute that it names: %s", async (_, lines, expected) => {
    const review = await after(...lines);
    expect([credited(review), asked(review)]).toEqual([expected, []]);
  });

  test("above the claim settles it, and leaves other disputes open", async () => {
    const { register } = await after(posting("Credit for EX-301", -100));
    expect(standing(register)).toEqual(["EX-301 72.70 100.00 0.00", "EX-401 145.40 0.00 145.40"]);
    expect(register.disputes.map(({ status }) => status)).toEqual(["settled", "to send"]);
    expect(register.summary[0]).toMatchObject({ claimed: 21_810, recovered: 7_270, open: 14_540 });
  });

  test("does not take a count of minutes for an invoice's number", async () => {
    const march = bill(3, [switching(3, 100_000, 0.003)], { Invoice: "1000" });
    const next = (text) => checkAll([march, bill(4, [port(4), posting(text, -5)])]);
    expect(credited(await next("Credit, 1000 minutes"))).toEqual([0]);
    expect(credited(await next("Credit for invoice 001000"))).toEqual([500]);
  });

  test("goes to no other carrier's invoice of that number", async () => {
    const other = bill(4, [facility(4), posting("Credit for invoice EX-301", -50)], { Carrier: "Citynet" });
    expect(credited(await checkAll([MARCH, other]))).toEqual([0]);
  });

  test("that names an invoice which the register lacks is pointed out", async () => {
    const { warnings } = await after(posting("Credit for invoice EX-101", -10));
    expect(warnings.map(({ text }) => text)).toContainEqual(
      expect.stringMatching(/\$10\.00 is for invoice EX-101, which is not in the register/),
    );
  });

  test("that names none is a question, whose answer is kept and can be taken back", async () => {
    const may = bill(5, [port(5), posting("Billing adjustment", -145.4)]);
    const review = await checkAll([...TWO, may]);
    const [{ id, choices }] = asked(review);
    expect([credited(review), choices.map(({ value }) => value)]).toEqual([
      [0, 0],
      ["EX-401", "EX-301", "claim", "accept"],
    ]);
    const answer = (value) => check(review.register, may, { answers: { [id]: value } });
    expect([
      credited(await answer("EX-301")),
      credited(await answer("claim")),
      credited(await answer("accept")),
    ]).toEqual([
      [14_540, 0],
      [0, 14_540],
      [0, 0],
    ]);
    const again = await check((await answer("EX-401")).register, may);
    expect([credited(again), asked(again)]).toEqual([[0, 14_540], []]);
    expect(credited({ register: settled(forgetAnswer(again.register, id)) })).toEqual([0, 0]);
  });

  test("that names none is no question where no dispute is open", async () => {
    expect(asked(await checkAll([bill(3, [port(3)]), bill(4, [port(4), posting("Goodwill credit", -5)])]))).toEqual([]);
  });
});

describe("a late fee", () => {
  const april = (...lines) => bill(4, [port(4), ...lines]);
  const fee = (amount, text = "Late payment charge") => posting(text, amount);
  const paid = (amount, date) => posting(`Payment received ${date}`, -amount);

  // March comes to $458.10, on which 1.5% is $6.87. On the $385.40 that is not disputed it is $5.78.
  test.each([
    ["after payment in full on time", [paid(458.1, "2024-04-30"), fee(6.87)], 687],
    ["after payment in full a day late", [paid(458.1, "2024-05-05"), fee(6.87)], 0],
    ["above 1.5% of a late payment", [paid(458.1, "2024-05-05"), fee(25)], 2_500 - 687],
    ["on just the disputed amount, which was withheld", [paid(385.4, "2024-04-30"), fee(1.09)], 109],
    ["on all, where only the undisputed part was late", [paid(385.4, "2024-05-05"), fee(6.87)], 687 - 578],
  ])("is worked out from the payments: %s", async (_, lines, cents) => {
    const review = await checkAll([MARCH, april(...lines)]);
    expect([review.toDispute, asked(review)]).toEqual([cents, []]);
    expect(standing((await checkAll([april(...lines), MARCH])).register)).toEqual(standing(review.register));
  });

  test("is checked against the payment that the user entered", async () => {
    const register = edited((await checkAll([MARCH])).register, "bills", "EX-301", {
      paid: 45_810,
      paidOn: day("2024-05-01"),
    });
    const review = await check(register, april(fee(6.87)));
    expect(grounds(review)).toEqual([["late fee", 687]]);
    expect(review.findings[0].reason).toBe(
      "Invoice EX-301 came to $458.10, and we paid $458.10 on 2024-05-01. No late fee is owed.",
    );
  });

  test("stays a question where no payment is known, or a month is missing", async () => {
    for (const later of [april(fee(6.87)), bill(6, [port(6), paid(458.1, "2024-04-30"), fee(6.87)])]) {
      const review = await checkAll([MARCH, later]);
      expect([review.toDispute, asked(review).map(({ amount }) => amount)]).toEqual([0, [687]]);
    }
  });

  test("on a dispute is asked about until that is marked as sent", async () => {
    // $158.10 is unpaid, and $85.40 of that is not disputed: $2.37 and $1.28.
    const later = april(paid(300, "2024-04-30"), fee(2.37));
    const review = await checkAll([MARCH, later]);
    expect([review.toDispute, asked(review).map(({ amount }) => amount)]).toEqual([0, [109]]);
    const sent = markSent(review.register, review.register.disputes[0], day("2024-04-20"));
    expect((await check(sent, later)).toDispute).toBe(109);
  });

  test("follows the Carriers table for a carrier that is not on file", async () => {
    const heading = { Carrier: "Example Tel" };
    const terms = { daysToPay: 20, daysToDispute: 45, lateFeeRate: "0.01" };
    const register = withCarrier(EMPTY_REGISTER, { carrier: "Example Tel", state: "WV" }, terms);
    const review = await checkAll(
      [bill(3, [facility(3)], heading), bill(4, [facility(4), paid(150, "2024-04-28"), fee(2.25)], heading)],
      register,
    );
    expect(review.toDispute).toBe(225 - 150);
    expect(review.claims[0].bill).toMatchObject({ dueDate: day("2024-05-25"), deadline: day("2024-06-19") });
    expect(review.register.disputes[0].deadline).toBe(day("2024-06-19"));
  });
});

describe("interest", () => {
  const interestWith = async (bills, fields, dispute = {}) => {
    const register = edited(
      edited((await checkAll(bills)).register, "bills", "EX-301", fields),
      "disputes",
      "EX-301",
      dispute,
    );
    return settled(register).disputes[0].interest;
  };
  const inFull = { paid: 45_810, paidOn: day("2024-04-15") };

  test("runs on what was paid, up to each credit or to today", async () => {
    // Three months are begun by 20 June: $72.70 × 4.5%. With the credits: $50.00 × 1.5% and $22.70 × 3%.
    expect([await interestWith([MARCH], inFull), await interestWith([MARCH, APRIL, MAY], inFull)]).toEqual([
      327,
      75 + 68,
    ]);
  });

  test("is none on what was withheld, and unknown without a payment", async () => {
    expect([await interestWith([MARCH], { ...inFull, paid: 38_540 }), await interestWith([MARCH], {})]).toEqual([
      0,
      undefined,
    ]);
  });

  test("is the user's to pay on what was withheld and lost", async () => {
    // Two months are begun after 4 May.
    expect(await interestWith([MARCH], { ...inFull, paid: 38_540 }, { status: "denied" })).toBe(-218);
  });
});

describe("a second check", () => {
  test("keeps a claim that rested on own rates", async () => {
    const rows = bill(3, [switching(3, 100_000, 0.0015, { Jurisdiction: "Interstate" })]);
    const ownRates = [
      ["Carrier", "State", "Element", "Rate"],
      ["Teliax", "FCC", "local switching", 0.001],
    ];
    const first = await check(EMPTY_REGISTER, rows, { ownRates });
    expect(first.toDispute).toBe(5_000);
    expect(standing((await check(first.register, rows)).register)).toEqual(["EX-301 50.00 0.00 50.00"]);
  });

  test("of a corrected bill replaces it, unless its dispute was sent", async () => {
    const corrected = bill(3, [switching(3), port(3)]);
    const { register } = await checkAll([MARCH]);
    const review = await check(register, corrected);
    expect([standing(review.register), review.register.charges.map(({ amount }) => amount)]).toEqual([
      [],
      [22_730, 15_810],
    ]);
    expect(review.warnings.map(({ kind }) => kind)).toContain("corrected bill");
    const sent = markSent(register, register.disputes[0], day("2024-04-20"));
    expect(standing((await check(sent, corrected)).register)).toEqual(["EX-301 72.70 0.00 72.70"]);
  });

  test("knows a bill with or without its account, and one without a number by its date", async () => {
    const withAccount = bill(3, [switching(3, 100_000, 0.003), port(3)], { Account: "A-1" });
    const unnumbered = bill(4, [switching(4, 100_000, 0.003)], { Invoice: "" });
    const { register } = await checkAll([MARCH, withAccount, MARCH, unnumbered, unnumbered]);
    expect(standing(register)).toEqual(["EX-301 72.70 0.00 72.70", "No number, 2024-05-05 72.70 0.00 72.70"]);
    expect(register.charges).toHaveLength(3);
  });

  test("tells invoice 1-101 from 11-01, and joins the parts of one that differ in date", async () => {
    const wrong = (of, more = {}) => switching(of, 100_000, 0.003, more);
    const { register } = await checkAll([
      bill(3, [wrong(3)], { Invoice: "1-101" }),
      bill(5, [wrong(4), wrong(5, { "Invoice Date": "2024-06-06" })], { Invoice: "11-01" }),
    ]);
    expect(standing(register)).toEqual(["1-101 72.70 0.00 72.70", "11-01 145.40 0.00 145.40"]);
  });

  test("tells two accounts' invoices of one number apart", async () => {
    const on = (Account) => bill(3, [switching(3, 100_000, 0.003)], { Account });
    const { register } = await checkAll([
      on("A-1"),
      on("B-2"),
      bill(4, [port(4), posting("Credit EX-301", -10)], { Account: "B-2" }),
    ]);
    expect(standing(register)).toEqual(["EX-301 72.70 0.00 72.70", "EX-301 72.70 10.00 62.70"]);
  });

  test.each([
    [{ claimed: 6_000 }, { claimed: 6_000, found: 7_270, open: 1_000, status: "part credited" }],
    [{ credited: 7_270 }, { credited: 7_270, matched: 5_000, open: 0, status: "settled" }],
    [{ status: "withdrawn" }, { open: 0, status: "withdrawn" }],
    [{ status: "settled" }, { open: 0, status: "settled" }],
    [
      { status: "With the lawyers", note: "Call Pat", deadline: 45_500 },
      { open: 2_270, status: "With the lawyers", note: "Call Pat", deadline: 45_500 },
    ],
  ])("keeps what the user typed: %j", async (typed, expected) => {
    const register = edited((await checkAll([MARCH])).register, "disputes", "EX-301", typed);
    expect((await checkAll([APRIL, MARCH, APRIL], register)).register.disputes[0]).toMatchObject(expected);
  });
});

describe("changes", () => {
  const interstate = (of, quantity, rate, more = {}) =>
    switching(of, quantity, rate, { Jurisdiction: "Interstate", ...more });
  const transport = (of, Miles) => ({
    ...interstate(of, 1_000, 0.0001),
    Description: "Transport Facility",
    Miles,
    Amount: Miles / 10,
  });
  const NAME = "local switching (originating, interstate)";

  test.each([
    [
      interstate(3, 1e5, 0.0007),
      interstate(4, 1e5, 0.0011),
      "rate",
      `The rate for ${NAME} went from $0.0007 to $0.0011, at EXMPWVAADS0.`,
    ],
    [
      interstate(3, 1e5, 0.0007, { Rate: "" }),
      interstate(4, 11e4, 0.0009, { Rate: "" }),
      "rate",
      `The cost of each unit for ${NAME} went from $0.0007 to $0.0009, at EXMPWVAADS0.`,
    ],
    [
      interstate(3, 1e5, 0.0007),
      interstate(4, 4e4, 0.0007),
      "volume",
      `The quantity of ${NAME} went from 100,000 to 40,000, down 60%, at EXMPWVAADS0.`,
    ],
    [
      transport(3, 12),
      transport(4, 21),
      "miles",
      "The miles for transport facility (originating, interstate) went from 12 to 21, at EXMPWVAADS0.",
    ],
    [
      switching(3, 1e5, 0.002273, { PIU: "50%", Amount: 113.65 }),
      switching(4, 1e5, 0.002273, { PIU: "20%", Amount: 181.84 }),
      "factor",
      "The PIU went from 50% to 20%, at EXMPWVAADS0.",
    ],
    [
      port(3),
      facility(4),
      "new charge",
      "Entrance facility DS1 (interstate) is billed for the first time, for $150.00.",
    ],
  ])("are shown and never claimed: %#", async (first, second, kind, text) => {
    const review = await checkAll([bill(3, [first]), bill(4, [second])]);
    expect([review.changes.map((change) => [change.kind, change.text]), review.toDispute]).toEqual([[[kind, text]], 0]);
  });

  test("leave out a first bill, ordinary swings, half a month and a repeated month", async () => {
    const half = port(5, 52_000, 0.001581, { ...month(5), To: "2024-05-15" });
    let register = EMPTY_REGISTER;
    for (const rows of [bill(3, [port(3)]), bill(4, [port(4, 115_000), port(3)]), bill(5, [half])]) {
      const review = await check(register, rows);
      expect(review.changes).toEqual([]);
      register = review.register;
    }
  });
});
