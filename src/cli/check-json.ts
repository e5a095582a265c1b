import { once } from "node:events";
import type { InvoiceCheck } from "../audit/check";
import type { Reconciliation } from "../audit/usage/reconcile";
import { lineJson, summaryJson } from "../reports/json/invoice";

const LINES_IN_WRITE = 2_000;

/** A piece at a time, and no faster than the reader takes it: a million lines are never one string. */
export async function printJson(check: InvoiceCheck, usage: Reconciliation | undefined): Promise<void> {
  const { stdout } = process;
  stdout.write('{"lines":[');
  for (let start = 0; start < check.lines.length; start += LINES_IN_WRITE) {
    const piece = JSON.stringify(check.lines.slice(start, start + LINES_IN_WRITE).map(lineJson)).slice(1, -1);
    if (!stdout.write(start > 0 ? `,${piece}` : piece)) await once(stdout, "drain");
  }
  stdout.write(`],${JSON.stringify(summaryJson(check, usage)).slice(1)}\n`);
}
