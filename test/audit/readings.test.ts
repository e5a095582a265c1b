// Invented bills that mislead about what a line means. Each figure is worked out from the tariff's rates.
import { audit, testCases } from "./support";

const MILES = "Description,Traffic,Miles,Quantity,Rate,Amount";

describe("a name for a group of elements", () => {
  testCases([
    [
      "switching and port: 0.002273 + 0.001581",
      "Teliax WV",
      ["End Office Local Switching,Originating,1000000,0.003854,3854.00"],
      0,
    ],
    [
      "the same in a zone: 0.016918 + 0.000499",
      "Teliax ID",
      ["Description,Zone,Quantity,Rate,Amount", "Orig EO Local Switching,South,100000,0.017417,1741.70"],
      0,
    ],
    ["with no rate printed", "Teliax WV", ["End Office Switching,Originating,1000000,,3854.00"], 0],
    [
      "a part billed again",
      "Teliax WV",
      ["End Office Switching,Originating,1000000,0.003854,3854.00", "CTP,Originating,1000000,0.001581,1581.00"],
      1581,
    ],
    [
      "a part billed for other minutes",
      "Teliax WV",
      ["End Office Switching,Originating,1000000,0.003854,3854.00", "CTP,Originating,200000,0.001581,316.20"],
      0,
      { "in-group": 316.2 },
    ],
    [
      "direct calls pay switching alone",
      "Teliax WV",
      [
        "End Office Switching,Originating,1000000,0.003854,3854.00",
        "Local Switching,Originating,200000,0.002273,454.60",
      ],
      0,
    ],
    [
      "above the group",
      "Teliax WV",
      ["End Office Switching,Originating,1000000,0.005,5000.00"],
      1146,
      { meaning: 1581 },
    ],
    [
      "a wrong rate beside the port's own line",
      "Teliax WV",
      ["End Office Switching,Originating,1000000,0.003,3000.00", "CTP,Originating,1000000,0.001581,1581.00"],
      727,
    ],
    ["the element's own name at a wrong rate", "Teliax WV", ["Local Switching,Originating,1000000,0.003,3000.00"], 727],
    [
      "the composite without mileage",
      "Clear Rate WV",
      ["End Office Switching,Originating,1000000,0.005538,5538.00"],
      0,
    ],
    [
      "the composite with 10 miles",
      "Clear Rate WV",
      [MILES, "Switched Access Composite,Originating,10,1000000,0.005738,5738.00"],
      0,
    ],
    [
      "the composite with miles that it does not print",
      "Clear Rate WV",
      ["Switched Access Composite,Originating,1000000,0.005738,5738.00"],
      0,
    ],
    [
      "the composite, and its mileage apart",
      "Clear Rate WV",
      [
        MILES,
        "End Office Switching,Originating,,1000000,0.005538,5538.00",
        "Transport Facility,Originating,10,1000000,0.00002,200.00",
      ],
      0,
    ],
    [
      "the composite and tandem switching again",
      "Clear Rate WV",
      [
        "End Office Switching,Originating,1000000,0.005538,5538.00",
        "Tandem Switching,Originating,1000000,0.001684,1684.00",
      ],
      1684,
    ],
    [
      "switched transport: 0.001684 + 10 × 0.00002",
      "Clear Rate WV",
      [MILES, "Switched Transport,Originating,10,1000000,0.001884,1884.00"],
      0,
    ],
    [
      "a terminating composite loses only its port to the cap",
      "Clear Rate WV",
      ["End Office Switching,Terminating,1000000,0.003265,3265.00"],
      1581,
      { "price-cap-area": 1684 },
    ],
    [
      "a toll-free composite keeps $0.001",
      "Clear Rate WV",
      ["End Office Switching,8YY,1000000,0.005538,5538.00"],
      4538,
    ],
    [
      "transport: 0.000376 + 10 × 0.000034",
      "Intrado CO",
      [MILES, "Tandem Switched Transport,Originating,10,1000000,0.000716,716.00"],
      0,
    ],
    [
      "the whole of switched transport",
      "Intrado CO",
      [MILES, "Switched Transport,Originating,10,1000000,0.006074,6074.00"],
      0,
    ],
    [
      "switching and common line",
      "Citynet WV",
      ["Switched Access Composite,Originating,1000000,0.0116599,11659.90"],
      0,
    ],
    [
      "a loose name for switching alone, beside common line",
      "Citynet WV",
      ["Switched Access Minutes,Originating,100000,0.002273,227.30", "CCL,Originating,100000,0.0093869,938.69"],
      0,
    ],
    [
      "a group below its price holds no part for certain",
      "Citynet WV",
      ["Switched Access Minutes,Originating,100000,0.002,200.00", "CCL,Originating,100000,0.0093869,938.69"],
      0,
    ],
    [
      "a composite below its price",
      "Clear Rate WV",
      ["Switched Access Composite,Originating,1000000,0.0025,2500.00"],
      0,
      { meaning: 227 },
    ],
    [
      "a group at a carrier that is not on file",
      "Example Tel NE",
      ["Switched Access Composite,Originating,100000,0.01,1000.00", "Tandem Switching,Originating,100000,0.001,100.00"],
      0,
    ],
    ["a channel, fixed and 10 miles", "Citynet WV", [MILES, "Interoffice Channel,,10,1,700,700.00"], 0],
  ]);

  test("is right, and says how it was read", async () => {
    const { check } = await audit("Teliax WV", ["End Office Local Switching,Originating,1000000,0.003854,3854.00"]);
    const reason = expect.stringContaining("local switching and common trunk port (Teliax WV §3.2.2)");
    expect(check.lines[0]).toMatchObject({ verdict: "ok", expected: 385_400, reason });
  });
});

describe("a wording with two meanings", () => {
  testCases([
    [
      "its rate chooses the facility",
      "Teliax WV",
      [MILES, "Tandem-Switched Transport,Originating,12,100000,0.000002,2.40"],
      0,
    ],
    [
      "its arithmetic chooses the facility",
      "Intrado CO",
      [MILES, "Tandem Switched Transport,Originating,12,100000,0.00005,60.00"],
      19.2,
    ],
    [
      "a wrong rate near the termination's",
      "Intrado CO",
      ["Tandem Switched Transport,Originating,100000,0.0005,50.00"],
      12.4,
    ],
    [
      "toll-free switching and transport are one",
      "Teliax WV",
      ["8YY Tandem Switched Transport,,100000,0.001,100.00"],
      0,
    ],
    [
      "it repeats the switching line",
      "Teliax WV",
      ["Tandem Switching,8YY,100000,0.001,100.00", "Tandem Switched Transport,8YY,100000,0.001,100.00"],
      100,
    ],
    ["a port by the minute", "Teliax WV", ["Trunk Port,Originating,100000,0.002,200.00"], 41.9],
    [
      "a circuit under a name for minutes",
      "Teliax WV",
      ["Transport Termination,Originating,2,50,100.00"],
      0,
      { "flat-charge": 100 },
    ],
    ["a design change at the DS3 price", "Teliax WV", ["Design Change,,1,300,300.00"], 0],
    ["a date change with its expedite", "Teliax ID", ["Service Date Change,,1,300,300.00"], 0],
    [
      "toll-free transport above the joint rate",
      "Teliax WV",
      ["Tandem Switched Transport,8YY,100000,0.0015,150.00"],
      50,
    ],
    ["a port by the month", "Teliax WV", ["Trunk Port,,2,350,700.00"], 100],
  ]);
});

describe("a trade name", () => {
  testCases([
    ["an entrance facility is a local channel", "Citynet WV", ["DS1 Entrance Facility,,1,350,350.00"], 0],
    ["only its excess is claimed", "Citynet WV", ["DS1 Entrance Facility,,1,400,400.00"], 50],
    ["its installation", "Citynet WV", ["DS1 Installation,,1,800,800.00"], 50],
    ["NRC", "Citynet WV", ["Local Channel NRC,,1,750,750.00"], 0],
    [
      "direct-trunked transport is an interoffice channel",
      "Citynet WV",
      [MILES, "Direct Trunked Transport,,4,1,175,175.00"],
      0,
    ],
    ["a local channel is an entrance facility", "Teliax ID", ["DS1 Local Channel,,1,150,150.00"], 0],
    ["restoration pays an installation", "Teliax ID", ["Reconnection,,2,100,200.00"], 0],
  ]);
});

describe("a reversal", () => {
  const WRONG = "Local Switching,Originating,100000,0.0025,250.00";
  testCases([
    [
      "reversed and billed again",
      "Teliax WV",
      [
        WRONG,
        "Local Switching,Originating,-100000,0.0025,-250.00",
        "Local Switching,Originating,100000,0.002273,227.30",
      ],
      0,
    ],
    [
      "billed again as wrongly",
      "Teliax WV",
      [WRONG, "Local Switching,Originating,-100000,0.0025,-250.00", WRONG],
      22.7,
    ],
    ["reversed in part", "Teliax WV", [WRONG, "Local Switching,Originating,-40000,0.0025,-100.00"], 13.62],
    ["the rate corrected", "Teliax WV", [WRONG, "Local Switching,Originating,-100000,0.000227,-22.70"], 0],
    ["reversed as an adjustment", "Teliax WV", [WRONG, "Credit Adjustment,,,,-250.00"], 0],
    ["a credit for just the excess", "Teliax WV", [WRONG, "Credit Adjustment,,,,-22.70"], 0, { credited: 22.7 }],
    [
      "one credit for two lines' excess",
      "Teliax WV",
      [WRONG, "CTP,Originating,100000,0.002,200.00", "Credit Adjustment,,,,-64.60"],
      0,
      { credited: 64.6 },
    ],
    [
      "a credit for another element",
      "Teliax WV",
      [WRONG, "Tandem Switching,Originating,-100000,0.001684,-168.40"],
      22.7,
    ],
    ["a credit at a low rate is no overcharge", "Teliax WV", ["Local Switching,Originating,-100000,0.001,-100.00"], 0],
    [
      "a capped charge, reversed in part",
      "Example Tel NE",
      ["Local Switching,Terminating,300000,0.002,600.00", "Local Switching,Terminating,-100000,0.002,-200.00"],
      400,
    ],
    [
      "an unpriced charge, reversed",
      "Teliax WV",
      ["CCL,Originating,100000,0.001,100.00", "CCL,Originating,-100000,0.001,-100.00"],
      0,
    ],
  ]);
});

describe("the same charge twice", () => {
  const twice = (line, header = []) => [...header, line, line];
  const CIRCUIT = ["Description,Circuit,Quantity,Rate,Amount"];
  testCases([
    ["minutes", "Citynet WV", twice("Local Switching,Originating,123457,0.002273,280.62"), 280.62],
    ["minutes at a wrong rate", "Teliax WV", twice("Local Switching,Originating,100000,0.003,300.00"), 372.7],
    ["queries", "Example Tel NE", twice("8YY Query,,1000000,0.0002,200.00"), 200],
    [
      "minutes in other words",
      "Teliax WV",
      ["Local Switching,Originating,100000,0.002273,227.30", "LS,Orig,100000,0.002273,227.30"],
      0,
      { "equal-minutes": 227.3 },
    ],
    ["flat charges", "Citynet WV", twice("Local Channel,,1,350,350.00"), 0, { "equal-charges": 350 }],
    [
      "flat charges at a wrong rate",
      "Teliax WV",
      twice("Dedicated Trunk Port,,1,320,320.00"),
      40,
      { "equal-charges": 300 },
    ],
    ["one circuit", "Teliax WV", twice("Dedicated Trunk Port,101/T1/A/B,1,300,300.00", CIRCUIT), 300],
    [
      "a circuit's two ends",
      "Citynet WV",
      twice("Local Channel,101/T1/A/B,1,350,350.00", CIRCUIT),
      0,
      { "equal-charges": 350 },
    ],
  ]);
});

describe("a line that lacks a fact", () => {
  testCases([
    [
      "above the dearest zone",
      "Teliax ID",
      ["Local Switching,Originating,1000000,0.03,30000.00"],
      13082,
      { zone: 2702 },
    ],
    [
      "a group's rate in one zone: 0.017417 against 0.015516",
      "Teliax ID",
      ["Local Switching,Originating,100000,0.017417,1741.70"],
      0,
      { zone: 190.1 },
    ],
    ["at the dearest zone", "Teliax ID", ["Tandem Switching,Originating,1000000,0.003964,3964.00"], 0, { zone: 1495 }],
    ["at the cheapest zone", "Teliax ID", ["Local Switching,Originating,1000000,0.014216,14216.00"], 0],
    [
      "above the dearest band",
      "Teliax ID",
      ["Transport Termination,Originating,1000000,0.0006,600.00"],
      49,
      { band: 120 },
    ],
    ["a channel's band", "Citynet WV", ["Interoffice Channel Fixed,,1,250,250.00"], 50, { band: 50 }],
    ["miles that the arithmetic gives", "Intrado CO", ["Transport Facility,Originating,100000,0.00005,60.00"], 19.2],
    [
      "no traffic, and a cap on the rest",
      "Teliax WV",
      ["Local Switching,,1000000,0.003,3000.00"],
      727,
      { traffic: 2273 },
    ],
    [
      "no traffic, and a federal rate that may be any",
      "Teliax WV",
      ["Tandem Switching,,1000000,0.003,3000.00"],
      0,
      { traffic: 2000 },
    ],
    [
      "a rate that changes within the period",
      "Intrado CO",
      ["Description,From,To,Quantity,Rate,Amount", "8YY Query,2023-06-16,2023-07-20,100000,0.002,200.00"],
      15,
    ],
    [
      "part of a month, with no rule for it",
      "Citynet WV",
      ["Description,From,To,Quantity,Rate,Amount", "Local Channel,2024-03-10,2024-03-31,1,400,400.00"],
      50,
    ],
  ]);

  test.each([
    ["North", 1_578_400],
    ["south", 1_308_200],
  ])("the zone %s settles it", async (zone, cents) => {
    const { open, again } = await audit("Teliax ID", ["Local Switching,Originating,1000000,0.03,30000.00"]);
    const { claimed, questions } = await again({ answers: { [open[0].id]: zone } });
    expect(claimed).toBe(cents);
    expect(questions).toMatchObject([{ id: open[0].id, answer: expect.stringMatching(new RegExp(zone, "i")) }]);
  });

  test("a second fact is asked for once the first is known", async () => {
    const { open, again } = await audit("Teliax ID", ["Local Switching,,1000000,0.016918,16918.00"]);
    const answers = { [open[0].id]: "originating" };
    const [zone] = (await again({ answers })).open;
    expect(zone).toMatchObject({ amount: 270_200, choices: [{ value: "North" }, { value: "South" }, {}, {}] });
    expect((await again({ answers: { ...answers, [zone.id]: "North" } })).claimed).toBe(270_200);
  });
});

describe("arithmetic, with no rate on file", () => {
  const who = "Example Tel NE";
  testCases([
    ["more than quantity × rate", who, ["Local Switching,Originating,100000,0.003,350.00"], 50],
    ["a cent of rounding", who, ["Local Switching,Originating,100000,0.003,300.01"], 0],
    ["a rate printed short of 0.0031449", who, ["Local Switching,Originating,1000000,0.00314,3144.90"], 0],
    ["miles that are not printed", who, ["Transport Facility,Originating,100000,0.00003,36.00"], 0],
    ["miles on an element that has none", who, [MILES, "Transport Termination,Originating,12,100000,0.00003,36.00"], 0],
    ["two ends", who, ["Transport Termination,Originating,100000,0.0003,60.00"], 0, { arithmetic: 30 }],
    ["minutes in thousands", who, ["Local Switching,Originating,100,0.003,300.00"], 0, { arithmetic: 299.7 }],
    [
      "three months",
      who,
      ["Description,From,To,Quantity,Rate,Amount", "Dedicated Trunk Port,2024-01-01,2024-03-31,1,100,300.00"],
      0,
    ],
    ["an interstate line", "Teliax WV", ["Interstate Tandem Switching,Originating,100000,0.001,110.00"], 10],
  ]);
});

describe("carrier common line", () => {
  testCases([
    ["on local traffic", "Citynet WV", ["Carrier Common Line,Local,1000000,0.0093869,9386.90"], 9386.9],
    [
      "on reciprocal traffic, beside switching",
      "Citynet WV",
      [
        "Reciprocal Carrier Common Line,Originating,100000,0.0093869,938.69",
        "Reciprocal Local Switching,Originating,100000,0.002273,227.30",
      ],
      938.69,
    ],
    ["on access traffic", "Citynet WV", ["Carrier Common Line,Originating,1000000,0.0093869,9386.90"], 0],
    ["where it is never priced", "Teliax ID", ["Carrier Common Line,Originating,100000,0.001,100.00"], 100],
  ]);
});
