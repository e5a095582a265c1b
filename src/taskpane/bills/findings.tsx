import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { InvoiceCheck } from "../../audit/check";
import { type CheckedLine, FLAGS, type Verdict, VERDICTS } from "../../audit/line";
import { serviceName } from "../../audit/service-names";
import { ALL, largestFindings, MOST_LISTED } from "../../reports/ranking";
import { formatNumber } from "../../values/decimal";
import { formatCents } from "../../values/money";
import { capitalised } from "../../values/names";
import { Paged } from "../checks/parts";
import { Badge, Button, type Choice, Select } from "../components";
import type { MessageTone } from "../components/message";

const TONES: Partial<Record<Verdict, MessageTone>> = {
  overbilled: "error",
  "not in tariff": "error",
  unverified: "warning",
  unreadable: "warning",
};

interface Handlers {
  onJump: (row: number) => void;
  onAddRate: (line: CheckedLine) => void;
}

function kindsIn({ totals: { attention, byVerdict, byFlag } }: InvoiceCheck): Choice<string>[] {
  const verdicts = VERDICTS.filter((verdict) => verdict !== "ok" && verdict !== "skipped");
  const counts = [
    [ALL, attention] as const,
    ...verdicts.map((verdict) => [verdict, byVerdict[verdict].lines] as const),
    ...FLAGS.map((flag) => [flag, byFlag[flag].lines] as const),
  ];
  return counts
    .filter(([, lines]) => lines > 0)
    .map(([value, lines]) => ({ value, label: `${capitalised(value)} (${formatNumber(lines)})` }));
}

function Finding({ line, onJump, onAddRate }: Handlers & { line: CheckedLine }): JSX.Element {
  const { row, verdict, flags, billed, expected, variance, service, reason, source, ownRatesRow } = line;
  const amounts = [
    billed !== null && `Billed ${formatCents(billed)}`,
    expected !== null && `expected ${formatCents(expected)}`,
  ].filter(Boolean);
  return (
    <>
      <div class="spread">
        <p class="outdent badges">
          <Button kind="subtle" label={`Go to row ${row}`} onClick={() => onJump(row)}>
            Row {row}
          </Button>
          {verdict !== "ok" && <Badge tone={TONES[verdict] ?? "info"}>{verdict}</Badge>}
          {flags.map((flag) => (
            <Badge key={flag} tone="warning">
              {flag}
            </Badge>
          ))}
        </p>
        {variance ? <strong class="figure">{(variance > 0 ? "+" : "") + formatCents(variance)}</strong> : null}
      </div>
      {service && <h3>{capitalised(serviceName(service))}</h3>}
      <p>{reason}</p>
      <p class="caption">{[amounts.join(", "), source].filter(Boolean).join(". ")}</p>
      {ownRatesRow && (
        <p>
          <Button label={`Enter the rate for row ${row}`} onClick={() => onAddRate(line)}>
            Enter the rate
          </Button>
        </p>
      )}
    </>
  );
}

export function Findings({ check, ...handlers }: Handlers & { check: InvoiceCheck }): JSX.Element {
  const [wanted, setKind] = useState(ALL);
  const kinds = kindsIn(check);
  const kind = kinds.some(({ value }) => value === wanted) ? wanted : ALL;
  const findings = useMemo(() => largestFindings(check, kind), [check, kind]);
  return (
    <section class="stack tight">
      <h2>Findings</h2>
      <Select label="Show, the largest first" value={kind} choices={kinds} onChange={setKind} />
      <Paged key={kind} noun="findings" items={findings} size={20}>
        {(line) => <Finding line={line} {...handlers} />}
      </Paged>
      {findings.length === MOST_LISTED && (
        <p class="caption">
          The list ends at the largest {formatNumber(MOST_LISTED)}. The results sheet has every line.
        </p>
      )}
    </section>
  );
}

export function WrongTotals({ check, onJump }: Pick<Handlers, "onJump"> & { check: InvoiceCheck }): JSX.Element {
  return (
    <section class="stack snug">
      <h2>Totals that do not add up</h2>
      <Paged noun="stated totals" items={check.totalMismatches} size={3}>
        {({ row, label, reason }) => (
          <>
            <p class="outdent">
              <Button kind="subtle" label={`Go to row ${row}`} onClick={() => onJump(row)}>
                Row {row}
              </Button>
              {label}
            </p>
            <p>{reason}</p>
          </>
        )}
      </Paged>
    </section>
  );
}
