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
