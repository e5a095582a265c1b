import { useEffect, useState } from "preact/hooks";
import type { InvoiceCheck } from "../../audit/check";
import type { Reconciliation } from "../../audit/usage/reconcile";
import type { CallTotals } from "../../calls/totals";
import { type Attempt, badInput } from "../../values/errors";
import { describeFailure } from "../failure";
import { compareUsage, type ComparisonForm, type Sides } from "./compare";

/** Follows the form as the user types. Undefined until these very two sides have been compared. */
export function useComparison(
  check: InvoiceCheck | undefined,
  totals: CallTotals,
  form: ComparisonForm,
): Attempt<Reconciliation> | undefined {
  const [last, setLast] = useState<{ sides: Sides; compared: Attempt<Reconciliation> }>();
  useEffect(() => {
    if (!check) return undefined;
    const [sides, controller]: [Sides, AbortController] = [[check, totals], new AbortController()];
    void compareUsage(sides, form, { signal: controller.signal })
      .catch((error: unknown) => badInput(describeFailure(error)))
      .then((compared) => {
        if (!controller.signal.aborted) setLast({ sides, compared });
      });
    return () => controller.abort();
  }, [check, totals, form]);
  return last && last.sides[0] === check && last.sides[1] === totals ? last.compared : undefined;
}
