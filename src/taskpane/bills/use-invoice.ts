// All that the Invoice screen can do.
import { useState } from "preact/hooks";
import type { InvoiceCheck } from "../../audit/check";
import type { CheckedLine } from "../../audit/line";
import { INVOICE_COLUMNS, type InvoiceField } from "../../bills/columns";
import { CATALOG } from "../../catalog/embedded";
import { type Review, reviewCheck } from "../../review/review";
import { today } from "../../values/clock";
import { badInput } from "../../values/errors";
import { type Monitor, stage } from "../../values/pause";
import { comparisonOptions, sidesOf } from "../calls/compare";
import { SAMPLE_INVOICE_SOURCE } from "../calls/sample";
import { type Corrections, type Meanings, type Memory, updateMemory, withLayout, withMeanings } from "../checks/memory";
import { type OpenChecks, useOpenChecks } from "../checks/open-checks";
import { showSheet } from "../checks/sheets";
import { isAsRead, type Source } from "../checks/source";
import { useEdits } from "../checks/use-edits";
import { type Action, type Outcome, useAction } from "../components";
import { usePane } from "../context";
import { openOwnRate } from "../own-rates/edit";
import { rowForLine } from "../own-rates/rows";
import { toLabel } from "../places";
import { type CheckedInvoice, checkSource, type InvoiceRequest, whyStale } from "./check";
import { type DraftedClaim, rowIn, saveReport, showVerdicts, writeClaims, writeResults } from "./results";

const CHECKING = "Checking the invoice…";
const WRITING = "Writing the results…";

export interface InvoiceWork {
  action: Action;
  invoice: CheckedInvoice | undefined;
  stale: string | undefined;
  /** For as long as they rest on what is shown. */
  claims: DraftedClaim[] | undefined;
  open: (find: () => Source | Promise<Source>) => void;
  openSample: () => void;
  close: () => void;
  checkAgain: (change?: Partial<InvoiceRequest>) => void;
  correct: (corrections: Corrections<InvoiceField>) => void;
  mean: (changes: Meanings) => void;
  showResults: () => void;
  saveReport: () => void;
  draftClaim: () => void;
  jump: (row: number) => void;
  enterRate: (line: CheckedLine) => void;
}

type Drafted = Pick<OpenChecks, "calls" | "form"> & { check: InvoiceCheck; claims: DraftedClaim[] };

export function useInvoice(): InvoiceWork {
  const pane = usePane();
  const { workbook } = pane;
  const { invoice, calls, form, update } = useOpenChecks();
  const action = useAction();
  const [drafted, setDrafted] = useState<Drafted>();
  const stale = invoice && whyStale(invoice, pane);
  useEdits(invoice?.sheet.area);

  async function check(request: InvoiceRequest, monitor: Monitor): Promise<CheckedInvoice> {
    const checked = await checkSource(pane, request, monitor);
    update({ invoice: checked });
    return checked;
  }

  /** Nothing is written from a check that is out of date. Not every change to cells is announced, so they are read again. */
  async function current(monitor: Monitor): Promise<[CheckedInvoice, InvoiceCheck]> {
    const isFresh = invoice && !stale && (await isAsRead(workbook, invoice.sheet, monitor));
    const fresh = isFresh ? invoice : invoice && (await check(invoice, monitor));
    if (!fresh?.check) throw badInput(fresh?.refusal ?? "Check an invoice first.");
    return [fresh, fresh.check];
  }

  async function resultsSheet(checked: CheckedInvoice, found: InvoiceCheck, monitor: Monitor): Promise<string> {
    const known = checked.resultsSheet;
    if (known !== undefined && (await workbook.sheets()).includes(known)) return known;
    const written = await writeResults(workbook, checked, found, monitor);
    update({ invoice: { ...checked, resultsSheet: written } });
    return written;
  }

  async function reviewOf(checked: CheckedInvoice, found: InvoiceCheck, monitor: Monitor): Promise<Review> {
    const sides = sidesOf(checked, calls);
    if (sides && calls?.isEdited)
      throw badInput("The call records' cells have changed. Count them again on the Calls tab.");
    const records = sides && { ...comparisonOptions(form), totals: sides[1] };
    return reviewCheck(CATALOG, found, { today: today(), calls: records }, stage(monitor, 0, 0.1));
  }

  /** Checks again, and remembers the change unless it is about the sample. */
  function amend(change: Partial<InvoiceRequest>, remember: (memory: Memory, checked: CheckedInvoice) => Memory): void {
    action.run(async (monitor): Promise<Outcome | undefined> => {
      const checked = invoice && (await check({ ...invoice, ...change }, monitor));
      if (!checked || checked.source.kind === "invented") return undefined;
      const failure = await updateMemory(workbook, "ratebook.invoice", (memory) => remember(memory, checked));
      return failure ? { tone: "warning", text: failure } : undefined;
    }, CHECKING);
  }

  const isDrafted = !stale && drafted?.check === invoice?.check && drafted?.calls === calls && drafted?.form === form;
  return {
    action,
    invoice,
    stale,
    claims: isDrafted ? drafted.claims : undefined,
    open: (find) =>
      action.run(async (monitor) => {
        await check({ source: await find() }, monitor);
      }, CHECKING),
    openSample: () =>
      action.run(async (monitor) => {
        const isOpen = invoice?.source === SAMPLE_INVOICE_SOURCE && !stale;
        const sample = isOpen ? invoice : await check({ source: SAMPLE_INVOICE_SOURCE }, monitor);
        if (sample.check) await showVerdicts(workbook, await resultsSheet(sample, sample.check, monitor), sample.check);
      }, CHECKING),
    close: () => {
      update({ invoice: undefined });
      action.dismiss();
    },
    checkAgain: (change) =>
      action.run(async (monitor) => {
        if (invoice) await check({ ...invoice, ...change }, monitor);
      }, CHECKING),
    correct: (corrections) =>
      amend({ corrections }, (memory, { view }) =>
        withLayout(memory, view.header, corrections, INVOICE_COLUMNS.fields),
      ),
    mean: (changes) =>
      amend({ meanings: withMeanings(invoice?.meanings ?? {}, changes) }, (memory) => ({
        ...memory,
        descriptions: withMeanings(memory.descriptions, changes),
      })),
    showResults: () =>
      action.run(async (monitor) => {
        const [checked, found] = await current(monitor);
        const sheet = await resultsSheet(checked, found, monitor);
        await showVerdicts(workbook, sheet, found);
        return `The results are on the sheet ${sheet}.`;
      }, WRITING),
    saveReport: () =>
      action.run(async (monitor) => {
        const [checked, found] = await current(monitor);
        return saveReport(workbook, await reviewOf(checked, found, monitor), monitor);
      }, "Writing the report…"),
    draftClaim: () =>
      action.run(async (monitor): Promise<Outcome | undefined> => {
        const [checked, found] = await current(monitor);
        const sheets = await workbook.sheets();
        const isWritten =
          isDrafted && drafted.check === found && drafted.claims.every(({ sheet }) => sheets.includes(sheet));
        const claims = isWritten
          ? drafted.claims
          : await writeClaims(workbook, await reviewOf(checked, found, monitor), monitor);
        if (!claims[0]) return { tone: "info", text: "The check found nothing to claim." };
        setDrafted({ check: found, calls, form, claims });
        await showSheet(workbook, claims[0].sheet);
        return undefined;
      }, "Drafting the claim…"),
    jump: (row) =>
      action.run(async (monitor) => {
        if (!invoice?.check) return;
        const place = invoice.sheet.area ?? (await resultsSheet(invoice, invoice.check, monitor));
        await workbook.select(rowIn(place, invoice.check, row));
      }, WRITING),
    enterRate: (line) =>
      action.run(async (): Promise<Outcome | undefined> => {
        const [wanted, { service }] = [rowForLine(line), line];
        if (!wanted || !service) return undefined;
        const cell = await openOwnRate(workbook, wanted, { ...service, date: service.from });
        return { tone: "info", text: `Enter the rate in ${toLabel(cell)} and its source beside it, then check again.` };
      }),
  };
}
