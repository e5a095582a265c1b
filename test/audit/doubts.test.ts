// Invented bills on which a fair reading may make a charge right.
import { assess, testCases } from "./support";

const PIU = "Description,Traffic,Quantity,PIU,Rate,Amount";
const BIP = "Description,Traffic,Miles,BIP,Quantity,Rate,Amount";
const DATED = "Description,From,To,Quantity,Rate,Amount";

describe("a printed factor", () => {
  const APPLIED = "Tandem Switching,Originating,100000,40%,0.001684,101.04";
  testCases([
    [
      "that no line applies",
      "Teliax WV",
      [PIU, "Local Switching,Originating,100000,40%,0.002273,227.30"],
      0,
      { "factor-applied": 90.92 },
    ],
    [
      "and a wrong rate too",
      "Teliax WV",
      [PIU, "Local Switching,Originating,100000,40%,0.003,300.00"],
      72.7,
      { "factor-applied": 90.92 },
    ],
    [
      "that another line applies",
      "Teliax WV",
      [PIU, "Local Switching,Originating,100000,40%,0.002273,227.30", APPLIED],
      90.92,
    ],
    [
      "that only a circuit applies",
      "Teliax WV",
      [PIU, "Local Switching,Originating,100000,40%,0.002273,227.30", "Dedicated Trunk Port,,1,40%,300,180.00"],
      0,
      { "factor-applied": 90.92 },
    ],
    [
      "that a line of one cent may apply or not",
      "Teliax WV",
      [PIU, "Local Switching,Originating,100000,40%,0.002273,227.30", "CTP,Originating,6,40%,0.001581,0.01"],
      0,
      { "factor-applied": 90.92 },
    ],
    ["applied, with a slip", "Teliax WV", [PIU, "Local Switching,Originating,100000,40%,0.002273,146.38"], 10],
    [
      "left out at a carrier that is not on file",
      "Example Tel NE",
      [PIU, "Local Switching,Originating,100000,40%,0.003,300.00", APPLIED],
      120,
    ],
    [
      "applied nowhere at such a carrier",
      "Example Tel NE",
      [PIU, "Local Switching,Originating,100000,40%,0.003,300.00"],
      0,
      { "factor-applied": 120 },
    ],
    [
      "applied nowhere on a capped query",
      "Example Tel NE",
      [PIU, "8YY Query,,1000000,40%,0.001,1000.00"],
      800,
      { "factor-applied": 80 },
    ],
    [
      "a BIP that no line applies",
      "Intrado CO",
      [BIP, "Transport Facility,Originating,10,40%,1000000,0.000034,340.00"],
      0,
      { "bip-applied": 204 },
    ],
    [
      "a BIP that another line applies",
      "Intrado CO",
      [
        BIP,
        "Transport Facility,Originating,10,40%,1000000,0.000034,340.00",
        "Transport Facility,Originating,20,40%,500000,0.000034,136.00",
      ],
      204,
    ],
    ["a BIP on switching", "Intrado CO", [BIP, "Tandem Switching,Originating,10,40%,1000000,0.005,5000.00"], 0],
    [
      "a BIP that a termination applies",
      "Intrado CO",
      [BIP, "Transport Termination,Originating,10,50%,1000000,0.000376,188.00"],
      0,
    ],
  ]);

  const headed = (...lines) => [
    ["Teliax, Inc."],
    ["State", "WV"],
    ["Invoice Date", "2024-04-05"],
    ["Usage Period", "03/01/2024 - 03/31/2024"],
    ["PIU", "40%"],
    [],
    ["Description", "Quantity", "Rate", "Amount"],
    ...lines,
  ];
  const WHOLE = ["Intrastate Orig Local Switching", 100_000, 0.002273, 227.3];
  test.each([
    ["no line applies it", [WHOLE], 0, [9_092]],
    ["another line applies it", [WHOLE, ["Intrastate Orig Tandem Switching", 100_000, 0.001684, 101.04]], 9_092, []],
    ["the minutes are split already", [WHOLE, ["Interstate Orig Local Switching", 66_667, 0.001, 66.67]], 0, []],
  ])("in the heading, where %s", async (_, lines, cents, stakes) => {
    const { claimed, open } = await assess(headed(...lines));
    expect([claimed, open.map(({ amount }) => amount)]).toEqual([cents, stakes]);
  });
});

describe("terminating minutes above the PIU's share", () => {
  testCases([
    [
      "within the floor's reach",
      "Clear Rate WV",
      [PIU, "Tandem Switching,Terminating,1000000,50%,0.001684,1094.60"],
      0,
      { unidentified: 252.6 },
    ],
    [
      "beyond 95%, where others apply the PIU",
      "Clear Rate WV",
      [
        PIU,
        "Tandem Switching,Terminating,1000000,50%,0.001684,1684.00",
        "Tandem Switching,Originating,1000000,50%,0.001684,842.00",
      ],
      84.2,
      { unidentified: 757.8 },
    ],
    [
      "a wrong rate is no matter of minutes",
      "Clear Rate WV",
      [PIU, "Tandem Switching,Terminating,1000000,50%,0.002,1000.00"],
      158,
      { "price-cap-area": 842 },
    ],
    [
      "originating minutes have no floor",
      "Clear Rate WV",
      [PIU, "Tandem Switching,Originating,1000000,50%,0.001684,1094.60"],
      252.6,
    ],
  ]);
});

describe("part of a month", () => {
  testCases([
    [
      "billed whole",
      "Teliax WV",
      [DATED, "Dedicated Trunk Port,2024-03-10,2024-03-19,1,300,300.00"],
      0,
      { "part-month": 200 },
    ],
    [
      "billed whole at a wrong rate",
      "Teliax ID",
      [DATED, "DS1 Entrance Facility,2024-03-10,2024-03-19,1,180,180.00"],
      30,
      { "part-month": 100 },
    ],
    [
      "as a quantity that is printed short",
      "Teliax WV",
      [DATED, "Dedicated Trunk Port,2024-03-01,2024-03-31,0.33,300,100.00"],
      0,
    ],
    ["prorated at a wrong rate", "Teliax ID", [DATED, "DS1 Entrance Facility,2024-03-10,2024-03-19,1,180,60.00"], 10],
    [
      "after a whole month, which meets the minimum",
      "Teliax WV",
      [DATED, "Dedicated Trunk Port,2024-02-01,2024-03-10,1,300,600.00"],
      200,
    ],
    ["where the tariff never prorates", "Citynet WV", [DATED, "Local Channel,2024-03-10,2024-03-19,1,350,350.00"], 0],
  ]);
});

describe("a charge that the tariff allows without a price", () => {
  const flat = (name, dollars) => [`${name},,1,${dollars},${dollars}`];
  const minutes = (name, traffic = "Originating") => [`${name},${traffic},100000,0.001,100.00`];
  testCases([
    [
      "query features",
      "Teliax ID",
      [...minutes("POTS Translation", ""), ...minutes("Call Handling", "")],
      0,
      { "query-features": 200 },
    ],
    ["a tandem port", "Teliax WV", minutes("Tandem Common Trunk Port"), 0, { "tandem-ports": 100 }],
    ["multiplexing", "Teliax WV", minutes("Tandem Multiplexing"), 0, { "tandem-ports": 100 }],
    ["a dedicated tandem port", "Teliax ID", flat("Dedicated Tandem Trunk Port", 300), 0, { "tandem-ports": 300 }],
    ["recording", "Teliax WV", minutes("Recording", ""), 0, { ancillary: 100 }],
    ["direct-trunked transport", "Teliax WV", flat("Direct-Trunked Transport", 500), 0, { "no-price": 500 }],
    ["a cancellation", "Teliax WV", flat("Order Cancellation", 563.25), 0, { "no-price": 563.25 }],
    ["an expedite above its $250", "Teliax WV", flat("Expedite", 400), 0, { expedite: 150 }],
    ["a returned check above its $30", "Teliax WV", flat("Returned Check", 42), 0, { "bank-fee": 12 }],
    ["restoration above one DS1's installation", "Teliax WV", flat("Restoration", 500), 0, { restoration: 186.75 }],
    [
      "a dedicated circuit",
      "Clear Rate WV",
      [...flat("DS1 Entrance Facility", 200), ...flat("DS1 Local Channel", 100)],
      0,
      { dedicated: 300 },
    ],
    ["an expedite", "Clear Rate WV", flat("Expedite", 400), 0, { expedite: 400 }],
    ["an order", "Clear Rate WV", flat("Service Order", 40), 0, { "order-work": 40 }],
    ["a bank's fee above $25", "Clear Rate WV", flat("Returned Check", 35), 0, { "bank-fee": 10 }],
    ["an expedite", "Citynet WV", flat("Expedite", 400), 0, { expedite: 400 }],
    ["reconnection", "Citynet WV", flat("Reconnection", 75), 0, { restoration: 75 }],
    ["reconnection", "Intrado CO", flat("Reconnection", 75), 0, { restoration: 75 }],
    ["another carrier's switching", "Intrado CO", minutes("Local Switching"), 0, { "passed-on": 100 }],
    [
      "the federal structure",
      "Intrado CO",
      minutes("Tandem Common Trunk Port", "8YY"),
      0,
      { "federal-structure": 100 },
    ],
    ["but nobody may charge for terminating end office", "Intrado CO", minutes("Local Switching", "Terminating"), 100],
    ["but a change of records is free", "Clear Rate WV", flat("BAN Change", 170), 170],
    ["but restoration has its price", "Clear Rate WV", flat("Restoration", 75), 50],
    ["but a returned check has its price", "Citynet WV", flat("Returned Check", 35), 25],
    ["but switching includes transport", "Citynet WV", minutes("Tandem Switching"), 100],
    ["but query features are not offered", "Citynet WV", minutes("POTS Translation", ""), 100],
  ]);
});

describe("minutes on one route", () => {
  const SWITCHING = "Local Switching,Originating,100000,0.002273,227.30";
  testCases([
    [
      "a port above its switch",
      "Teliax WV",
      [SWITCHING, "CTP,Originating,150000,0.001581,237.15"],
      0,
      { minutes: 79.05 },
    ],
    ["a port below its switch", "Teliax WV", [SWITCHING, "CTP,Originating,50000,0.001581,79.05"], 0],
    [
      "a tandem may carry other offices' calls",
      "Teliax WV",
      [SWITCHING, "Tandem Switching,Originating,200000,0.001684,336.80"],
      0,
    ],
    [
      "multiplexing above its tandem",
      "Intrado CO",
      ["Tandem Switching,Originating,100000,0.005,500.00", "Tandem Multiplexing,Originating,200000,0.000358,71.60"],
      0,
      { minutes: 35.8 },
    ],
    [
      "common line above its switch",
      "Citynet WV",
      [SWITCHING, "CCL,Originating,200000,0.0093869,1877.38"],
      0,
      { minutes: 938.69 },
    ],
  ]);
});

describe("a late fee", () => {
  const CHARGE = "Local Switching,Originating,100000,0.002273,227.30";
  const account = (fee, paid = 0) => [
    "Previous Balance,,,,1000.00",
    ...(paid ? [`Payment Received,,,,-${paid}`] : []),
    `Late Payment Charge,,,,${fee}`,
    CHARGE,
  ];
  testCases([
    ["with nothing to work it out from", "Teliax WV", [CHARGE, "Late Payment Charge,,,,15.00"], 0, { "late-fee": 15 }],
    ["1.5% of the unpaid balance", "Teliax WV", account(6, 600), 0],
    ["1.5% of a balance that was paid, perhaps late", "Clear Rate WV", account(15, 600), 0, { "late-fee": 9 }],
    ["5% of the balance", "Teliax WV", account(50), 35],
    ["two months at once", "Teliax WV", account(30), 0, { "late-fee": 15 }],
    [
      "waived on the same invoice",
      "Citynet WV",
      [CHARGE, "Late Payment Charge,,,,15.00", "Late Payment Charge,,,,-15.00"],
      0,
    ],
    ["before collection", "Citynet WV", account(15), 15],
    ["in collection", "Citynet WV", [CHARGE, "Collection Fee,,,,15.00"], 0, { "late-fee": 15 }],
    ["at a carrier that is not on file", "Example Tel NE", account(15), 0, { "late-fee": 15 }],
  ]);
});

describe("a stated total", () => {
  const CHARGE = "Local Switching,Originating,100000,0.003,300.00";
  testCases([
    ["above its lines", "Example Tel NE", [CHARGE, "Total Current Charges,,,,350.00"], 0, { total: 50 }],
    ["below its lines", "Example Tel NE", [CHARGE, "Total Current Charges,,,,250.00"], 0],
  ]);
});
