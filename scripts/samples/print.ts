import { PDFDocument, rgb, StandardFonts } from "@cantoo/pdf-lib";
import Decimal from "decimal.js";
import { formatCents } from "../../src/values/money";
import type { Charge, SampleBill } from "./bills";

const [LEFT, RIGHT, TOP, LEADING] = [54, 558, 738, 16];
/** The right edges of Miles, Quantity, Rate and Amount. */
const FIGURES_AT = [340, 410, 485, RIGHT];
const [INK, GREY, SHADE] = [rgb(0.1, 0.1, 0.1), rgb(0.4, 0.4, 0.4), rgb(0.92, 0.94, 0.96)];

function centsOf([description, quantity, rate, miles = 1]: Charge): number {
  const units = quantity * (description.startsWith("Transport Facility") ? miles : 1);
  return new Decimal(rate)
    .times(units * 100)
    .round()
    .toNumber();
}

/** The same bill always gives the same bytes. */
export async function printBill(bill: SampleBill): Promise<Uint8Array> {
  const pdf = await PDFDocument.create({ updateMetadata: false });
  pdf.setTitle(`Invented bill ${bill.number}`);
  const [plain, bold] = [
    await pdf.embedFont(StandardFonts.Helvetica),
    await pdf.embedFont(StandardFonts.HelveticaBold),
  ];
  const page = pdf.addPage([612, 792]);
  let y = TOP;

  function line(
    text: string,
    figures: string[] = [],
    { font = plain, size = 9.5, indent = 0, color = INK } = {},
  ): void {
    page.drawText(text, { x: LEFT + indent, y, font, size, color });
    for (const [at, figure] of figures.entries()) {
      const right = FIGURES_AT[FIGURES_AT.length - figures.length + at] ?? RIGHT;
      if (figure) page.drawText(figure, { x: right - font.widthOfTextAtSize(figure, size), y, font, size, color });
    }
    y -= LEADING;
  }

  line(bill.carrier, [], { font: bold, size: 17 });
  line("Invented switched access bill: no carrier sent it, and its errors are made up", [], { color: GREY });
  y -= LEADING / 2;
  line(`Invoice Number: ${bill.number}`);
  line(`Billing Account Number: ${bill.account}`);
  line(`Invoice Date: ${bill.date}`);
  line(`Usage Period: ${bill.period}`);
  y -= LEADING;
  page.drawRectangle({ x: LEFT - 4, y: y - 5, width: RIGHT - LEFT + 8, height: LEADING + 1, color: SHADE });
  line("Description", ["Miles", "Quantity", "Rate", "Amount"], { font: bold });

  let [total, over] = [0, ""];
  for (const {
    headings: [heading, subheading],
    charges,
  } of bill.sections) {
    if (heading !== over) {
      y -= LEADING / 2;
      line((over = heading), [], { font: bold });
    }
    if (subheading) line(subheading, [], { font: bold, indent: 10 });
    for (const charge of charges) {
      const [description, quantity, rate, miles = ""] = charge;
      line(description, [String(miles), quantity.toLocaleString("en-US"), rate, formatCents(centsOf(charge))], {
        indent: 20,
      });
      total += centsOf(charge);
    }
  }
  y -= LEADING / 2;
  page.drawLine({ start: { x: LEFT, y: y + 12 }, end: { x: RIGHT, y: y + 12 }, thickness: 0.6, color: INK });
  line("Total Current Charges", [formatCents(total)], { font: bold });
  for (const [description, amount] of bill.credits ?? []) {
    line(description, [`${formatCents(amount)}CR`]);
    total -= amount;
  }
  line("Total Amount Due", [formatCents(total)], { font: bold });
  return pdf.save();
}
