// One invented bill as different senders would write it. Teliax files $0.002273 and $0.000002 a mile in West Virginia.
import { chargesIn, read } from "./read";

const HEADING = "Teliax Inc.\nInvoice Q-77120 dated 2024-04-05\nUsage period: March 2024\n";
const SWITCHING = ["local switching", 30000, 22730];
const FACILITY = ["transport facility", 6000, 400];
const EXPECTED = [
  ["interstate", "local switching", 7000, null],
  ["intrastate", ...SWITCHING],
  ["intrastate", ...FACILITY],
];

async function linesOf(name, text) {
  const check = await read({ [name]: text });
  expect(check.totalMismatches).toEqual([]);
  expect(check.bills).toMatchObject([{ carrier: "Teliax", state: "WV", number: "Q-77120" }]);
  return chargesIn(check).map(({ service, billed, expected }) => [
    service?.jurisdiction,
    service?.element,
    billed,
    expected,
  ]);
}

const sections = ({
  header = "Description,Miles,Quantity,Rate,Amount",
  sides = ["Interstate", "Intrastate"],
  code = "",
}) =>
  [
    header,
    "Central Office:,EXMPWVAADS0,Exampleton",
    sides[0],
    `${code}Local Switching - Originating,,100000,0.0007,70.00`,
    sides[1],
    `${code}Local Switching - Originating,,100000,0.003,300.00`,
    `${code}Transport Facility - Originating,20,100000,0.00003,60.00`,
    "Total Due,,,,430.00",
  ].join("\n");

test.each([
  { header: "Charge,Mi,Units,Rate,Total" },
  { header: "Service,Distance,Units,Charge,Total" },
  { sides: ["Federal jurisdiction", "State jurisdiction"] },
  { sides: ["Usage billed under FCC Tariff No. 1", "Usage billed under the West Virginia tariff"] },
  { sides: ["Charges for interstate traffic are as follows", "Charges for intrastate traffic are as follows"] },
  { code: "UX10 " },
  { code: "Tariff Sec. 4.1.5 " },
])("sections with %j", async (wording) => {
  expect(await linesOf("bill.csv", HEADING + sections(wording))).toEqual(EXPECTED);
});

test("a face page that cites the federal tariff makes no line interstate", async () => {
  const lines = await linesOf("bill.csv", `${HEADING}FCC Tariff No. 1\n${sections({ sides: ["", ""] })}`);
  expect(lines.map(([jurisdiction]) => jurisdiction)).toEqual(["intrastate", "intrastate", "intrastate"]);
});

test.each([
  [
    "no name over the descriptions",
    `                                  MILES    QUANTITY       RATE      AMOUNT
OFFICE EXMPWVAADS0
INTERSTATE ORIGINATING
   LOCAL SWITCHING                          100,000   .0007000       70.00
INTRASTATE ORIGINATING
   LOCAL SWITCHING                          100,000   .0030000      300.00
   TRANSPORT FACILITY                20     100,000   .0000300       60.00
TOTAL THIS BILL                                                     430.00`,
  ],
  [
    "two names run together",
    `      Billed       Unit    Minutes   Air
      Amount      Price     of Use Miles  Description
-- EXMPWVAADS0 --
Interstate:
       70.00  0.0007000    100,000        Local Switching, originating
Intrastate:
      300.00  0.0030000    100,000        Local Switching, originating
       60.00  0.0000300    100,000    20  Transport Facility, originating`,
  ],
  [
    "the arithmetic spelled out",
    `Wire center EXMPWVAADS0
  Interstate originating
    Local Switching.........  100,000 MOU @ 0.0007 = 70.00
  Intrastate originating
    Local Switching  100,000 minutes at $0.003 per minute   $300.00
    Transport Facility......  100,000 MOU x 20 mi @ .00003 = 60.00
Total new charges                                             430.00`,
  ],
])("printed text with %s", async (_, text) => {
  expect(await linesOf("bill.txt", HEADING + text)).toEqual(EXPECTED);
});

test("a face page's number is read under its label, past the address beside it", async () => {
  const text = `Teliax Inc.
Bill to:                     Invoice      Period
Example Long Distance
1 Main Street                Q-77120      Mar 1 - Mar 31, 2024

Office         Description                     Minutes       Rate     Amount
EXMPWVAADS0    Local Switching Originating     100,000      0.003     300.00`;
  expect(await linesOf("bill.txt", text)).toEqual([["intrastate", ...SWITCHING]]);
});

test.each([
  "clli,side,direction,mou,local_switching_rate,local_switching_amt,total_amt",
  "Switch,Type,Traffic,Volume,LocalSwitchingRate,LocalSwitchingAmount,Total",
  "Office,Juris,O/T,Minutes,Local Switching per min,Local Switching billed,Total",
])("a wide table headed %s", async (header) => {
  const rows = [
    "EXMPWVAADS0,Interstate,Originating,100000,0.0007,70.00,70.00",
    "EXMPWVAADS0,Intrastate,Originating,100000,0.003,300.00,300.00",
  ];
  expect(await linesOf("bill.csv", HEADING + [header, ...rows].join("\n"))).toEqual(EXPECTED.slice(0, 2));
});

test("a wide table with its rates in a row, or its offices across", async () => {
  const rated =
    "Originating\nEnd Office,MOU,Local Switching,Total\nRate per MOU,,0.003,\nEXMPWVAADS0,100000,300.00,300.00";
  expect(await linesOf("bill.csv", HEADING + rated)).toEqual([["intrastate", ...SWITCHING]]);
  const across =
    ",EXMPWVAADS0,,,EXMPWVABDS0,,\nElement,Minutes,Rate,Amount,Minutes,Rate,Amount\nLS Orig,100000,0.003,300.00,100000,0.003,300.00";
  expect(await linesOf("bill.csv", HEADING + across)).toEqual([
    ["intrastate", ...SWITCHING],
    ["intrastate", ...SWITCHING],
  ]);
});

test.each([
  ["a rate that holds the miles", "Miles,Minutes,Rate,Amount", "Transport Facility,20,100000,0.00004,4.00", 400],
  [
    "an amount with its tax",
    "Minutes,Rate,Subtotal,Tax,Amount",
    "Local Switching,100000,0.002273,227.30,13.64,240.94",
    22730,
  ],
  [
    "a count of calls beside the minutes",
    "Quantity,Duration,Rate,Amount",
    "Local Switching,4000,100000,0.002273,227.30",
    22730,
  ],
])("%s is no overcharge", async (_, header, line, cents) => {
  const text = `${HEADING}Office EXMPWVAADS0, originating\nDescription,${header}\n${line}`;
  expect((await linesOf("bill.csv", text)).map((each) => each.slice(2))).toEqual([[cents, cents]]);
});

test.each(["Adj. per your claim of 4/10/24 on invoice no. Q-77001", "Settlement - Invoice Q-77001"])(
  "the credit %s starts no invoice of its own",
  async (words) => {
    const text = `${HEADING}${sections({}).replace("Total Due,,,,430.00", `${words},,,,72.70-`)}`;
    const { bills, lines } = await read({ "bill.csv": text });
    expect(bills.map(({ number }) => number)).toEqual(["Q-77120"]);
    expect(lines.at(-1)).toMatchObject({ kind: "adjustment", billed: -7270, refersTo: "Q-77001" });
  },
);

test.each([
  ["Interstate MOU,Intrastate MOU,Rate,Amount", "100000,,0.0007,70.00", ",100000,0.003,300.00"],
  ["MOU,Rate,Interstate,Intrastate", "100000,0.0007,70.00,", "100000,0.003,,300.00"],
])("a column for each jurisdiction: %s", async (header, ...lines) => {
  const rows = [`Office,Element,${header}`, ...lines.map((line) => `EXMPWVAADS0,Local Switching Orig,${line}`)];
  expect(await linesOf("bill.csv", HEADING + rows.join("\n"))).toEqual(EXPECTED.slice(0, 2));
});

test("a heading of labels and values, and an office that only its total names", async () => {
  const text = `Jurisdiction,Interstate,Direction,Originating
Element,Minutes,Rate,Amount
Local Switching,100000,0.0007,70.00
Total EXMPWVAADS0,,,70.00`;
  expect(await linesOf("bill.csv", HEADING + text)).toEqual(EXPECTED.slice(0, 1));
});

test("a printed jurisdiction halfway down its lines, and a printed wide table", async () => {
  const centred = `Office EXMPWVAADS0, originating
Jurisdiction   Element               Miles    Minutes       Rate    Amount
               Local Switching                100,000     0.0007     70.00
Interstate     Transport Facility       20    100,000    0.00003     60.00
               Local Switching                100,000      0.003    300.00
Intrastate     Transport Facility       20    100,000    0.00003     60.00`;
  const lines = await linesOf("bill.txt", HEADING + centred);
  expect(lines).toEqual([EXPECTED[0], ["interstate", "transport facility", 6000, null], ...EXPECTED.slice(1)]);

  const wide = `Office        Jurisdiction   Originating minutes     Local Switching     Tandem Switching      Total
                                                     Rate     Amount       Rate    Amount
EXMPWVAADS0   Intrastate                 100,000    0.003     300.00   0.001684    168.40     468.40`;
  expect(await linesOf("bill.txt", HEADING + wide)).toEqual([
    EXPECTED[1],
    ["intrastate", "tandem switching", 16840, 16840],
  ]);
});

test("a wide table with a row of units, and a missing rate beside equal amounts", async () => {
  const text = `Office,Jurisdiction,Direction,Minutes,LS Rate,LS Amount,CTP Rate,CTP Amount,TS Rate,TS Amount,Total
,,,-,-,$,-,$,-,$,-
EXMPWVAADS0,Interstate,Originating,100000,,70.00,0.0007,70.00,0.0007,70.00,210.00`;
  const elements = ["local switching", "common trunk port", "tandem switching"];
  expect(await linesOf("bill.csv", HEADING + text)).toEqual(
    elements.map((element) => ["interstate", element, 7000, null]),
  );
});
