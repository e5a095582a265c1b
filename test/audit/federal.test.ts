import { audit, testCases } from "./support";

const OTHER = "Example Tel NE";
const PLACED = "Description,End Office,Traffic,Quantity,Rate,Amount";
const dated = (from, to, line) => ["Description,Traffic,Quantity,Rate,Amount,From,To", `${line},${from},${to}`];

describe("the ceilings", () => {
  testCases([
    ["terminating end office", OTHER, ["Local Switching,Terminating,300000,0.0021,630.00"], 630],
    ["an interstate line", "Teliax WV", ["Interstate Common Trunk Port,Terminating,100000,0.001,100.00"], 100],
    ["a query at its tariff's rate", "Citynet WV", ["8YY Query,,100000,0.003089,308.90"], 288.9],
    ["a query with no rate printed", OTHER, ["8YY Query,,100000,,308.90"], 288.9],
    [
      "a group that may hold tandem switching",
      OTHER,
      ["Switched Access Composite,Terminating,100000,0.003,300.00"],
      0,
      { "price-cap-area": 300 },
    ],
    ["originating minutes have none", OTHER, ["Local Switching,Originating,100000,0.05,5000.00"], 0],
  ]);

  test.each([
    ["Citynet WV", /^47 CFR 51\.911 and 61\.26, .* 51\.907 or 51\.909/],
    ["Teliax OH", /^47 CFR 51\.911 and 61\.26/],
    [OTHER, /incumbent, 47 CFR 51\.907 or 51\.909.* competitive carrier.* 51\.911 and 61\.26/],
  ])("%s is cited the rule that binds it", async (who, source) => {
    const { findings } = await audit(who, ["8YY Query,,100000,0.003089,308.90"]);
    expect(findings).toMatchObject([{ ground: "federal cap", source: expect.stringMatching(source) }]);
  });

  test("an own rate overrides them only with a source, which the notice cites", async () => {
    const row = { Carrier: "Example Tel", State: "NE", Traffic: "terminating", Rate: 0.002 };
    const line = ["Local Switching,Terminating,100000,0.003,300.00"];
    const agreed = await audit(OTHER, line, { own: [{ ...row, Source: "Agreement, §4" }] });
    expect(agreed.findings).toMatchObject([{ amount: 10_000, source: "Agreement, §4" }]);
    expect((await audit(OTHER, line, { own: [{ ...row, Source: null }] })).claimed).toBe(30_000);
  });
});

describe("toll-free tandem switching and transport share $0.001", () => {
  const TANDEM = "Tandem Switching,8YY,100000,0.0006,60.00";
  testCases([
    ["within it", "Intrado CO", [TANDEM, "Transport Termination,8YY,100000,0.0004,40.00"], 0],
    [
      "above it",
      "Intrado CO",
      [TANDEM, "Transport Termination,8YY,100000,0.0004,40.00", "Tandem Multiplexing,8YY,100000,0.0003,30.00"],
      30,
    ],
    [
      "with miles",
      OTHER,
      [
        "Description,Traffic,Miles,Quantity,Rate,Amount",
        "Tandem Switching,8YY,,100000,0.0006,60.00",
        "Transport Facility,8YY,20,100000,0.00003,60.00",
      ],
      20,
    ],
    ["transport alone", OTHER, ["Transport Termination,8YY,100000,0.0009,90.00"], 0],
    [
      "rounded line by line",
      OTHER,
      ["Tandem Switching,8YY,10010,0.0005,5.01", "Transport Termination,8YY,10010,0.0005,5.01"],
      0,
    ],
    [
      "at two offices",
      OTHER,
      [PLACED, "Tandem Switching,A,8YY,100000,0.0015,150.00", "Tandem Switching,B,8YY,100000,0.0005,50.00"],
      50,
    ],
    ["at the tariff's own rate", "Clear Rate WV", ["Tandem Switching,8YY,100000,0.001684,168.40"], 68.4],
  ]);
});

describe("15 days to follow a cut", () => {
  const QUERY = "8YY Query,,100000,0.003089,308.90";
  testCases([
    [
      "the step is asked about, and the rest claimed",
      "Citynet WV",
      dated("2023-07-01", "2023-07-15", QUERY),
      86.5,
      { "federal-step": 202.4 },
    ],
    ["on the 16th day", "Citynet WV", dated("2023-07-01", "2023-07-16", QUERY), 288.9],
    [
      "a first ceiling",
      "Citynet WV",
      dated("2023-07-01", "2023-07-10", "Local Switching,8YY,100000,0.002273,227.30"),
      0,
      { "federal-step": 227.3 },
    ],
    [
      "a ceiling that did not move",
      OTHER,
      dated("2023-07-01", "2023-07-10", "Local Switching,Terminating,100000,0.002,200.00"),
      200,
    ],
  ]);
});

describe("the interstate rate on the same invoice", () => {
  const INTERSTATE = "Interstate Local Switching,A,Originating,500000,0.0007,350.00";
  const VOIP = "VoIP Local Switching,A,Originating,100000,0.002273,227.30";
  const tandem = (place, rate, amount) => `${place} Tandem Switching,A,Terminating,100000,${rate},${amount}`;
  testCases([
    ["VoIP minutes", "Teliax WV", [PLACED, INTERSTATE, VOIP], 157.3],
    ["VoIP minutes at any carrier", OTHER, [PLACED, INTERSTATE, VOIP], 157.3],
    ["at another office", "Teliax WV", [PLACED, INTERSTATE.replace(",A,", ",B,"), VOIP], 0],
    [
      "two interstate rates",
      "Teliax WV",
      [PLACED, INTERSTATE, "Interstate Local Switching,A,Originating,100000,0.001,100.00", VOIP],
      0,
    ],
    [
      "a rate that the tariff refers",
      "Teliax ID",
      [
        PLACED,
        "Interstate Tandem Switching,A,8YY,100000,0.0005,50.00",
        "Intrastate Tandem Switching,A,8YY,100000,0.0009,90.00",
      ],
      40,
    ],
    [
      "a rate that the tariff sets itself",
      "Teliax WV",
      [PLACED, INTERSTATE, "Intrastate Local Switching,A,Originating,100000,0.002273,227.30"],
      0,
    ],
    [
      "terminating, at a carrier that is not on file",
      OTHER,
      [PLACED, tandem("Interstate", 0.0005, 50), tandem("Intrastate", 0.002, 200)],
      0,
      { "terminating-rate": 150 },
    ],
  ]);

  test("does not confirm the rate, and the user hears of the limits on a refund", async () => {
    const { check, findings, warnings } = await audit("Teliax WV", [PLACED, INTERSTATE, VOIP]);
    expect(check.lines.map(({ verdict }) => verdict)).toEqual(["unverified", "unverified"]);
    expect(findings).toMatchObject([{ source: "47 CFR 51.913", lacks: "rate source" }]);
    expect(warnings).toMatchObject([
      { kind: "federal refund", text: expect.stringMatching(/deemed lawful.*two years/) },
    ]);
  });
});

describe("a price-cap area", () => {
  testCases([
    [
      "terminating tandem",
      OTHER,
      ["Tandem Switching,Terminating,100000,0.001,100.00", "Transport Termination,Terminating,100000,0.0002,20.00"],
      0,
      { "price-cap-area": 120 },
    ],
    [
      "terminating end office before the nationwide ceiling",
      OTHER,
      dated("2019-03-01", "2019-03-31", "Local Switching,Terminating,100000,0.0007,70.00"),
      0,
      { "price-cap-area": 70 },
    ],
    [
      "terminating tandem before its date",
      OTHER,
      dated("2018-06-01", "2018-06-30", "Tandem Switching,Terminating,100000,0.001,100.00"),
      0,
    ],
  ]);
});

test.each([
  [600_000, ["access stimulation"]],
  [599_000, []],
])("%d terminating minutes to 100,000 originating warn of %j", async (minutes, kinds) => {
  const lines = ["Tandem Switching,Originating,100000,0.001,100.00", `Tandem Switching,Terminating,${minutes},0,0.00`];
  const { warnings, claimed } = await audit(OTHER, lines);
  expect([warnings.map(({ kind }) => kind), claimed]).toEqual([kinds, 0]);
});
