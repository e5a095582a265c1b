// Lays an invented bill out as different senders' systems would print it.
import fc from "fast-check";
import { sumOf } from "./invented";

const WORDINGS = {
  "local switching": ["Local Switching", "LOCAL SWITCHING LS2", "LS", "Local Switching, per access minute of use"],
  "common trunk port": ["Common Trunk Port", "SHARED END OFFICE TRUNK PORT", "CTP", "Common Trunk Port, per minute"],
  "tandem switching": ["Tandem Switching", "ACCESS TANDEM SWITCHING", "TDM SW", "Access Tandem Switching, per minute"],
  "transport facility": [
    "Transport Facility",
    "TANDEM SWITCHED FACILITY",
    "TSF",
    "Tandem Switched Transport Facility, per minute per mile",
  ],
};
const HEADERS = [
  {
    office: "End Office",
    zone: "Zone",
    jurisdiction: "Jurisdiction",
    traffic: "Direction",
    element: "Description",
    miles: "Miles",
    quantity: "Quantity",
    rate: "Rate",
    billed: "Amount",
  },
  {
    office: "CLLI",
    zone: "ZN",
    jurisdiction: "JURIS",
    traffic: "O/T",
    element: "RATE ELEMENT",
    miles: "MI",
    quantity: "BILLED MOU",
    rate: "UNIT PRICE",
    billed: "CHARGE",
  },
  {
    office: "Site",
    zone: "Zone",
    jurisdiction: "Class",
    traffic: "Way",
    element: "What for",
    miles: "How far",
    quantity: "How many",
    rate: "Each",
    billed: "Dollars",
  },
];
const title = (word) => word[0].toUpperCase() + word.slice(1);
const HEADINGS = {
  office: [
    ({ office, zone }) => `End Office: ${office}${zone && ` Zone: ${zone}`}`,
    ({ office, zone }) => `*** CHARGES FOR OFFICE ${office}${zone && ` ZONE ${zone.toUpperCase()}`} ***`,
    ({ office, zone }) => `${office}${zone && ` (${zone})`}`,
  ],
  jurisdiction: [
    ({ jurisdiction }) => `${title(jurisdiction)} Usage`,
    ({ jurisdiction }) => `${jurisdiction.toUpperCase()} SWITCHED ACCESS SERVICE`,
    ({ jurisdiction }) => `Jurisdiction: ${title(jurisdiction)}`,
  ],
  traffic: [() => "Originating", () => "ORIGINATING MINUTES", () => "Direction: Orig"],
};
export const TAX = 4107;
const EARLIER = 812_340;

export const shape = fc.record({
  /** What stands in headings, from the outermost in. */
  nesting: fc.shuffledSubarray(["office", "jurisdiction", "element", "traffic"]),
  order: fc.constantFrom("usual", "rate first", "amount first"),
  header: fc.nat(HEADERS.length - 1),
  wording: fc.nat(3),
  style: fc.nat(2),
  letterhead: fc.nat(4),
  subtotals: fc.constantFrom("none", "named", "bare", "unlabelled", "in the heading"),
  summary: fc.constantFrom("none", "face", "by office", "by element after", "by element before"),
  firstRowOnly: fc.boolean(),
  hasStatistics: fc.boolean(),
  isWide: fc.constantFrom(false, false, false, "one row", "two rows"),
});

const grouped = (lines, key) =>
  [...new Set(lines.map((line) => line[key]))].map((value) => lines.filter((line) => line[key] === value));
const commas = (text) => text.replace(/\B(?=(\d{3})+$)/g, ",");

function letterhead({ name, number, account }, style) {
  return [
    [
      [name],
      ["Invoice Number", number],
      ["Account Number", account],
      ["Invoice Date", "04/05/2024"],
      ["Usage Period", "03/01/2024 - 03/31/2024"],
    ],
    [
      [name.toUpperCase(), `BILL NO ${account}`],
      ["EXAMPLE LONG DISTANCE", `INVOICE NO ${number}`],
      ["USAGE MAR 01 24 THRU MAR 31 24", "BILL DATE APR 05 24"],
    ],
    [
      [`${name} - Carrier Access Bill`],
      [`Invoice ${number} dated April 5, 2024 for account ${account}`],
      ["This bill is for usage from March 1 to March 31, 2024."],
    ],
    [
      ["Bill To:"],
      ["Citynet West Virginia, LLC"],
      ["100 Example Street"],
      [`Remit to: ${name}`],
      ["Invoice #", "Account #", "Bill Date", "Service Period"],
      [number, account, "2024-04-05", "March 2024"],
    ],
    [
      ["Customer: Example Networks, Inc."],
      [`Billing company: ${name}`],
      [`Inv. No.: ${number}`, `BAN: ${account}`],
      ["Date: 5 Apr 2024"],
      ["Period start: 3/1/24", "Period end: 3/31/24"],
    ],
  ][style];
}

/** The rows of a bill, each with its role and depth, so that a printer can indent them and repeat a header. */
export function laidOut(bill, shape) {
  const { style, subtotals, summary, isWide } = shape;
  const nesting = shape.nesting.filter((key) => !isWide || key !== "element");
  const names = HEADERS[isWide ? shape.header % 2 : shape.header];
  const dollars = (cents) => {
    const text = `${commas(String(Math.trunc(Math.abs(cents) / 100)))}.${String(Math.abs(cents) % 100).padStart(2, "0")}`;
    return cents < 0 ? [`($${text})`, `${text}CR`, `${text}-`][style] : style === 0 ? `$${text}` : text;
  };
  const wording = ({ element }) => WORDINGS[element][isWide ? shape.wording % 3 : shape.wording];
  const own = (key) => !nesting.includes(key);
  const inWords = style === 0 && !isWide;
  const cell = (line, key) =>
    ({
      element:
        [own("element") && wording(line), own("traffic") && inWords && "Originating"].filter(Boolean).join(" - ") ||
        "Minutes",
      jurisdiction: title(line.jurisdiction),
      traffic: "Orig",
      miles: String(line.miles || ""),
      quantity: commas(String(line.quantity)),
      rate: (line.rate / 1e6).toFixed(7).slice(style === 1 ? 1 : 0),
      billed: dollars(line.billed),
    })[key] ?? line[key];

  const hasZones = bill.lines[0].zone !== "";
  const leading = ["office", "zone", "jurisdiction"].filter((key) =>
    key === "zone" ? hasZones && own("office") : own(key),
  );
  const words = [
    ...leading,
    ...(isWide && leading.length > 0 ? [] : ["element"]),
    ...(own("traffic") && !inWords ? ["traffic"] : []),
  ];
  const figures = {
    usual: ["miles", "quantity", "rate", "billed"],
    "rate first": ["rate", "quantity", "miles", "billed"],
    "amount first": ["billed", "miles", "quantity", "rate"],
  }[shape.order];
  const elements = grouped(bill.lines, "element").map(([line]) => line);
  const shared = [...words, "miles", "quantity"];
  const keys = isWide ? [...shared, ...elements.flatMap(() => ["rate", "wide"]), "billed"] : [...words, ...figures];
  const upper = [...shared.map(() => ""), ...elements.flatMap((line) => [wording(line), ""]), ""];
  const lower = keys.map((key) =>
    !isWide || shared.includes(key) ? names[key] : { rate: "Rate", wide: "Amount", billed: "Total" }[key],
  );
  const oneRow = lower.map((name, at) => (/rate|wide/.test(keys[at]) ? `${upper[at] || upper[at - 1]} ${name}` : name));
  const header = isWide === "two rows" ? [upper, lower] : [isWide ? oneRow : lower];

  const rows = [];
  const add = (role, cells, depth = 0) => rows.push({ role, cells, depth });
  const labelled = (label, cents) => keys.map((key, at) => (at === 0 ? label : key === "billed" ? dollars(cents) : ""));
  const addLines = (lines, depth) => {
    const runs = isWide
      ? grouped(lines, "office").flatMap((run) => grouped(run, "jurisdiction"))
      : lines.map((line) => [line]);
    runs.forEach((run, index) => {
      const [line, before] = [run[0], runs[index - 1]?.[0]];
      const isSame = (key) =>
        shape.firstRowOnly &&
        leading.includes(key) &&
        leading.slice(0, leading.indexOf(key) + 1).every((each) => before?.[each] === line[each]);
      const cells = (isWide ? shared : keys).map((key) =>
        isSame(key) ? "" : isWide && key === "element" ? "Usage" : cell(key === "miles" ? run.at(-1) : line, key),
      );
      add(
        "line",
        isWide
          ? [...cells, ...run.flatMap((each) => [cell(each, "rate"), cell(each, "billed")]), dollars(sumOf(run))]
          : cells,
        depth,
      );
    });
  };
  const addSections = (lines, depth) => {
    const key = nesting[depth];
    if (!key) return addLines(lines, depth);
    for (const group of grouped(lines, key)) {
      const text = key === "element" ? wording(group[0]) : HEADINGS[key][style](group[0]);
      add("heading", subtotals === "in the heading" ? labelled(text, sumOf(group)) : [text], depth);
      addSections(group, depth + 1);
      const label = {
        named: `Total ${key === "element" ? text : title(group[0][key])}`,
        bare: "Subtotal",
        unlabelled: "",
      }[subtotals];
      if (label !== undefined) add("total", labelled(label, sumOf(group)), depth);
    }
  };
  const addElements = () => {
    add("apart", ["Summary by rate element"]);
    add("apart", ["Rate Element", "Minutes", "Amount"]);
    for (const lines of grouped(bill.lines, "element")) {
      add("apart", [
        wording(lines[0]),
        commas(String(lines.reduce((sum, line) => sum + line.quantity, 0))),
        dollars(sumOf(lines)),
      ]);
    }
    add("apart", ["Total", "", dollars(sumOf(bill.lines))]);
  };

  const total = sumOf(bill.lines);
  for (const cells of letterhead(bill, shape.letterhead)) add("letterhead", cells);
  if (summary === "face") {
    const history = [
      ["Previous Balance", EARLIER],
      ["Payment received - thank you", -EARLIER],
      ["Switched access usage", total],
      ["Taxes", TAX],
      ["Total Amount Due", total + TAX],
    ];
    for (const [label, cents] of history) add("apart", [label, dollars(cents)]);
  }
  if (summary === "by office") {
    add("apart", ["Office", "Charges"]);
    for (const lines of grouped(bill.lines, "office")) add("apart", [lines[0].office, dollars(sumOf(lines))]);
  }
  if (summary === "by element before") addElements();
  for (const cells of header) add("header", cells);
  addSections(bill.lines, 0);
  add("total", labelled("Federal excise tax", TAX));
  add("total", labelled(["Total Current Charges", "INVOICE TOTAL", "Grand total"][style], total + TAX));
  if (summary === "by element after") addElements();
  if (shape.hasStatistics) {
    add("apart", ["Traffic study"]);
    add("apart", ["Switch", "Attempts", "Completed", "Hold time", "Seconds"]);
    for (const [line] of grouped(bill.lines, "office"))
      add("apart", [line.office, "76,572", "61,020", "3.25", "9,197,297"]);
  }
  return rows;
}

/** The same rows on pages of so many lines, each under the header again, with a page's head and foot. */
export function paged(rows, length) {
  const [head, header] = ["letterhead", "header"].map((role) => rows.filter((row) => row.role === role));
  const pages = [[]];
  for (const [at, row] of rows.entries()) {
    const isInTable = /line|heading|total/.test(row.role) && rows[at - 1].role !== "header";
    if (isInTable && pages.at(-1).length >= length)
      pages.push([...head.slice(0, 2), { role: "apart", cells: ["(continued)"], depth: 0 }, ...header]);
    pages.at(-1).push(row);
  }
  return pages.map((page, at) => [...page, { role: "apart", cells: [`Page ${at + 1} of ${pages.length}`], depth: 0 }]);
}

/** Breaks a text into lines of at most so many characters. */
export const wrapped = (text, width) => text.match(new RegExp(`\\S.{0,${width - 1}}(?= |$)|\\S+`, "g")) ?? [""];

/** Pages as fixed type. A description longer than `wrap` goes on below, and headers may stand to the left of their figures. */
export function printed(pages, { wrap, indent, isHeaderLeft }) {
  const isTabled = ({ role, cells }) => /line|heading|total|header/.test(role) && cells.length > 1;
  const tabled = pages.flat().filter(isTabled);
  const linesOf = ({ role, cells, depth }) =>
    cells.map((cell, at) =>
      (role === "line" ? wrapped(cell, wrap) : [cell]).map((text) => " ".repeat(at === 0 ? depth * indent : 0) + text),
    );
  const widths = tabled[0].cells.map((_, at) =>
    Math.max(...tabled.flatMap((row) => linesOf(row)[at].map((text) => text.length))),
  );
  const isFigures = widths.map((_, at) =>
    tabled.some(({ role, cells }) => role === "line" && /^[$(.]*\d/.test(cells[at])),
  );
  const print = (row) => {
    const cells = linesOf(row);
    if (!isTabled(row)) return cells.map(([text], at) => (at === 0 ? text.padEnd(44) : text.padStart(18))).join("   ");
    const pad = (text, at) =>
      isFigures[at] && !(isHeaderLeft && row.role === "header") ? text.padStart(widths[at]) : text.padEnd(widths[at]);
    const height = Math.max(...cells.map(({ length }) => length));
    return Array.from({ length: height }, (_, line) =>
      cells.map((lines, at) => pad(lines[line] ?? "", at)).join("   "),
    );
  };
  return pages.map((page) => page.flatMap(print).join("\n")).join("\n\f");
}
