import { type ColumnMapping, ColumnNames, type Header } from "../tables/header";
import type { Row } from "../values/cell";
import { nameKey } from "../values/names";

const names = (list: string): string[] => list.split("|");

/** Each of the words with each of those that may come before and after it. */
function around(before: string, words: string, after: string): string[] {
  return names(before).flatMap((start) =>
    names(words).flatMap((word) => names(after).map((end) => `${start} ${word} ${end}`.trim())),
  );
}

const periodEnds = (words: string): string[] =>
  around(
    "usage|period|service|svc|charge|usage period|service period|billing period|bill period|billing|bill|",
    words,
    "|date|dt",
  );
const factor = (words: string): string[] => around("|billed|applied|effective|customer|reported", words, "|factor");

/** These usually name the customer, and a date only beside their own "from". */
const PAYER = /^(?:bill|billing|charge)to$/;

/** From the most telling name to the least. A name is kept for good. */
const NAMES = {
  invoice: names(
    "invoice|invoice number|invoice no|invoice num|invoice nbr|invoice id|inv|inv no|inv number|bill number|bill no",
  ),
  invoiceDate: names(
    "invoice date|inv date|invoice dt|bill date|bill dt|billing date|billed date|statement date|date of invoice|date billed",
  ),
  account: names("account|account number|account no|acct|acct no|BAN|billing account|billing account number"),
  carrier: names(
    "carrier|carrier name|billing carrier|billing company|vendor|vendor name|supplier|provider|LEC|CLEC|biller|company|company name",
  ),
  state: names("state|ST|state code|state abbr|service state|usage state|jurisdiction state|billing state"),
  endOffice: names(
    "end office|end office CLLI|CLLI|CLLI code|EO|EO CLLI|switch|switch CLLI|office|wire center|central office|office CLLI|office code",
  ),
  circuit: names("circuit|circuit ID|circuit number|circuit no|ckt|ckt ID|ECCKT|trunk group|TGN"),
  from: [...names("from|date from"), ...periodEnds("from|start|begin")],
  to: [
    ...names("to|date to"),
    ...periodEnds("to|thru|through|end|stop|until").filter((name) => !PAYER.test(nameKey(name))),
  ],
  date: names(
    "usage date|service date|date of service|charge date|traffic date|call date|activity date|transaction date|usage period|service period|" +
      "usage dates|usage month|service month|date|billing period|bill period|period|month",
  ),
  element: names(
    "element|rate element|rate elem|element name|rate element name|rate element description|element description|charge element|billing element|" +
      "element code|charge description|service description|item description|description|desc|charge type|charge name|rate category|line item|item|service|product|details|particulars",
  ),
  traffic: names(
    "traffic|traffic type|direction|traffic direction|call direction|dir|orig/term|O/T|originating/terminating|term/orig|call type|usage type",
  ),
  jurisdiction: names("jurisdiction|juris|jur|jurisdiction type|inter/intra|intra/inter|interstate/intrastate"),
  zone: names("zone|rate zone|pricing zone|tariff zone|zn|rate area"),
  miles: names("miles|mileage|airline miles|air miles|transport miles|billed miles|V&H miles|mi|distance"),
  bip: factor(
    "BIP|BP|billing percentage|billing percent|border interconnection percentage|meet point|meet point percent|meet point percentage",
  ),
  quantity: names(
    "quantity|qty|billed quantity|billed qty|quantity billed|usage quantity|MOU|MOUs|billed MOU|minutes of use|minutes|access minutes|billed minutes|" +
      "billable minutes|total minutes|total MOU|mins|MOU/qty|qty/MOU|minutes/queries|MOU/queries|units|billed units|volume|usage|queries|count|query count|minute miles|MOU miles",
  ),
  unit: names("unit|UOM|unit of measure|unit type|measure|per|basis"),
  piu: [
    ...factor(
      "PIU|percent interstate usage|percent interstate use|percentage of interstate use|percent interstate|interstate percent",
    ),
    "interstate factor",
  ],
  pvu: [...factor("PVU|percent VoIP usage|percent VoIP|VoIP percent"), "VoIP factor"],
  rate: names(
    "rate|billed rate|rate billed|unit rate|unit price|rate per unit|rate per minute|rate per min|rate per MOU|rate/min|rate/MOU|price|unit cost",
  ),
  amount: names(
    "amount|billed amount|amount billed|billed amt|amt billed|amt|charge amount|line amount|line total|extended amount|ext amount|extended price|" +
      "extended charge|net amount|billed|billed charge|billed charges|charge|charges|total charge|total charges|current charges|total amount|total billed|total|cost|amount due|invoice amount|extension|extended",
  ),
  reference: names("original invoice|prior invoice|related invoice|invoice reference|applies to|reference|ref"),
};

export type InvoiceField = keyof typeof NAMES;

/** Some names mean what they do only beside another column. */
class InvoiceColumns extends ColumnNames<InvoiceField> {
  override read(
    cells: Row,
    index: number,
    mapping: ColumnMapping<InvoiceField> = {},
  ): Header<InvoiceField> | undefined {
    const header = super.read(cells, index, mapping);
    if (!header) return undefined;
    const { columns } = header;
    const keyAt = (at = -1): string => nameKey(String(cells[at]));
    const next = (columns.from?.[0] ?? NaN) + 1;
    const isPair = PAYER.test(keyAt(next)) && keyAt(next - 1) === keyAt(next).replace(/to$/, "from");
    if (isPair && mapping.to === undefined) columns.to ??= [next];
    // Beside the total, the billed minutes have had the factors applied already.
    const total = columns.quantity?.find((at) => keyAt(at).startsWith("total"));
    if (total !== undefined && (columns.piu ?? columns.pvu) && keyAt(columns.quantity?.[0]).startsWith("bill")) {
      columns.quantity = [...new Set([total, ...(columns.quantity ?? [])])];
    }
    return header;
  }
}

export const INVOICE_COLUMNS = new InvoiceColumns(NAMES, ["element", "quantity", "amount"]);

/** What the user calls each field. */
export const FIELD_LABELS: Readonly<Record<InvoiceField, string>> = {
  invoice: "Invoice",
  invoiceDate: "Invoice date",
  account: "Account",
  carrier: "Carrier",
  state: "State",
  endOffice: "End office",
  circuit: "Circuit",
  from: "From",
  to: "To",
  date: "Usage date",
  element: "Element",
  traffic: "Traffic",
  jurisdiction: "Jurisdiction",
  zone: "Zone",
  miles: "Miles",
  bip: "BIP",
  quantity: "Quantity",
  unit: "Unit",
  piu: "PIU",
  pvu: "PVU",
  rate: "Rate",
  amount: "Amount",
  reference: "Earlier invoice",
};
