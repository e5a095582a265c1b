import { strFromU8, unzipSync } from "fflate";
import { blanksOf } from "../../src/reports/notice/document";
import { draftNotice } from "../../src/reports/notice/draft";
import { noticeFile } from "../../src/reports/notice/file";
import { noticeHtml } from "../../src/reports/notice/html";
import { noticeText } from "../../src/reports/notice/text";
import { serial } from "../support/call";
import { invoice } from "../support/invoices";
import { claimOn, NORTH, OVER } from "../support/reviews";

const DETAILS = {
  company: "Example Long Distance",
  address: "1 Example Street\nBoise, ID",
  carrierAddress: "Billing disputes",
  signer: "Billing clerk",
  contact: "billing@example.com",
  note: "We raised this by phone too.",
  enclosures: "Our March traffic report",
};

function bill(line, number = "A-1041") {
  const [header, row] = invoice({ Element: "LS ORIG MOU", ...line });
  return [
    ["Invoice", "Account", "End Office", ...header],
    [number, "208-555", "BOISIDMADS0", ...row],
  ];
}

async function textOf(notice, format) {
  const bytes = await noticeFile([notice], format);
  if (format === "txt") return strFromU8(bytes);
  const markup = format === "html" ? strFromU8(bytes) : strFromU8(unzipSync(bytes)["word/document.xml"]);
  return markup.replace(/<[^>]*>/g, " ");
}

test.each(["html", "txt", "docx"])(
  "as %s it holds all that the tariff demands, and all that was typed",
  async (format) => {
    const claim = await claimOn(bill(NORTH));
    const notice = draftNotice(claim, { ...DETAILS, notes: { [claim.findings[0].key]: "The same as in February." } });
    const text = await textOf(notice, format);
    const onBill = ["A-1041", "208-555", "LS ORIG MOU", "BOISIDMADS0", "Row 2", "100,000", "$0.015", "$1,500.00"];
    const claimed = ["$78.40", "$0.014216", "§4.1.5.A", "§2.10", "interest at 1.5%", "A copy of the invoice"];
    const typed = [...Object.values(DETAILS).flatMap((each) => each.split("\n")), "The same as in February."];
    for (const fact of [...onBill, ...claimed, ...typed]) expect(text).toContain(fact);
    expect(blanksOf(notice)).toEqual([]);
  },
);

test("it is named for its carrier and invoice, in letters that any system takes", async () => {
  const notice = draftNotice(await claimOn(bill(OVER, "../24/04:1")));
  expect(notice.fileName).toBe("Dispute Teliax WV 24 04 1");
  expect(notice.subject).toBe("Notice of dispute: $22.70 on invoice ../24/04:1");
});

test("what was not given is a marked blank, which a preview does not offer to type in", async () => {
  const notice = draftNotice(await claimOn(invoice(OVER)), { company: " " });
  expect(blanksOf(notice)).toEqual(expect.arrayContaining(["Your company", "Account number", "Invoice number"]));
  expect(noticeHtml([notice])).toContain("contenteditable");
  expect(noticeHtml([notice], { isPreview: true })).not.toContain("contenteditable");
});

test("our doubts, a passed deadline and underbilling stay out of it", async () => {
  const rows = invoice(NORTH, { ...NORTH, Quantity: 200_000, Rate: 0.014, Amount: 2_800 });
  const claim = await claimOn(rows, { today: serial("2025-01-02") });
  const text = noticeText(draftNotice(claim));
  const forUser = [...claim.findings.flatMap(({ caveats }) => caveats), ...claim.warnings.map((each) => each.text)];
  expect(forUser.length).toBeGreaterThan(0);
  for (const remark of [...forUser, "2024-08-03", "43.20"]) expect(text).not.toContain(remark);
});

test("it speaks of withholding only where the tariff allows it", async () => {
  const intrado = { Carrier: "Intrado", State: "CO", Element: "tandem switching", Rate: 0.006, Amount: 600 };
  expect(noticeText(draftNotice(await claimOn(invoice(OVER))))).toContain("withhold");
  expect(noticeText(draftNotice(await claimOn(invoice(intrado))))).not.toContain("withhold");
});

test("it asks for a rate's source where that is what we lack", async () => {
  const claim = await claimOn(invoice(OVER));
  const lacking = { ...claim, findings: [{ ...claim.findings[0], lacks: "rate source" as const }] };
  expect(noticeText(draftNotice(claim))).not.toContain("tariff page");
  expect(noticeText(draftNotice(lacking))).toContain("tariff page");
});

test("the bill's text and the user's stay text", async () => {
  const notice = draftNotice(await claimOn(bill(OVER, '<img src=x onerror="1">')), { note: "</p><b>\u0001" });
  expect(noticeHtml([notice])).toContain("&#60;img src=x");
  expect(noticeHtml([notice])).not.toMatch(/<img|<b>/);
  const xml = strFromU8(unzipSync(await noticeFile([notice], "docx"))["word/document.xml"]);
  expect(xml).toContain("&lt;/p&gt;&lt;b&gt; <");
});
