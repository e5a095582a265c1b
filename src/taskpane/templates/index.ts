import { CATALOG } from "../../catalog/embedded";
import type { Monitor } from "../../values/pause";
import { ensureOwnRates } from "../own-rates/edit";
import type { TariffPick } from "../pick/pick";
import type { Workbook } from "../../workbook/workbook";
import { COMPARISON } from "./comparison";
import { ESTIMATE } from "./estimate";
import { INVOICE_CHECK } from "./invoice";
import { OUTAGES } from "./outages";
import { PVU } from "./pvu";
import type { Template } from "./template";

export const TEMPLATES: readonly Template[] = [INVOICE_CHECK, ESTIMATE, OUTAGES, PVU, COMPARISON];

/** Builds it on a new sheet, shows that, and gives its name. A template that rates minutes gets the own-rates table first. */
export async function addTemplate(
  workbook: Workbook,
  template: Template,
  pick: TariffPick,
  monitor?: Monitor,
): Promise<string> {
  const table = template.usesOwnRates ? await ensureOwnRates(workbook, pick) : undefined;
  const { start, finish, ...spec } = template.build({
    pick,
    book: { catalog: CATALOG, ownRates: table?.rates },
    ownRates: table?.reference,
    dates1904: await workbook.uses1904Dates(),
  });
  const sheet = await workbook.createSheet({ ...spec, name: template.title }, monitor);
  await finish?.(workbook, sheet);
  await workbook.select({ sheet, ...start });
  return sheet;
}
