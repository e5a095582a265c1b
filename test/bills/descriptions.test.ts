import fc from "fast-check";
import { describer, readDescription, readQualifiers, suggestElements } from "../../src/bills/fields/descriptions";
import { readSettings } from "../../src/bills/options";
import { ELEMENT_NAMES, ELEMENTS } from "../../src/catalog/elements";
import { CATALOG } from "../../src/catalog/embedded";
import { readOwnRates } from "../../src/catalog/read-own-rates";
import { Decimal } from "../../src/values/decimal";

const book = { catalog: CATALOG };
const read = (text, options = {}) => describer(readSettings(CATALOG, options))(text);
const list = (text) => text.split(/\s*[;\n]\s*/).filter(Boolean);

// Invented wordings. After "=" stand the traffic (O, 8, T) and the jurisdiction (inter, intra, voip) that each says.
const WORDINGS = {
  "local switching": `LOCAL SWITCHING LS2; LOCAL SWITCHING 2 PREM ORIG = O; FGD LOCAL SWITCHING; LS2 ORIGINATING = O
    INTRASTATE INTER-LATA LOCAL SWITCHING ORIG = O intra; INTRASTATE/INTERLATA LOCAL SWITCHING TERM = T intra
    LOCAL SWITCHING ORIG 800 = 8; Local Switching Originating 8YY = 8; LCL SWTG ORIG MOU = O; Loc Sw - Term = T
    EO LOCAL SW TERM MINS = T; End Office Switching, Non-8YY = O; Local Switching - Terminating Non-Toll Free = T
    O-LS = O; LocalSwitchingOrig = O; Interstate/Intl LS = inter; LS-O = O; LS-T = T; LS1; Local Switching (Feature Group D); Switched Access - Local Switching; Local Switch
    Local Switching Termination = T; Local Switching Origination = O; Toll VoIP-PSTN Local Switching Orig = O voip
    Intrastate VoIP LS Term = T voip; INTER LS ORIG = O inter; Local Switching per Access Minute; LocalSwitching
    Local Switching EXMPWVAADS0; Local Switching 03/01/24 - 03/31/24; Local Switching Mar 2024; LS - Local Switching
    Local Swtchg; Central Office Switching; Direct Routed Local Switching
    TERM END OFFICE SWITCHING = T; Monthly local switching usage; Local_Switching_Orig = O; Toll-Free Local Switching = 8`,
  "common trunk port": `Local Switching Common Trunk Port; COMMON TRK PORT ORIG = O; SHARED END OFFICE TRUNK PORT; CTP TERM = T
    EO Shared Port; Shrd Trk Prt Orig = O; End Office Common Port, per MOU; COM TRK PORT 8XX = 8; Trunk Port - Common
    Cmmn Trnk Pt; Common End Office Trunk Ports; End Office Trunk Port per minute; Shared Trunk Port Termination = T`,
  "carrier common line": `Carrier Common Line Per Originating Minute = O; CCL ORIG PREM = O; CCLC - Term = T; CARR COM LN
    Carrier Common Line Access Service; Common Line Charge Terminating = T; Intrastate CCL 800 = 8 intra`,
  "tandem switching": `Access Tandem Switching; TANDEM SWITCHING TERM 3RD PARTY = T; 8YY JOINT TANDEM SWITCHED TRANSPORT = 8
    JTST = 8; 8YY TANDEM SWITCHED TRANSPORT = 8; TDM SW ORIG = O; TNDM SWTG; Tandem Switching - Terminating to End Office = T
    Local Transport - Tandem Switching; TANDEM SW TERM = T; Joint Tandem Switched Transport Access Service = 8; ATS Term = T
    Tandem Switching Termination = T; Tandem Switch Interstate = inter; Toll Free Tandem Switching and Transport = 8`,
  "tandem common trunk port": `Tandem Common Trunk Port; Access Tandem Shared Port; Common Tandem Trunk Port Orig = O
    Tandem Trunk Port per MOU`,
  "transport termination": `Transport Termination Over 8 to 25 miles; TANDEM SWITCHED TRANSPORT TERM ORIG = O; LTT
    TANDEM TRANSPORT FIXED; TANDEM SWITCHED TERMINATION ORIG = O; TANDEM SW TERM ORIG = O; TRANSPORT TERM TERM = T
    TERM TRANSPORT TERMINATION = T; Common Transport - Fixed; TST Termination; LOCAL TRANS TERM; Tandem Sw Term Term = T
    Tandem Switched Transport - Termination - Terminating = T; Switched Transport Termination, per access minute
    TDM SW TRNSP FXD 8YY = 8; Transport (Termination); Tandem Termination; Tandem Switched Transport Term Non-8YY = O
    Tandem Transport Termination per termination
    Common Transmission Fixed; Tandem Switched Termination Terminating to End Office = T; Transport Termination 12 miles`,
  "transport facility": `TANDEM SW FAC ORIG = O; LTF; Transport Facility Per Minute of Use Per Mile; TRANSPORT MILEAGE MINUTES
    Tandem Switched Transport, per Minute, per Mile; TRANSPORT FACILITY TERM = T; TST Facility; Common Transport per mile
    TANDEM SWITCHED FACILITY TERM 3RD PARTY = T; LOCAL TRANS FAC; Tandem Mileage; Transport Facilities - Orig = O
    Trnsprt Faclty; TANDEM SWT FAC; Transport Facility (MOU x Miles)
    TSF 26-50 MI; Tandem Transport Per Mile Per MOU; Switched Transport - Mileage Sensitive; Minute-Miles Orig = O
    Tandem Switched Transport Facility 8YY = 8; Transport Mileage Term = T; TERM TANDEM SW TRANS FAC = T`,
  "tandem multiplexing": `Tandem Multiplexing; Common Transport Mux; Shared Multiplexing DS3 to DS1; TDM MUX TERM = T
    Multiplexing per minute of use; Access Tandem Multiplexer Orig = O`,
  "8yy query": `8YY Database Query = 8; 800 DB QUERY = 8; Toll Free Data Base Dip = 8; 8XX DBQ = 8; Basic 800 Queries = 8
    800 Data Base Access Service, per query = 8; TOLL-FREE QRY = 8; 8YY Query - Basic = 8; Intrastate 800 Dips = 8 intra
    8XX Data Base Access = 8; SMS/800 Query = 8; 8YY Customer Identification Charge = 8`,
  "lrn query": `LNP Query; LRN Dip; Local Number Portability Query; LNP Database Queries; LRN Query of Last Resort - per Query`,
  "pots translation": `POTS Translation per Call; 800 POTS Translation Query = 8; Vertical Feature - POTS Translation`,
  "call handling": `Call Handling and Destination per Query; Call Handling & Destination Feature; 8XX Call Handling = 8`,
  ani: `ANI; Automatic Number Identification, per attempt; ANI Delivery Charge`,
  bna: `BNA Request; Billing Name & Address Query; Billing Name and Address`,
  "entrance facility ds1": `ENTRANCE FACILITY - DS1; DS-1 Entrance Facility MRC; ENT FAC T1; EF DS1 CKT 101/T1/EXMPWVAA/EXMPWVAB
    Switched Transport Entrance Facility, DS1, monthly; Direct Connect T-1; Entrance Facility 1.544 Mbps`,
  "entrance facility 2-wire": `Entrance Facility Voice Grade 2-Wire; EF 2W; Two-wire entrance facility`,
  "entrance facility 4-wire": `4 Wire Entrance Facility; ENTR FAC VG 4W`,
  "dedicated trunk port": `Dedicated Local Switching Trunk Port; DED TRK PORT; DS1 Trunk Port; End Office Dedicated Port, per DS1
    DTP TGN 1234; Trunk Port - monthly; Direct End Office Trunk Port; Dedicated Trunk Ports - MRC`,
  "dedicated tandem trunk port": `Dedicated Tandem Switching Trunk Port; DED TDM TRK PORT; Access Tandem DS1 Port; DTTP
    Tandem Trunk Port, per month`,
  "direct-trunked transport": `Direct Trunked Transport; DTT DS1; Dedicated Transport; Direct Trunked Termination`,
  "ds1 local channel": `DS1 Local Channel; Local Channel MRC; DS1 Channel Termination; CHAN TERM DS1`,
  "ds1 interoffice mileage": `Interoffice Channel Per Mile; DS1 IOC Mileage; Interoffice Mileage`,
  "ds1 interoffice fixed": `Interoffice Channel - Fixed; DS1 IOC FXD`,
  "ds1 local channel installation": `Local Channel NRC; DS1 Local Channel Install; Local Channel - Nonrecurring`,
  "installation ds1": `DS1 Installation; Entrance Facility DS1 NRC; Each additional DS1; T1 Install; Trunk Installation
    DS1 Entrance Facility, one-time`,
  "installation 4-wire": `4-wire NRC; Entrance Facility 4W Installation`,
  "multiplexing ds1 to voice": `Mux DS1 to Voice; Multiplexing - DS1/VG`,
  "multiplexing ds1 to ds0": `DS1/DS0 Mux`,
  "multiplexing installation": `DS1 to DS0 Multiplexing NRC`,
  "service order": `Access Order Charge; ASR Fee; Service Order NRC; SVC ORD CHG; Service Order Charge PON 24-0017`,
  "service date change": `Due Date Change; Service Date Change Charge, per order`,
  "design change": `Design Change Charge, per circuit; Design Change - DS1`,
  "design change ds3": `DS3 Design Change Charge`,
  expedite: `Expedited Order Charge, per location, per order; Expedite Fee; Order Expedite NRC`,
  cancellation: `Order Cancellation Charge; Cancelled ASR`,
  "returned check": `Returned Check Fee; NSF Fee; Dishonored Check Charge`,
  restoration: `Reconnect Fee; Service Restoral Charge`,
  "paper invoice": `Paper Bill Fee; Media Options Charge; Printed invoice surcharge`,
  "pic change": `PIC Change Charge; Manual PIC`,
  "cic opening": `CIC Opening Charge; CIC/ASR Charge per switch; CIC activation`,
};
const TRAFFIC = { O: "originating", 8: "8yy", T: "terminating" };
const PLACES = { inter: "interstate", intra: "intrastate", voip: "voip" };

test.each(Object.entries(WORDINGS))("reads the trade's wordings of %s", (element, wordings) => {
  const cases = list(wordings).map((each) => each.split(" = "));
  const got = cases.map(([text]) => [text, read(text)?.element, read(text)?.traffic, read(text)?.jurisdiction]);
  const wanted = cases.map(([text, told = ""]) => {
    const said = (names) => told.split(" ").flatMap((code) => names[code] ?? [])[0];
    return [text, element, said(TRAFFIC), said(PLACES)];
  });
  expect(got).toEqual(wanted);
});

test("takes no other charge for an element", () => {
  const others = list(`Information Surcharge; Residual Interconnection Charge; Transport Interconnection Charge; TIC
    Entrance Facility DS3; DS-3 Entrance Facility; OC-3 Local Channel; DS3 to DS1 Multiplexing; Dedicated Trunk Port DS0
    SS7 Port; STP Port Termination; Signaling Link; CNAM Query; LIDB Query; Directory Assistance; Operator Transfer
    Early Termination Fee; Call Termination; Termination; Transit Traffic; Tandem Transit; Local Transit Switching
    Reciprocal Compensation - End Office Switching; Local Traffic Tandem Switching; End User Common Line; EUCL; PICC
    Subscriber Line Charge; Local Switching Credit; Total Local Switching; Local Switching Tax; Late Payment Charge
    Special Access Channel Termination; Ethernet Transport; Dark Fiber Facility; Local Switching NRC; Line Port; Port
    Local Switching Call Setup; Local Switching per call; Non-Premium Local Switching; Collocation; Cross Connect
    Local Switching Originating Terminating; Interstate Intrastate Tandem Switching; Host Remote Transport; Switching
    Local Number Portability Surcharge; Facility; Mileage; End Office; Switched Access Charges; Usage; Originating Minutes
    Payment; Change; Installation; Local Service; Order Modification; Minimum Monthly Charge; Facility Relocation; 800
    Transit Switching; Tandem Trap; Local Swing; Facility Fact
    Wireless Termination; Direct Trunked Transport DS3; Network Blocking Charge; Transport Surcharge; Local; Tandem`);
  expect(others.filter((text) => read(text)).map((text) => [text, read(text).element])).toEqual([]);
});

test("reads every name and alias, alone and among qualifiers", () => {
  const filed = CATALOG.data.tariffs.flatMap(({ rates }) => rates.map((row) => [row.element, row.wording]));
  const aliases = ELEMENT_NAMES.flatMap((name) => [name, ...ELEMENTS[name].aliases].map((alias) => [name, alias]));
  const missed = [...aliases, ...filed].filter(([name, alias]) => {
    return alias && (read(alias)?.element !== name || read(`Intrastate ${alias}`)?.element !== name);
  });
  expect(missed).toEqual([]);
});

test("gives every meaning of a name that has several", () => {
  expect(read("Tandem-Switched Transport")).toMatchObject({
    candidates: ["transport termination", "transport facility", "tandem switching"],
    group: "transport",
  });
  expect(read("Trunk Port").candidates).toEqual(["common trunk port", "dedicated trunk port"]);
  expect(read("Database Query").candidates).toEqual(["8yy query", "lrn query"]);
  expect(read("DS1 Installation").candidates).toEqual(["installation ds1", "ds1 local channel installation"]);
  expect(read("DS1 Entrance Facility").candidates).toEqual(["entrance facility ds1", "ds1 local channel"]);
  expect(read("Local Switching")).toEqual({ element: "local switching" });
});

test("tells a group's name", () => {
  const bare = ["Switched Access", "End Office", "Tandem Switched Access"];
  expect(bare.map((text) => readDescription(book, text, true)?.group)).toEqual([
    "switched access",
    "end office",
    "tandem",
  ]);
  expect(read("End Office Local Switching")).toEqual({ element: "local switching", group: "end office" });
  expect(read("Local Switching and Common Trunk Port")).toMatchObject({ group: "end office", isGroupOnly: true });
  expect(read("Switched Access - Originating")).toMatchObject({ group: "switched access", isGroupOnly: true });
  expect(read("Composite Tandem Rate")).toMatchObject({ group: "tandem", isGroupOnly: true });
});

test.each([
  ["Transport Termination Over 8 to 25 miles", { milesOver: 8, milesTo: 25 }],
  ["Transport Facility 9-25 MI", { milesOver: 8, milesTo: 25 }],
  ["Transport Facility, over 50", { milesOver: 50 }],
  ["Transport Facility 51+ miles", { milesOver: 50 }],
  ["Transport Facility 0 to 8 miles", { milesTo: 8 }],
  ["Transport Facility up to 8 miles", { milesTo: 8 }],
  ["Transport Termination 0 miles", { milesTo: 0 }],
  ["Transport Facility 03-24", undefined],
])("reads the band of %s", (text, band) => {
  expect(read(text).element).toMatch(/^transport/);
  expect(read(text).band).toEqual(band);
});

test("reads a zone by its wording, from the catalog, or from own rates", () => {
  const ownRates = readOwnRates(CATALOG, [
    ["Carrier", "State", "Element", "Zone", "Rate"],
    ["Example Tel", "NE", "local switching", "Red Cloud", 0.01],
  ]);
  const zones = ["LS Zone 2", "LS - Frontier Areas", "LS Northern Idaho", "Zone South LS", "LS Red Cloud"];
  expect(zones.map((text) => read(text, { ownRates })?.zone)).toEqual([
    "Zone 2",
    "Frontier",
    "northern idaho",
    "South",
    "red cloud",
  ]);
  expect(read("LS Red Cloud")).toBeUndefined();
});

test("marks local traffic, which only carrier common line may be billed on by name", () => {
  expect(read("CCL - Reciprocal Compensation")).toEqual({ element: "carrier common line", isLocal: true });
  expect(readQualifiers(CATALOG, "Local")).toEqual({ isLocal: true });
  expect(readQualifiers(CATALOG, "Local Switching")).toBeUndefined();
  expect(readQualifiers(CATALOG, "INTRASTATE TERM MINUTES")).toEqual({
    traffic: "terminating",
    jurisdiction: "intrastate",
  });
});

test("keeps what else a mapped description says", () => {
  const text = "Interstate EOX Non-8YY Zone 1";
  expect(read(text, { elements: { [text]: "local switching" } })).toEqual({
    element: "local switching",
    traffic: "originating",
    jurisdiction: "interstate",
    zone: "Zone 1",
  });
});

test("reads the same whatever the order, case and punctuation of the qualifiers", () => {
  const names = ["Local Switching", "CTP", "Tandem Switched Facility", "Transport Termination", "TDM MUX"];
  const extras = fc.shuffledSubarray(["Orig", "Intrastate", "FGD", "per MOU", "Zone 3"], { minLength: 5 });
  fc.assert(
    fc.property(
      fc.constantFrom(...names),
      extras,
      fc.nat(5),
      fc.constantFrom(" ", " - ", ", ", "/"),
      (name, words, at, gap) => {
        const text = [...words.slice(0, at), name, ...words.slice(at)].join(gap);
        const wanted = {
          element: read(name).element,
          traffic: "originating",
          jurisdiction: "intrastate",
          zone: "Zone 3",
        };
        expect(readDescription(book, at % 2 ? text : text.toUpperCase())).toMatchObject(wanted);
      },
    ),
  );
});

test("suggests elements from the words, and from the rate", () => {
  const clues = (rate) => ({ rate: new Decimal(rate), carrier: "Teliax" });
  expect(suggestElements(book, "Locl Swiching")[0]).toBe("local switching");
  expect(suggestElements(book, "Tandom Swtching XYZ")[0]).toBe("tandem switching");
  expect(suggestElements(book, "EOX", clues("0.001581"))).toEqual(["common trunk port"]);
  expect(suggestElements(book, "XQ Trunk Port", clues("275"))[0]).toBe("dedicated trunk port");
  expect(suggestElements(book, "XQ Trunk Port", clues("0.0009"))[0]).toBe("common trunk port");
  expect(suggestElements(book, "Pole rental", clues("12.34"))).toEqual([]);
});
