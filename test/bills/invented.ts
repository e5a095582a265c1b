// Invented bills, apart from any shape, with what each line must come to.
import fc from "fast-check";

const WV = { "local switching": 2273, "common trunk port": 1581, "tandem switching": 1684 };
/** Originating rates in millionths of a dollar, by zone. */
const TARIFFS = [
  { name: "Teliax, Inc.", carrier: "Teliax", state: "WV", zones: { "": { ...WV, "transport facility": 2 } } },
  {
    name: "Clear Rate Communications, Inc.",
    carrier: "Clear Rate",
    state: "WV",
    zones: { "": { ...WV, "transport facility": 20 } },
  },
  {
    name: "TELIAX INC",
    carrier: "Teliax",
    state: "ID",
    zones: {
      North: { "local switching": 14216, "common trunk port": 1300, "tandem switching": 3964 },
      South: { "local switching": 16918, "common trunk port": 499, "tandem switching": 2469 },
    },
  },
];
const INTERSTATE = 700;

const centsAt = (minutes, rate, miles) => Math.round((minutes * rate * (miles || 1)) / 1e4);

function billOf(tariff, number, offices) {
  const zones = Object.keys(tariff.zones);
  const lines = offices.flatMap(({ minutes, miles, faults }, at) => {
    const [office, zone] = [`EXMP${tariff.state}A${"ABCD"[at]}DS0`, zones[at % zones.length]];
    return ["interstate", "intrastate"].flatMap((jurisdiction, side) =>
      Object.entries<number>(tariff.zones[zone]).map(([element, filed], index) => {
        const fault = side === 1 ? faults[index] : "none";
        const own = element === "transport facility" ? miles : 0;
        const rate = side === 0 ? INTERSTATE : fault === "rate" ? filed * 3 : filed;
        const quantity = minutes[side] + at;
        const billed = centsAt(quantity, rate, own) + (fault === "sum" ? 10_000 : 0);
        const expected = side === 1 ? centsAt(quantity, filed, own) : null;
        return {
          office,
          zone,
          jurisdiction,
          element,
          traffic: "originating",
          miles: own,
          quantity,
          rate,
          billed,
          expected,
        };
      }),
    );
  });
  return { ...tariff, number, account: `304 X00-${number.slice(-4)} 001`, lines };
}

const office = fc.record({
  minutes: fc.tuple(fc.integer({ min: 50_000, max: 400_000 }), fc.integer({ min: 400_100, max: 900_000 })),
  miles: fc.integer({ min: 2, max: 60 }),
  faults: fc.array(fc.constantFrom("none", "none", "none", "rate", "sum"), { minLength: 4, maxLength: 4 }),
});

export const inventedBill = (number) =>
  fc
    .tuple(fc.constantFrom(...TARIFFS), fc.array(office, { minLength: 2, maxLength: 3 }))
    .map(([tariff, offices]) => billOf(tariff, number, offices));

export const sumOf = (lines) => lines.reduce((sum, { billed }) => sum + billed, 0);
