import { CATALOG } from "../../src/catalog/embedded";
import { draftClaims } from "../../src/disputes/claim";
import { claimSheet } from "../../src/reports/claim-sheet";
import { claimLetter } from "../../src/reports/letter";
import { serial } from "../support/call";
import { check, invoice } from "../support/invoices";

const claimsOn = async (rows) => draftClaims(CATALOG, await check(rows), { today: serial("2024-05-01") });
const grounds = ({ sections }) => Object.fromEntries(sections.map(({ ground, total }) => [ground, total]));
const OVER = { Rate: 0.0025, Amount: 250 };
const QUERIES = { Carrier: "Citynet", Element: "8yy query", Traffic: null, Rate: 0.003089, Amount: 308.9 };
const NORTH = { State: "ID", Zone: "North", Rate: 0.015, Amount: 1500 };

test("each carrier and state gets its own claim, and a correct bill gets none", async () => {
  const claims = await claimsOn(invoice(OVER, NORTH, { Carrier: "Clear Rate" }));
  expect(claims).toMatchObject([
    { carrier: "Teliax", state: "WV", total: 2_270 },
    { carrier: "Teliax", state: "ID", total: 7_840 },
  ]);
});

test.each([
  ["a charge that is not in the tariff, whole", [{ Element: "CCL", Amount: 70 }], { tariff: 7_000 }],
  ["a cap apart from the tariff", [QUERIES], { "federal cap": 28_890 }],
  ["an error above a cap", [{ ...QUERIES, Rate: 0.004, Amount: 400 }], { tariff: 9_110, "federal cap": 28_890 }],
  ["a duplicate of an error", [OVER, OVER], { tariff: 4_540, duplicate: 22_730 }],
  ["back-billing", [{ Carrier: "Clear Rate", "Invoice Date": "2027-04-05" }], { "back-billing": 22_730 }],
])("no dollar is claimed twice: %s", async (_, lines, expected) => {
  expect((await claimsOn(invoice(...lines))).map(grounds)).toEqual([expected]);
});

test("an unverified or unreadable line is not claimed", async () => {
  expect(await claimsOn(invoice({ Quantity: "?" }, { Element: "tandem switching", Traffic: "terminating" }))).toEqual(
    [],
  );
});

test("the sheet and the letter give the amount, reason, section, deadline and catalog", async () => {
  const claims = await claimsOn(invoice(NORTH));
  for (const text of [claimSheet(claims[0]).rows.flat().join(" "), claimLetter(claims)]) {
    for (const fact of ["$78.40", "Wrong rate", "§4.1.5.A", "2024-08-03", CATALOG.version])
      expect(text).toContain(fact);
    expect(text).toMatch(/draft/i);
  }
});

test("underbilling is on the user's sheet, and neither in the letter nor netted off", async () => {
  const claims = await claimsOn(invoice(OVER, { Amount: 200 }));
  expect(claims[0]).toMatchObject({ total: 2_270, underbilled: [{ rows: [3], amount: 2_730 }] });
  expect(claimSheet(claims[0]).rows.flat()).toContain(27.3);
  expect(claimLetter(claims)).not.toContain("27.30</td></tr>");
});

test("the invoice's text stays text in the letter", async () => {
  const letter = claimLetter(await claimsOn([["Invoice number", '<img src=x onerror="1">'], ...invoice(OVER)]));
  expect(letter).toContain("&#60;img src=x");
  expect(letter).not.toContain("<img");
});
