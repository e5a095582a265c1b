// All that a clerk needs only now and then, each under a line of its own.
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { unsettledLines } from "../../reports/ranking";
import { warningsOn } from "../../reports/remarks";
import type { Review } from "../../review/review";
import { formatCents, toCents } from "../../values/money";
import { countOf } from "../../values/names";
import { parseNumber } from "../../values/numbers";
import { Paged } from "../checks/parts";
import { Button, Disclosure, Explained, TextField } from "../components";
import { KnownDescriptions } from "./descriptions";
import { useDesk } from "./desk";
import { MilesFold } from "./miles";
import { Reading } from "./reading";
import type { OpenBills } from "./reviewing";
import { Summary } from "./summary";
import { UnsettledLines } from "./unsettled";

const SAID_ABOVE = ["deadline passed", "deadline near", "pay in full"];
const LARGEST_MINIMUM = 1e9;

function Minimum({ minimum }: Pick<OpenBills, "minimum">): JSX.Element {
  const { busy, setMinimum } = useDesk();
  const [typed, setTyped] = useState(minimum > 0 ? formatCents(minimum) : "");
  const dollars = parseNumber(typed.trim() || 0);
  const cents = dollars?.gte(0) && dollars.lte(LARGEST_MINIMUM) ? toCents(dollars) : undefined;
  return (
    <TextField
      label="Leave out findings of less than"
      placeholder="$0.00"
      hint="It holds for every bill that you check in this workbook."
      problem={cents === undefined ? "Give an amount in dollars, such as 5.00." : undefined}
      value={typed}
      onChange={setTyped}
      after={
        <Button label="Set the minimum" disabled={busy || cents === undefined} onClick={() => setMinimum(cents ?? 0)}>
          Set
        </Button>
      }
    />
  );
}

function ReviewFolds({ review, minimum }: { review: Review; minimum: number }): JSX.Element {
  const unsettled = useMemo(() => unsettledLines(review.check), [review]);
  const claims = review.claims.map((claim) => ({
    ...claim,
    warnings: claim.warnings.filter(({ kind }) => !SAID_ABOVE.includes(kind)),
  }));
  const warnings = warningsOn({ ...review, claims });
  return (
    <>
      {warnings.length > 0 && (
        <Disclosure summary={`${countOf(warnings.length, "thing")} to know`}>
          <Paged noun="warnings" items={warnings} size={5}>
            {(text) => <Explained text={text} />}
          </Paged>
        </Disclosure>
      )}
      {unsettled.count > 0 && (
        <Disclosure summary={`${countOf(unsettled.count, "other line")} to look at`}>
          <UnsettledLines lines={unsettled.largest} />
        </Disclosure>
      )}
      <MilesFold check={review.check} />
      <Disclosure summary="From the tariff to the amount billed">
        <Summary totals={review.check.totals} />
        <p class="caption">The rates are those of catalog {review.check.catalogVersion}, and your own.</p>
      </Disclosure>
      <Disclosure summary={minimum > 0 ? `Your minimum is ${formatCents(minimum)}` : "Set a minimum"}>
        <Minimum minimum={minimum} />
      </Disclosure>
    </>
  );
}

export function Folds({ bills }: { bills: OpenBills }): JSX.Element {
  const { busy, showResults, saveReport } = useDesk();
  const { review, minimum, meanings, refusal } = bills;
  const known = Object.keys(meanings).length;
  const only = review?.claims.length === 1 ? review.claims[0] : undefined;
  return (
    <>
      <div class="flush folds">
        {review && <ReviewFolds review={review} minimum={minimum} />}
        <Disclosure key={refusal} summary="How it was read" startsOpen={refusal !== undefined}>
          <Reading bills={bills} />
        </Disclosure>
        {known > 0 && (
          <Disclosure summary={`Your meanings for ${countOf(known, "description")}`}>
            <KnownDescriptions meanings={meanings} />
          </Disclosure>
        )}
      </div>
      {review && (
        <div class="actions">
          {only && (
            <Button disabled={busy} onClick={() => showResults(only)}>
              Results sheet
            </Button>
          )}
          <Button disabled={busy} onClick={saveReport}>
            Report file
          </Button>
        </div>
      )}
    </>
  );
}
