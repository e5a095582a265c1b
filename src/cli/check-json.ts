import { once } from "node:events";
import type { Review } from "../disputes/outcome";
import { findingJson } from "../reports/json/claims";
import { lineJson, summaryJson } from "../reports/json/invoice";

const ITEMS_IN_WRITE = 2_000;

/** A piece at a time, and no faster than the reader takes it: a million lines are never one string. */
async function printList<Item>(key: string, items: readonly Item[], toJson: (item: Item) => unknown): Promise<void> {
  const { stdout } = process;
  stdout.write(`,"${key}":[`);
  for (let start = 0; start < items.length; start += ITEMS_IN_WRITE) {
    const piece = JSON.stringify(items.slice(start, start + ITEMS_IN_WRITE).map(toJson)).slice(1, -1);
    if (!stdout.write(start > 0 ? `,${piece}` : piece)) await once(stdout, "drain");
  }
  stdout.write("]");
}

export async function printJson(review: Review): Promise<void> {
  process.stdout.write(JSON.stringify(summaryJson(review)).slice(0, -1));
  await printList("findings", review.findings, findingJson);
  await printList("lines", review.check.lines, lineJson);
  process.stdout.write("}\n");
}
