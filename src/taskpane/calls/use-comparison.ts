import { useEffect, useState } from "preact/hooks";
import type { InvoiceCheck } from "../../audit/check";
import type { Reconciliation } from "../../audit/usage/reconcile";
import { isUsageQuestion } from "../../audit/usage/rule";
import type { CallTotals } from "../../calls/totals";
import { type Attempt, attempt, badInput, known } from "../../values/errors";
import { useOpenChecks } from "../checks/open-checks";
import { describeFailure } from "../failure";
import { compareUsage, comparisonOptions, type Sides } from "./compare";

interface Compared {
  /** Undefined until these very two sides have been compared. */
  compared: Attempt<Reconciliation> | undefined;
  /** Its doubts have not all been answered on the Bills screen. */
  isAsked: boolean;
}

/** Follows the form as the user types. The Bills screen's review is used where it is current, since it has the answers. */
export function useComparison(check: InvoiceCheck | undefined, totals: CallTotals): Compared {
  const { form, invoice } = useOpenChecks();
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
  const compared = last && last.sides[0] === check && last.sides[1] === totals ? last.compared : undefined;
  const { calls, review } = invoice ?? {};
  const terms = known(attempt(() => comparisonOptions(form)));
  const isSame = (name: "tolerance" | "piu"): boolean => String(calls?.[name]) === String(terms?.[name]);
  if (!check || calls?.totals !== totals || !review?.usage || !isSame("tolerance") || !isSame("piu"))
    return { compared, isAsked: true };
  return {
    compared: review.usage,
    isAsked: review.questions.some((question) => isUsageQuestion(question) && !question.answer),
  };
}
