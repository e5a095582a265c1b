import type { JSX } from "preact";
import { periodName, serviceName } from "../../audit/service-names";
import type { Reconciliation, UsageFinding, UsageStatus } from "../../audit/usage/reconcile";
import { type Decimal, formatNumber } from "../../values/decimal";
import { type Attempt, RatebookError } from "../../values/errors";
import { formatCents } from "../../values/money";
import { capitalised, countOf } from "../../values/names";
import { formatPercent } from "../../values/percent";
import { useOpenChecks } from "../checks/open-checks";
import { Figures, type HeadlineProps, Notes, Paged, type Term } from "../checks/parts";
import { Badge, type Bar, BarChart, Checkbox, Disclosure, Message } from "../components";
import type { MessageTone } from "../components/message";
import { showShare } from "./bill-form";
import { PercentField } from "./percent-field";

const TONES: Readonly<Record<UsageStatus, MessageTone>> = {
  agrees: "success",
  "below records": "info",
  inflated: "error",
  "wrong PIU": "error",
  "not covered": "info",
  "partly covered": "warning",
  "lower bound": "warning",
};

function Finding({ finding }: { finding: UsageFinding }): JSX.Element {
  const { status, unit, billed, measured, billedPiu, measuredPiu, difference, claim, rows, reason, source } = finding;
  const bar = (label: string, quantity: Decimal): Bar => {
    return { label, value: quantity.toNumber(), text: formatNumber(quantity.toDecimalPlaces(2)) };
  };
  const bars = [
    { ...bar(`Billed ${unit}`, billed), tone: claim > 0 ? ("error" as const) : undefined },
    bar(`Measured ${unit}`, measured),
  ];
  const terms: Term[] = [
    ...((billedPiu ?? measuredPiu)
      ? [
          { label: "PIU billed", figure: showShare(billedPiu) },
          { label: "PIU measured", figure: showShare(measuredPiu) },
        ]
      : []),
    { label: "Difference", note: claim > 0 ? "claimed" : "not claimed", figure: formatCents(difference) },
  ];
  const summary = (
    <span class="summary">
      <span class="spread">
        <strong>{capitalised(serviceName(finding))}</strong> <Badge tone={TONES[status]}>{status}</Badge>
      </span>{" "}
      <span class="caption">
        {periodName(finding)}, {rows.length > 1 && `${countOf(rows.length, "line")} from `}row {rows[0]}
      </span>
    </span>
  );
  return (
    <Disclosure summary={summary} startsOpen={TONES[status] === "error" || TONES[status] === "warning"}>
      {status !== "not covered" && (
        <>
          <BarChart bars={bars} />
          <Figures label={`${serviceName(finding)}, ${periodName(finding)}`} terms={terms} />
        </>
      )}
      <Notes notes={status === "not covered" ? [reason] : [reason, ...finding.caveats, `Source: ${source}.`]} />
    </Disclosure>
  );
}

export function usageHeadline({ findings, claim, tolerance }: Reconciliation): HeadlineProps {
  const count = (tone: MessageTone): number => findings.filter(({ status }) => TONES[status] === tone).length;
  const covered = findings.filter(({ status }) => status !== "not covered").length;
  const of = `of ${countOf(covered, "compared charge")}`;
  const unproven = count("warning") > 0 ? ` The records cannot prove the excess on ${count("warning")} ${of}.` : "";
  if (claim > 0) {
    const detail = `On ${count("error")} ${of}, on top of any tariff errors.${unproven}`;
    return { tone: "error", title: `${formatCents(claim)} above the records`, detail };
  }
  if (covered === 0) {
    return {
      tone: "warning",
      title: "Nothing to compare",
      detail: "The invoice bills no minutes or queries that these records cover.",
    };
  }
  if (unproven || count("error") > 0) {
    return {
      tone: "warning",
      title: "Nothing to claim yet",
      detail: unproven || "The excess adds no dollars to the invoice check's claim.",
    };
  }
  return {
    tone: "success",
    title: "No excess billed",
    detail: `On ${countOf(covered, "compared charge")}, with a tolerance of ${formatPercent(tolerance)}.`,
  };
}

export function Comparison({ name, compared }: { name: string; compared: Attempt<Reconciliation> }): JSX.Element {
  const { form, update } = useOpenChecks();
  const change = (fields: Partial<typeof form>): void => update({ form: { ...form, ...fields } });
  const findings = compared instanceof RatebookError ? [] : compared.findings;
  const has = (status: UsageStatus): boolean => findings.some((finding) => finding.status === status);
  return (
    <section class="stack tight">
      <h2>Billed against measured</h2>
      <p class="caption">Invoice: {name}</p>
      <div class="columns">
        <PercentField name="Tolerance" value={form.tolerance} onChange={(tolerance) => change({ tolerance })} />
        <PercentField
          name="PIU if a line has none"
          value={form.piu}
          blank="Carrier's favour"
          onChange={(piu) => change({ piu })}
        />
      </div>
      {(form.recordsComplete || has("partly covered")) && (
        <Checkbox
          label="The records hold every call, though they have gaps"
          checked={form.recordsComplete}
          onChange={(recordsComplete) => change({ recordsComplete })}
        />
      )}
      {(form.claimLowerBound || has("lower bound")) && (
        <Checkbox
          label="Claim even where the records give only a lower bound"
          checked={form.claimLowerBound}
          onChange={(claimLowerBound) => change({ claimLowerBound })}
        />
      )}
      {compared instanceof RatebookError && <Message tone="warning">Nothing was compared. {compared.message}</Message>}
      <Paged noun="compared charges" items={[...findings].sort((a, b) => b.claim - a.claim)}>
        {(finding) => <Finding key={[finding.rows[0], finding.status].join()} finding={finding} />}
      </Paged>
    </section>
  );
}
