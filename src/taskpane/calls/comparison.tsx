import type { JSX } from "preact";
import { periodName, serviceName } from "../../audit/service-names";
import type { Reconciliation, UsageFinding } from "../../audit/usage/reconcile";
import { type Decimal, formatNumber } from "../../values/decimal";
import { formatCents } from "../../values/money";
import { capitalised, countOf, inTradeCase } from "../../values/names";
import { formatPercent } from "../../values/percent";
import { useOpenChecks } from "../checks/open-checks";
import { type HeadlineProps, Notes } from "../checks/parts";
import { Badge, type Bar, BarChart, Disclosure } from "../components";
import type { MessageTone } from "../components/message";
import { PercentField } from "./percent-field";

const MOST_PAIRS_DRAWN = 3;
const MOST_ROWS = 50;

const isCompared = ({ coverage }: UsageFinding): boolean =>
  coverage.extent === "full" || coverage.extent === "doubtful";
const isInDoubt = ({ isExcess, doubts, claim }: UsageFinding): boolean => isExcess && doubts.length > 0 && claim === 0;
const whole = (quantity: Decimal): string => formatNumber(quantity.toDecimalPlaces(0));
const nameOf = (finding: UsageFinding): string => capitalised(inTradeCase(serviceName(finding)));

function standingOf(finding: UsageFinding): [MessageTone, string] {
  if (!isCompared(finding)) return ["info", "not covered"];
  if (isInDoubt(finding)) return ["warning", "in doubt"];
  if (finding.outcome === "agrees") return ["success", "agrees"];
  return finding.outcome === "below records" ? ["info", "below records"] : ["error", finding.outcome];
}

/** Whether the records cover the bill comes before any figure. `isAsked`: a question on the doubts is still open. */
export function usageHeadline({ findings, gaps, claim, tolerance }: Reconciliation, isAsked: boolean): HeadlineProps {
  const compared = findings.filter(isCompared);
  if (findings.length === 0) {
    return { tone: "info", title: "Nothing to compare", detail: "The bill has no charges for minutes or queries." };
  }
  if (compared.length === 0) {
    const detail = `${gaps[0] ?? ""} Nothing is claimed. Add the missing records to compare the minutes.`;
    return { tone: "warning", title: "The records do not cover this bill", detail };
  }
  const of = `of ${countOf(compared.length, "compared charge")}`;
  const doubtful = isAsked ? compared.filter(isInDoubt) : [];
  const atStake = formatCents(doubtful.reduce((cents, { difference }) => cents + difference, 0));
  const doubt = doubtful[0]?.doubts[0]?.why;
  if (claim > 0) {
    const count = findings.filter((finding) => finding.claim > 0).length;
    const detail = `On ${count} ${of}, on top of any tariff errors.${doubt ? ` Another ${atStake} is in doubt.` : ""}`;
    return { tone: "error", title: `${formatCents(claim)} above the records`, detail };
  }
  if (doubt) {
    const detail = `${doubt} The bill is ${atStake} above the records. Nothing is claimed until you answer the question on the Bills tab.`;
    return { tone: "warning", title: "The records may not show every call", detail };
  }
  if (compared.some(({ isExcess }) => isExcess)) {
    return {
      tone: "info",
      title: "Nothing is claimed",
      detail: "The bill is above the records, and that adds nothing to your claim.",
    };
  }
  const detail = `On ${countOf(compared.length, "compared charge")}, with a tolerance of ${formatPercent(tolerance)}.`;
  return { tone: "success", title: "No excess billed", detail };
}

/** Elements on one route bill the same minutes, so they share a pair of bars. */
function barsOf(findings: readonly UsageFinding[]): Bar[] {
  const periods = new Set(findings.map(periodName));
  const pairs = new Map<string, UsageFinding>();
  for (const finding of findings.filter(isCompared)) {
    const { traffic, unit, month } = finding;
    const use = `${traffic === "8yy" ? "toll-free" : (traffic ?? "all")} ${unit}${periods.size > 1 ? `, ${month}` : ""}`;
    if (!pairs.has(use) && pairs.size < MOST_PAIRS_DRAWN) pairs.set(use, finding);
  }
  return [...pairs].flatMap(([use, finding]): Bar[] => [
    {
      label: `Billed ${use}`,
      value: finding.billed.toNumber(),
      text: whole(finding.billed),
      ...(finding.isExcess && { tone: standingOf(finding)[0] }),
    },
    { label: `Measured ${use}`, value: finding.measured.toNumber(), text: whole(finding.measured) },
  ]);
}

function Table({ findings }: { findings: readonly UsageFinding[] }): JSX.Element {
  const hasPeriods = new Set(findings.map(periodName)).size > 1;
  return (
    <table class="usage" aria-label="Billed against measured">
      <thead>
        <tr>
          <th>Charge</th>
          <th class="figure">Billed</th>
          <th class="figure">Measured</th>
          <th class="figure">Excess</th>
        </tr>
      </thead>
      <tbody>
        {findings.slice(0, MOST_ROWS).map((finding, at) => {
          const [tone, standing] = standingOf(finding);
          return (
            <tr key={at}>
              <td>
                {nameOf(finding)}
                {hasPeriods && `, ${finding.month}`} <Badge tone={tone}>{standing}</Badge>
              </td>
              <td class="figure">{whole(finding.billed)}</td>
              <td class="figure">{isCompared(finding) ? whole(finding.measured) : "–"}</td>
              <td class="figure">{finding.isExcess ? formatCents(finding.claim || finding.difference) : "–"}</td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

export function ComparisonTerms({ startsOpen }: { startsOpen: boolean }): JSX.Element {
  const { form, update } = useOpenChecks();
  const change = (fields: Partial<typeof form>): void => update({ form: { ...form, ...fields } });
  return (
    <Disclosure summary="Tolerance and PIU" startsOpen={startsOpen}>
      <div class="columns">
        <PercentField name="Tolerance" value={form.tolerance} onChange={(tolerance) => change({ tolerance })} />
        <PercentField
          name="PIU if a line has none"
          value={form.piu}
          blank="Carrier's favour"
          onChange={(piu) => change({ piu })}
        />
      </div>
    </Disclosure>
  );
}

export function Comparison({ name, usage }: { name: string; usage: Reconciliation }): JSX.Element | null {
  const findings = [...usage.findings].sort((one, other) => other.difference - one.difference);
  const [first] = findings;
  if (!first || !findings.some(isCompared)) return null;
  const period = new Set(findings.map(periodName)).size === 1 ? `, ${periodName(first)}` : "";
  const reasons = findings
    .slice(0, MOST_ROWS)
    .flatMap(({ reason, caveats, source }) => [reason, ...caveats, `Source: ${source}.`]);
  return (
    <section class="stack tight">
      <div>
        <h2>Billed against measured</h2>
        <p class="caption">
          {name}
          {period}
        </p>
      </div>
      <BarChart bars={barsOf(findings)} />
      <Table findings={findings} />
      {findings.length > MOST_ROWS && <p class="caption">The results sheet lists all {findings.length} charges.</p>}
      <Disclosure summary="Reasons and sources">
        <Notes notes={reasons} />
      </Disclosure>
    </section>
  );
}
