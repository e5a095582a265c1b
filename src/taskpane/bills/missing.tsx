// What a check lacks before it can say much: facts that the bill leaves out, and the tariff of an unknown carrier.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Claim } from "../../disputes/claim";
import type { Review } from "../../review/review";
import { formatDay } from "../../values/calendar";
import { formatCents } from "../../values/money";
import { listOf } from "../../values/names";
import { STATES, stateName } from "../../values/states";
import { Button, Disclosure, Select, TextField } from "../components";
import { usePane } from "../context";
import { pairLabel, validPairs } from "../pick/pick";
import type { Fact } from "./check";
import { useDesk } from "./desk";
import type { OpenBills } from "./reviewing";

const FACT_NAMES: Readonly<Record<Fact, string>> = { carrier: "carrier", state: "state", date: "date of service" };
const STATE_CHOICES = STATES.names.map((value) => ({ value, label: stateName(value) }));

function FactsForm({ facts, given }: Pick<OpenBills, "given"> & { facts: readonly Fact[] }): JSX.Element {
  const { pick, book } = usePane();
  const { busy, checkAgain } = useDesk();
  const [typed, setTyped] = useState({
    carrier: pick?.carrier ?? "",
    state: pick?.state ?? "",
    date: pick ? formatDay(pick.date) : "",
    ...given,
  });
  const set = (fact: Fact) => (value: string) => setTyped({ ...typed, [fact]: value });
  const apply = (): void => checkAgain({ given: Object.fromEntries(facts.map((fact) => [fact, typed[fact]])) });
  const carriers = [...new Set(validPairs(book).map(({ carrier }) => carrier))];
  return (
    <>
      <div class="columns">
        {facts.includes("carrier") && (
          <TextField label="Billing carrier" value={typed.carrier} suggestions={carriers} onChange={set("carrier")} />
        )}
        {facts.includes("state") && (
          <Select label="State of service" value={typed.state} choices={STATE_CHOICES} onChange={set("state")} />
        )}
        {facts.includes("date") && (
          <TextField label="Date of service" type="date" value={typed.date} onChange={set("date")} />
        )}
      </div>
      <div class="row">
        <Button kind="primary" disabled={busy || facts.some((fact) => typed[fact].trim() === "")} onClick={apply}>
          Check with these
        </Button>
      </div>
    </>
  );
}

export function MissingFacts({ bills: { check, given = {} } }: { bills: OpenBills }): JSX.Element | null {
  const lacks = check?.lacks ?? [];
  const facts = (Object.keys(FACT_NAMES) as Fact[]).filter((fact) => lacks.includes(fact) || fact in given);
  if (facts.length === 0) return null;
  const form = <FactsForm facts={facts} given={given} />;
  if (lacks.length === 0)
    return <Disclosure summary={`Checked as you said: ${Object.values(given).join(", ")}`}>{form}</Disclosure>;
  return (
    <section class="card warning toned stack tight">
      <h2>
        The bill does not give its{" "}
        {listOf(
          lacks.map((fact) => FACT_NAMES[fact]),
          "or",
        )}
      </h2>
      <p>The rates depend on that. What you give here applies only to lines that do not say.</p>
      {form}
    </section>
  );
}

const unverifiedIn = ({ lines }: Claim): number =>
  lines.reduce((sum, { verdict, billed }) => sum + (verdict === "unverified" ? (billed ?? 0) : 0), 0);

export function UnknownCarriers({ review }: { review: Review }): JSX.Element {
  const { book, show } = usePane();
  const known = new Set(validPairs(book).map(pairLabel));
  const unknown = new Map<string, { bill: Claim["bill"]; amount: number }>();
  for (const claim of review.claims.filter(({ bill }) => !known.has(pairLabel(bill)))) {
    const label = pairLabel(claim.bill);
    unknown.set(label, { bill: claim.bill, amount: (unknown.get(label)?.amount ?? 0) + unverifiedIn(claim) });
  }
  return (
    <>
      {[...unknown].map(
        ([
          label,
          {
            bill: { carrier, state },
            amount,
          },
        ]) => (
          <section key={label} class="card stack tight">
            <h2>Next, add the tariff of {carrier}</h2>
            <p>
              Its {stateName(state)} rates are not on file, so {formatCents(amount)} was checked only for federal
              ceilings, arithmetic and repeats. Ratebook can read the rates from the tariff's PDF.
            </p>
            {book.ownRates?.meantBy(carrier) && (
              <p>
                Your own rates have {book.ownRates.meantBy(carrier)}. If that is the same carrier, write its name there
                as the bill does, and check again.
              </p>
            )}
            <div class="row">
              <Button
                label={`Import the tariff of ${label}`}
                onClick={() => show("import", { kind: "import", carrier, state })}
              >
                Import the tariff
              </Button>
            </div>
          </section>
        ),
      )}
    </>
  );
}
