import { periodName, serviceName } from "../audit/service-names";
import type { Reconciliation } from "../audit/usage/reconcile";
import { type Look, MONEY_FORMAT, type OutputSheet } from "../files/write/sheet";
import { SheetBuilder } from "../files/write/sheet-builder";
import { toDollars } from "../values/money";

const MONEY: Look = { numberFormat: MONEY_FORMAT };
const COUNT: Look = { numberFormat: "#,##0" };

export function usageSheet({ findings, claim }: Reconciliation): OutputSheet {
  const wrapped = { wrap: true };
  return new SheetBuilder("Call records", [18, 32, 25, 14, 14, 15, 13, 13, 80])
    .text("Billed against measured", "title")
    .table(
      [
        ["Carrier", wrapped],
        ["Charge", wrapped],
        ["Period", wrapped],
        ["Billed", COUNT],
        ["Measured", COUNT],
        ["Status", wrapped],
        ["Difference", MONEY],
        ["Claimed", MONEY],
        ["Reason", wrapped],
      ],
      findings.map((finding) => [
        `${finding.carrier} ${finding.state}`,
        serviceName(finding),
        periodName(finding),
        finding.billed.toNumber(),
        finding.measured.toNumber(),
        finding.status,
        toDollars(finding.difference),
        toDollars(finding.claim),
        [finding.reason, ...finding.caveats].join(" "),
      ]),
      ["Total", null, null, null, null, null, null, toDollars(claim)],
    ).sheet;
}
