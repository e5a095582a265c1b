import type { JSX } from "preact";
import type { Reconciliation, UsageFinding, UsageStatus } from "../../../audit/calls/reconcile";
import { capitalised, periodName, serviceName } from "../../../audit/invoice/summary";
import { type Decimal, formatNumber } from "../../../values/decimal";
import { type Attempt, RatebookError } from "../../../values/errors";
import { formatCents } from "../../../values/money";
import { countOf } from "../../../values/names";
import { formatPercent } from "../../../values/percent";
import { problemOf, readPoints, showShare } from "../../checks/service";
import { useSession } from "../../checks/session";
import { Badge, type Bar, BarChart, Checkbox, Disclosure, Message, TextField } from "../../components";
import type { MessageTone } from "../../components/message";
import { Figures, Notes, Paged, type Term } from "../checks/parts";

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

export function UsageHeadline({ compared: { findings, claim, tolerance } }: { compared: Reconciliation }): JSX.Element {
  const count = (tone: MessageTone): number => findings.filter(({ status }) => TONES[status] === tone).length;
  const covered = findings.filter(({ status }) => status !== "not covered").length;
  const of = `of ${countOf(covered, "compared charge")}`;
  const unproven = count("warning") > 0 ? ` The records cannot prove the excess on ${count("warning")} ${of}.` : "";
  const [tone, headline, detail] =
    claim > 0
      ? ["error", `${formatCents(claim)} above the records`, `On ${count("error")} ${of}, on top of any tariff errors.`]
      : covered === 0
        ? ["warning", "Nothing to compare", "The invoice bills no minutes or queries that these records cover."]
        : unproven || count("error") > 0
          ? ["warning", "Nothing to claim yet", ""]
          : ["success", "No excess billed", `Within a tolerance of ${formatPercent(tolerance)}.`];
  return (
    <div class={`card verdict ${tone}`}>
      <p class="headline">{headline}</p>
      <p>{detail + unproven}</p>
    </div>
  );
}

export function Comparison({ name, compared }: { name: string; compared: Attempt<Reconciliation> }): JSX.Element {
  const { form, update } = useSession();
  const change = (fields: Partial<typeof form>): void => update({ form: { ...form, ...fields } });
  const findings = compared instanceof RatebookError ? [] : compared.findings;
  const has = (status: UsageStatus): boolean => findings.some((finding) => finding.status === status);
  return (
    <section class="stack tight">
      <h2>Billed against measured</h2>
      <p class="caption">Invoice: {name}</p>
      <div class="columns">
        <TextField
          label="Tolerance, %"
          value={form.tolerance}
          problem={problemOf(readPoints(form.tolerance, "The tolerance"))}
          onChange={(tolerance) => change({ tolerance })}
        />
        <TextField
          label="PIU if a line has none, %"
          value={form.piu}
          placeholder="Carrier's favour"
          problem={problemOf(readPoints(form.piu, "The PIU"))}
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
