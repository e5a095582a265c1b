import { ColumnNames } from "../../tables/header";

const names = (list: string): string[] => list.split("|");

/** From the most telling name to the least. A name is kept for good. */
const NAMES = {
  invoice: names(
    "invoice|invoice number|invoice no|invoice num|invoice nbr|invoice id|inv|inv no|inv number|bill number|bill no",
  ),
  invoiceDate: names(
    "invoice date|inv date|invoice dt|bill date|bill dt|billing date|billed date|statement date|date of invoice|date billed",
  ),
  carrier: names(
    "carrier|carrier name|billing carrier|billing company|vendor|vendor name|supplier|provider|LEC|CLEC|biller|company|company name",
  ),
  state: names("state|ST|state code|state abbr|service state|usage state|jurisdiction state|billing state"),
  endOffice: names(
    "end office|end office CLLI|CLLI|CLLI code|EO|EO CLLI|switch|switch CLLI|office|wire center|central office",
  ),
  from: names(
    "from|from date|date from|from dt|usage from|usage from date|usage start|usage start date|period from|period start|period begin|" +
      "service from|service start|service start date|service period from|billing period start|bill from|bill from date|start date|start|begin date|begin",
  ),
  to: names(
    "to|to date|date to|to dt|thru|thru date|thru dt|through|through date|usage to|usage to date|usage thru|usage through|usage thru date|usage end|" +
      "usage end date|period to|period thru|period end|service to|service thru|service end|service end date|service period to|billing period end|bill thru|end date|end|until",
  ),
  date: names(
    "usage date|service date|date of service|charge date|traffic date|call date|activity date|transaction date|usage period|service period|" +
      "usage dates|usage month|service month|date|billing period|bill period|period|month",
  ),
  element: names(
    "element|rate element|rate elem|element name|rate element name|rate element description|element description|charge element|billing element|" +
      "element code|charge description|service description|item description|description|desc|charge type|charge name|rate category|line item|item|service|product",
  ),
  traffic: names(
    "traffic|traffic type|direction|traffic direction|call direction|dir|orig/term|O/T|originating/terminating|term/orig|call type|usage type",
  ),
  jurisdiction: names("jurisdiction|juris|jur|jurisdiction type|inter/intra|intra/inter|interstate/intrastate"),
  zone: names("zone|rate zone|pricing zone|tariff zone|zn|rate area"),
  miles: names("miles|mileage|airline miles|air miles|transport miles|billed miles|V&H miles|mi|distance"),
  bip: names(
    "BIP|BP|billing percentage|billing percent|billing pct|border interconnection percentage|meet point|meet point percentage",
  ),
  quantity: names(
    "quantity|qty|billed quantity|billed qty|quantity billed|usage quantity|MOU|MOUs|billed MOU|minutes of use|minutes|access minutes|billed minutes|" +
      "billable minutes|total minutes|total MOU|mins|MOU/qty|qty/MOU|minutes/queries|MOU/queries|units|billed units|volume|usage|queries|count",
  ),
  piu: names(
    "PIU|PIU factor|percent interstate usage|percent interstate use|percentage of interstate use|percent interstate|interstate factor",
  ),
  pvu: names("PVU|PVU factor|effective PVU|percent VoIP usage|percent VoIP|VoIP factor"),
  rate: names(
    "rate|billed rate|rate billed|unit rate|unit price|rate per unit|rate per minute|rate per min|rate per MOU|rate/min|rate/MOU|price|unit cost",
  ),
  amount: names(
    "amount|billed amount|amount billed|billed amt|amt billed|amt|charge amount|line amount|line total|extended amount|ext amount|extended price|" +
      "extended charge|net amount|billed|billed charge|billed charges|charge|charges|total charge|total charges|current charges|total amount|total billed|total|cost|amount due|invoice amount",
  ),
};

export type InvoiceField = keyof typeof NAMES;

export const INVOICE_COLUMNS = new ColumnNames<InvoiceField>(NAMES, ["element", "quantity", "amount"]);

/** What the user calls each field. */
export const FIELD_LABELS: Readonly<Record<InvoiceField, string>> = {
  invoice: "Invoice",
  invoiceDate: "Invoice date",
  carrier: "Carrier",
  state: "State",
  endOffice: "End office",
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
  piu: "PIU",
  pvu: "PVU",
  rate: "Rate",
  amount: "Amount",
};
