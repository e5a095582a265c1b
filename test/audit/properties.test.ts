// Bills generated from the catalog's data files, priced here with decimal.js and none of the product's rules.
import Decimal from "decimal.js";
import fc from "fast-check";
import { ELEMENTS, isPerMile, isPerMinute } from "../../src/catalog/elements";
import { CATALOG } from "../../src/catalog/embedded";
import { assess } from "./support";

const HEADER =
  "Carrier,State,Invoice,Invoice Date,From,To,End Office,Description,Traffic,Zone,Miles,BIP,Quantity,PIU,Rate,Amount".split(
    ",",
  );
const DAY = "2024-03-01";
const RUNS = { numRuns: 150 };

/** Every price in force that no federal rule touches, with each name that it may be billed under. */
const KINDS = CATALOG.data.tariffs.flatMap(({ carrier, state, rates }) =>
  rates
    .filter(
      ({ price, from, to = "9999", traffic }) =>
        Number(price) > 0 && from <= DAY && DAY <= to && (!traffic || traffic.includes("originating")),
    )
    .filter(({ element, price }) => element !== "8yy query" || Number(price) <= 0.0002)
    .map((rate) => ({
      carrier,
      state,
      ...rate,
      names: [rate.element, ...(rate.wording ? [rate.wording] : []), ...ELEMENTS[rate.element].aliases],
    })),
);

const charge = fc
  .record({
    kind: fc.constantFrom(...KINDS),
    name: fc.nat(),
    units: fc.integer({ min: 1, max: 900 }),
    miles: fc.integer({ min: 1, max: 40 }),
    piu: fc.constantFrom(0, 35, 50),
    bip: fc.constantFrom(100, 40),
    showsRate: fc.boolean(),
  })
  .map(({ kind, name, units, miles, piu, bip, showsRate }) => {
    const { over = 0, to = 60 } = kind.miles ?? {};
    const isUsage = Number(kind.price) < 0.1;
    return {
      ...kind,
      description: kind.names[name % kind.names.length],
      quantity: isUsage ? 100_000 + units * 997 : 1 + (units % 3),
      distance: kind.miles || isPerMile(kind.element) ? over + 1 + (miles % (to - over)) : null,
      piu: isPerMinute(kind.element) ? piu : 0,
      bip,
      showsRate,
    };
  });

function centsOf({ element, quantity, piu, distance, bip }, rate) {
  const mileage = isPerMile(element) ? new Decimal(distance).times(bip).div(100) : 1;
  return new Decimal(rate)
    .times(quantity)
    .times(100 - piu)
    .times(mileage)
    .toDecimalPlaces(0, Decimal.ROUND_HALF_UP)
    .toNumber();
}

function rowOf(line, at, rate = line.price, extra = 0) {
  const { carrier, state, description, element, zone = null, distance, bip, quantity, piu, showsRate } = line;
  const figures = [
    distance,
    `${bip}%`,
    quantity,
    `${piu}%`,
    showsRate ? Number(rate) : null,
    (centsOf(line, rate) + extra) / 100,
  ];
  return [
    carrier,
    state,
    "EX-1",
    "2024-04-05",
    DAY,
    "2024-03-31",
    `OFFICE${at}`,
    description,
    isPerMinute(element) ? "Originating" : null,
    zone,
    ...figures,
  ];
}

const bill = fc.array(charge, { minLength: 1, maxLength: 6 });
const sum = (amounts: number[]) => amounts.reduce((a, b) => a + b, 0);

test("a correct bill draws no claim and no question, under any wording", async () => {
  const property = fc.asyncProperty(bill, async (lines) => {
    const { findings, questions, check } = await assess([HEADER, ...lines.map((line, at) => rowOf(line, at))]);
    expect([findings, questions]).toEqual([[], []]);
    expect(check.lines.map(({ verdict }) => verdict)).toEqual(lines.map(() => "ok"));
  });
  await fc.assert(property, RUNS);
});

test("one error draws exactly its amount", async () => {
  // A tariff lets the carrier add its costs to these, so an excess on them is asked about.
  const isFixed = ({ element }) => element !== "expedite" && element !== "returned check";
  const error = fc.constantFrom("rate", "amount", "repeat");
  const property = fc.asyncProperty(bill, charge.filter(isFixed), error, async (lines, line, kind) => {
    const wrong = { ...line, description: line.element, showsRate: true };
    const rate = kind === "rate" ? new Decimal(line.price).times(1.25) : line.price;
    const rows = [rowOf(wrong, "X", rate, kind === "amount" ? 37 : 0)];
    fc.pre(kind !== "repeat" || Number(line.price) < 0.1);
    const due = { rate: centsOf(line, rate) - centsOf(line, line.price), amount: 37, repeat: centsOf(line, rate) }[
      kind
    ];
    const all = [...lines.map((each, at) => rowOf(each, at)), ...rows, ...(kind === "repeat" ? rows : [])];
    const { claimed, check, open } = await assess([HEADER, ...all]);
    expect([claimed, check.lines.at(-1).claimed, open]).toEqual([due, due, []]);
  });
  await fc.assert(property, RUNS);
});

test("no dollar is claimed or asked about twice, or beyond what was billed, whatever the lines and the answers", async () => {
  const mischief = fc.record({
    times: fc.constantFrom(1, 1, 1.5, 3, -1, -0.4),
    traffic: fc.constantFrom("Originating", "Terminating", "8YY", null),
    prefix: fc.constantFrom("", "", "Interstate ", "VoIP "),
    carrier: fc.constantFrom(undefined, undefined, "Example Tel", "Intrado"),
    copies: fc.constantFrom(1, 1, 2),
    blank: fc.constantFrom("Zone", "Miles", "Rate", "PIU", "Invoice"),
  });
  const messy = fc.array(fc.tuple(charge, mischief), { minLength: 1, maxLength: 8 });
  const property = fc.asyncProperty(messy, fc.array(fc.nat(), { minLength: 1 }), async (lines, picks) => {
    const rows = lines.flatMap(([line, { times, traffic, prefix, carrier, copies, blank }]) => {
      const row = Object.fromEntries(rowOf(line, 0).map((cell, at) => [HEADER[at], cell]));
      const changes = {
        Amount: Math.round(row.Amount * times * 100) / 100,
        Traffic: traffic,
        Description: prefix + row.Description,
        Carrier: carrier ?? row.Carrier,
      };
      return Array(copies).fill(HEADER.map((name) => ({ ...row, ...changes, [blank]: null })[name]));
    });
    const first = await assess([HEADER, ...rows]);
    const answers = Object.fromEntries(
      first.open.map(({ id, choices }, at) => [id, choices[picks[at % picks.length] % choices.length].value]),
    );
    for (const options of [{}, { answers }]) {
      const { check, claimed, open, findings } = await first.again(options);
      for (const line of check.lines) expect(line.claimed).toBeLessThanOrEqual(Math.max(0, line.billed));
      expect(sum(check.lines.map((line) => line.claimed))).toBe(claimed);
      expect(claimed).toBeGreaterThanOrEqual(first.claimed);
      expect(claimed + sum(open.map(({ amount }) => amount))).toBeLessThanOrEqual(
        sum(check.lines.map(({ billed }) => Math.max(0, billed))),
      );
      expect(new Set(findings.map(({ key }) => key)).size).toBe(findings.length);
      expect(findings.filter(({ amount, reason, source }) => !(amount > 0 && reason && source))).toEqual([]);
    }
  });
  await fc.assert(property, RUNS);
});
