import { badInput, call, MARCH, noFigure, serial } from "../support/call";

const rate = (...args) => call("ACCESSRATE", ...args);
const dayBefore = (iso) => serial(iso) - 1;

// Each rate with the first day of its page: [first day, element, rate, traffic, miles, zone].
const TELIAX_FLAT = (from, returnedCheck) => [
  [from, "installation 2-wire", 100],
  [from, "installation 4-wire", 150],
  [from, "installation ds1", 313.25],
  [from, "service date change", 50],
  [from, "design change", 150],
  [from, "design change ds3", 300],
  [from, "expedite", 250],
  [from, "service order", 25],
  [from, "acna change", 170],
  [from, "ban change", 170],
  [from, "ckr change", 22],
  [from, "returned check", returnedCheck],
  [from, "entrance facility 2-wire", 30],
  [from, "entrance facility 4-wire", 45],
  [from, "entrance facility ds1", 150],
  [from, "bna", 0.2],
  [from, "paper invoice", 15],
  [from, "ani", 0.00008],
  [from, "lrn query", 0.002972],
  [from, "cic opening", 50],
];
const FILED = {
  "Teliax/WV": [
    ...TELIAX_FLAT("2021-05-20", 30),
    ["2022-08-02", "local switching", 0.002273, "originating"],
    ["2023-07-01", "local switching", 0, "8yy"],
    ["2022-08-02", "common trunk port", 0.001581, "originating"],
    ["2023-07-01", "common trunk port", 0, "8yy"],
    ["2022-08-02", "dedicated trunk port", 300],
    ["2022-08-02", "dedicated tandem trunk port", 300],
    ["2022-08-02", "tandem switching", 0.001684, "originating"],
    ["2022-08-02", "tandem switching", 0.001, "8yy"],
    ["2022-08-02", "transport termination", 0, "originating"],
    ["2022-08-02", "transport termination", 0, "8yy"],
    ["2022-08-02", "transport facility", 0.000002, "originating"],
    ["2022-08-02", "transport facility", 0, "8yy"],
    ["2023-07-01", "8yy query", 0.0002],
  ],
  "Teliax/ID": [
    ...TELIAX_FLAT("2019-05-10", 25),
    ["2022-08-15", "local switching", 0.014216, "originating", null, "North"],
    ["2022-08-15", "local switching", 0.016918, "originating", null, "South"],
    ["2022-08-15", "common trunk port", 0.0013, "originating", null, "North"],
    ["2022-08-15", "common trunk port", 0.000499, "originating", null, "South"],
    ["2022-08-15", "tandem switching", 0.003964, "originating", null, "North"],
    ["2022-08-15", "tandem switching", 0.002469, "originating", null, "South"],
    ["2022-08-15", "transport termination", 0.000431, "originating", 1],
    ["2022-08-15", "transport facility", 0.000022, "originating", 1],
  ],
  "Clear Rate/WV": [
    ["2012-09-03", "carrier common line", 0],
    ["2012-09-03", "transport termination", 0],
    ["2012-09-03", "transport facility", 0.00002],
    ["2012-09-03", "tandem switching", 0.001684],
    ["2017-07-01", "local switching", 0.002273, "originating"],
    ["2017-07-01", "local switching", 0.002273, "8yy"],
    ["2017-07-01", "local switching", 0, "terminating"],
    ["2017-07-01", "common trunk port", 0.001581],
    ["2017-07-01", "8yy query", 0.003089],
    ["2012-09-03", "returned check", 25],
    ["2012-09-03", "restoration", 25],
  ],
  "Intrado/CO": [
    ["2021-07-31", "transport termination", 0.000376, "originating"],
    ["2021-07-31", "transport facility", 0.000034, "originating"],
    ["2021-07-31", "tandem switching", 0.005, "originating"],
    ["2021-07-31", "tandem multiplexing", 0.000358, "originating"],
    ["2021-07-01", "8yy query", 0.0035],
    ["2021-07-31", "pots translation", 0.003665],
    ["2021-07-31", "call handling", 0.000694],
    ["2020-04-14", "pic change", 5.5],
    ["2020-04-14", "pic change simultaneous", 2.75],
  ],
  "Citynet/WV": [
    ["2019-07-01", "local switching", 0.002273, "originating"],
    ["2019-07-01", "local switching", 0.002273, "8yy"],
    ["2019-07-01", "local switching", 0, "terminating"],
    ["2019-07-01", "8yy query", 0.003089],
    ...Object.entries({
      "carrier common line": 0.0093869,
      "returned check": 10,
      cancellation: 1500,
      "ds1 local channel": 350,
      "ds1 local channel installation": 750,
      "ds1 interoffice installation": 0,
      "multiplexing installation": 0,
      "multiplexing ds1 to voice": 250,
      "multiplexing ds1 to ds0": 300,
      "lsr order electronic": 17.93,
      "lsr order manual": 24.07,
      "lsr line": 17.71,
      "911 transport fixed": 46.66,
      "911 transport mileage": 21.4,
      "911 multiplexing": 207,
      recording: 0.000273,
      ani: 0.000193,
      "bna establishment": 50.94,
      bna: 0.33,
    }).map((entry) => ["2005-12-15", ...entry]),
  ],
};

describe.each(Object.entries(FILED))("%s", (tariff, rows) => {
  test.each(rows.map((row) => [row[1], row]))("%s starts with its page", (_, [from, element, price, ...rest]) => {
    expect(rate(...tariff.split("/"), from, element, ...rest)).toBe(price);
    expect(rate(...tariff.split("/"), dayBefore(from), element, ...rest)).toEqual(
      noFigure(`no page on file before ${from}`),
    );
  });
});

test.each([
  [0, 0, 0],
  [0.1, 0.000431, 0.000022],
  [8, 0.000431, 0.000022],
  [8.01, 0.00048, 0.000023],
  [25, 0.00048, 0.000023],
  [26, 0.00049, 0.000023],
  [50, 0.00049, 0.000023],
  [51, 0.000551, 0.000024],
])("Idaho transport at %d miles", (miles, termination, facility) => {
  expect(rate("Teliax", "ID", MARCH, [["transport termination", "transport facility"]], "originating", miles)).toEqual([
    [termination, facility],
  ]);
});

test.each([
  [0, 0, 0],
  [1, 150, 50],
  [2, 150, 50],
  [3, 150, 50],
  [4, 175, 50],
  [5, 175, 50],
  [6, 200, 50],
  [15, 200, 50],
  [16, 200, 50],
  [25, 200, 50],
  [26, 200, 50],
])("a Citynet interoffice channel of %d miles", (miles, fixed, perMile) => {
  expect(rate("Citynet", "WV", MARCH, [["ds1 interoffice fixed", "ds1 interoffice mileage"]], null, miles)).toEqual([
    [fixed, perMile],
  ]);
});

test("Intrado's query steps down each July", () => {
  const days = [["2022-06-30"], ["2022-07-01"], ["2023-06-30"], ["2023-07-01"]];
  expect(rate("Intrado", "CO", days, "8yy query")).toEqual([[0.0035], [0.00185], [0.00185], [0.0002]]);
});

test.each([
  [["Teliax", "WV", MARCH, "local switching", "terminating"], "FCC Tariff No. 1"],
  [["Teliax", "ID", "2022-08-02", "tandem switching", "8yy"], "FCC Tariff No. 1"],
  [["Teliax", "ID", "2022-08-01", "tandem switching", "8yy"], "before 2022-08-02"],
  [["Teliax", "ID", "2022-08-14", "tandem switching", "terminating"], "before 2022-08-15"],
  [["Teliax", "ID", "2023-08-01", "8yy query"], "FCC Tariff No. 1"],
  [["Teliax", "ID", "2023-07-31", "8yy query"], "before 2023-08-01"],
  [["Intrado", "CO", MARCH, "tandem switching", "8yy"], "FCC Tariff No. 1"],
  [["Teliax", "WV", MARCH, "direct-trunked transport"], "individual case"],
  [["Clear Rate", "WV", MARCH, "entrance facility ds1"], "individual case"],
  [["Teliax", "WV", MARCH, "cancellation"], "CANCELLATION_CHARGE"],
  [["Teliax", "WV", MARCH, "carrier common line"], "not offered"],
  [["Teliax", "ID", MARCH, "dedicated trunk port"], "not offered"],
  [["Teliax", "Colorado", MARCH, "local switching"], "Teliax is on file for ID and WV"],
])("%j has no figure, and says why", (args, reason) => {
  expect(rate(...args)).toEqual(noFigure(reason));
});

test.each([
  [["Telix", "WV", MARCH, "LS", "orig"], "Did you mean Teliax?"],
  [["Teliax", "West Virgina", MARCH, "LS", "orig"], "Did you mean WV?"],
  [["Teliax", "WV", MARCH, "local swiching", "orig"], "Did you mean local switching?"],
  [["Teliax", "WV", MARCH, "LS", "sideways"], "originating, 8yy or terminating"],
  [["Teliax", "WV", MARCH, "LS"], "traffic is missing"],
  [["Teliax", "ID", MARCH, "LS", "orig"], "North or South"],
  [["Teliax", "ID", MARCH, "LS", "orig", null, "East"], 'zone "East" is not known. Use North or South'],
  [["Teliax", "ID", MARCH, "TSF", "orig"], "miles is missing"],
  [["Teliax", "ID", MARCH, "TSF", "orig", -3], "cannot be negative"],
  [[0, "WV", MARCH, "LS", "orig"], "carrier is missing"],
  [["Teliax", "WV", "15/3/2024", "LS", "orig"], "month first"],
])("%j is refused with advice", (args, advice) => {
  expect(rate(...args)).toEqual(badInput(advice));
});

test("an argument that does not matter is ignored", () => {
  expect(rate("Teliax", "WV", MARCH, "installation ds1", "sideways", "far", "East")).toBe(313.25);
  expect(rate("Teliax", "ID", MARCH, "transport facility", "originating", 9, "East")).toBe(0.000023);
  expect(rate("Teliax", "ID", MARCH, "local switching", "terminating", null, "East")).toEqual(noFigure("FCC"));
  expect(rate("Citynet", "WV", MARCH, "8yy query", "terminating")).toBe(0.003089);
});

test.each([
  ["CLEAR RATE COMMUNICATIONS, INC.", "W. Va.", "Toll-Free 8XX Data Base Query", 0.003089],
  ["clearrate", "west virginia", "Tandem Switched Transport, per Minute, per Mile", 0.00002],
  ["Clear Rate", "WV", "Tandem Switched Transport, per Minute", 0],
  ["West Telecom Services, L.L.C.", "Colo.", "Access Tandem Switching", 0.005],
  ["Intrado Communications LLC", "co", "Call Handling and Destination per Query", 0.000694],
  ["Citynet West Virginia, LLC", "WV", "Local Switching and Transport", 0.002273],
  ["Citynet", "WV", "800 query", 0.003089],
  ["Teliax Inc", "Idaho", "Expedited Order Charge, per location, per order", 250],
  ["Teliax", "WV", "Media Options Charge", 15],
  ["Teliax", "WV", "T1 Entrance Facility", 150],
])("%s, %s, %s is understood", (carrier, state, element, price) => {
  expect(rate(carrier, state, MARCH, element, "Orig")).toBe(price);
});

test.each([
  ["Teliax", "Direct Connect DS1", 150],
  ["Citynet", "LSR Line Charge, Manual Processing", 17.71],
  ["Citynet", "Channel Mileage, Fixed", 46.66],
  ["Citynet", "DS1 to Digital (per arrangement)", 207],
])("%s's own wording %s names its element", (carrier, wording, price) => {
  expect(call("ACCESSRATE", carrier, "WV", "2024-03-15", wording)).toBe(price);
});
