// What the open bills put into the workbook, or hand to the user.
import type { CheckedLine } from "../../audit/line";
import type { Claim } from "../../disputes/claim";
import { recordBills } from "../../disputes/register";
import { sheetsAsRead } from "../../files/as-read";
import { CLAIMED_COLUMN } from "../../reports/line-list";
import { reportSheets } from "../../reports/report";
import { fileNameOf } from "../../reports/summary";
import { badInput } from "../../values/errors";
import { countOf } from "../../values/names";
import { type Monitor, stage } from "../../values/pause";
import { useOpenChecks } from "../checks/open-checks";
import { addSheet, showSheet } from "../checks/sheets";
import type { Outcome } from "../components";
import { usePane } from "../context";
import { handOver } from "../hand-over";
import { openOwnRate } from "../own-rates/edit";
import { rowForLine } from "../own-rates/rows";
import { inviteRate } from "../rates/invite-rate";
import { useRegister } from "../register/use-register";
import { keyOfBill } from "./bill-key";
import { keptText, writeBillSheet } from "./bill-sheets";
import { cellsOf, filesOf } from "./inputs";
import { checkSample, type SampleName } from "./reviewing";
import { changeStored, type Stored, withNotes } from "./stored";
import type { BillsWork, ReviewedBills } from "./use-bills";

export interface BillOutputs {
  openSample: (name: SampleName) => void;
  /** Enters the samples in a register that has no bill of the user's. */
  recordSamples: () => void;
  showResults: (claim: Claim) => void;
  /** Selects the line's row on its bill's results sheet. */
  showLine: (line: CheckedLine) => void;
  /** Selects the line where it stands, if the bill is in this workbook. */
  showCells: ((line: CheckedLine) => void) | undefined;
  showAsRead: () => void;
  saveReport: () => void;
  enterRate: (line: CheckedLine) => void;
  saveNotes: (changes: Stored["notes"]) => Promise<void>;
}

const WRITING = "Writing the results…";
/** A workbook with more tabs than this is no help to anyone. */
const MOST_SHEETS = 60;

export function useOutputs({ action, bills, stale, current }: BillsWork): BillOutputs {
  const pane = usePane();
  const { workbook } = pane;
  const { update, amendBills } = useOpenChecks();
  const register = useRegister(false);
  const cells = bills && cellsOf(bills.inputs)?.area;

  async function show(
    { review }: ReviewedBills,
    claim: Claim,
    line: CheckedLine | undefined,
    monitor: Monitor,
  ): Promise<Outcome | undefined> {
    const written = await writeBillSheet(workbook, review, claim, monitor);
    const { name: sheet, rowOf } = written;
    await showSheet(workbook, sheet);
    // From the charge to its reason, which stands after the amount.
    if (line) await workbook.select({ sheet, row: rowOf(line), column: 0, rows: 1, columns: CLAIMED_COLUMN + 2 });
    const text = keptText(written);
    return text ? { tone: "info", text } : undefined;
  }

  /** A check that is out of date is made again, and then has new claims and lines in the places of the old. */
  function showIn(old: Claim | undefined, line?: CheckedLine): void {
    action.run(async (monitor) => {
      const open = bills?.review && !stale && !cells ? { ...bills, review: bills.review } : await current(monitor);
      const claim = old && open.review.claims.find(({ bill }) => keyOfBill(bill) === keyOfBill(old.bill));
      if (!claim) throw badInput("This line belongs to no invoice, so it is only in the report file.");
      const isSame = ({ origin: { file, sheet, page }, row, column }: CheckedLine): boolean =>
        row === line?.row &&
        column === line.column &&
        file === line.origin.file &&
        sheet === line.origin.sheet &&
        page === line.origin.page;
      return show(open, claim, line && claim.lines.find(isSame), monitor);
    }, WRITING);
  }

  return {
    openSample: (name) =>
      action.run(async (monitor) => {
        const sample = await checkSample(pane, name, monitor);
        update({ invoice: sample });
        const { review } = sample;
        const claim = review?.claims.find(({ total }) => total > 0);
        return review && claim && show({ ...sample, review }, claim, undefined, {});
      }, "Checking the samples…"),
    recordSamples: () =>
      action.run(async (monitor) => {
        const { review } = await current(monitor);
        const numbers = review.claims.map(({ bill }) => bill.number);
        await register.save((now) => {
          if (now.bills.every(({ invoice }) => numbers.includes(invoice)))
            return recordBills(pane.book.catalog, now, review);
          throw badInput(
            "This workbook's register has other bills, so the invented ones stay out of it. Try them in a new workbook.",
          );
        });
        pane.show("register");
      }),
    showResults: (claim) => showIn(claim),
    showLine: (line) =>
      showIn(
        bills?.review?.claims.find(({ bill, lines }) => (line.bill ? bill === line.bill : lines.includes(line))),
        line,
      ),
    showCells: cells && (({ row }) => action.run(() => workbook.select({ ...cells, row: row - 1, rows: 1 }))),
    showAsRead: () =>
      action.run(async (monitor) => {
        const sheets = sheetsAsRead(filesOf(bills?.inputs ?? []).flatMap(({ read }) => read ?? []));
        if (sheets.length > MOST_SHEETS) {
          const { writeXlsx } = await import("../../files/write");
          return handOver(workbook, { name: "Bills as read.xlsx", content: await writeXlsx(sheets, monitor) });
        }
        const names: string[] = [];
        for (const [at, sheet] of sheets.entries()) {
          names.push(await addSheet(workbook, sheet, stage(monitor, at / sheets.length, (at + 1) / sheets.length)));
        }
        if (names[0]) await showSheet(workbook, names[0]);
        return `What was read is on ${countOf(names.length, "new sheet")}. You can correct it there, and check it with Use selection.`;
      }, WRITING),
    saveReport: () =>
      action.run(async (monitor) => {
        const [{ review }, { writeXlsx }] = [await current(stage(monitor, 0, 0.1)), await import("../../files/write")];
        const content = await writeXlsx(reportSheets(review), stage(monitor, 0.1, 1));
        return handOver(workbook, { name: `${fileNameOf("Check", review.check.bills)}.xlsx`, content });
      }, "Writing the report…"),
    enterRate: (line) =>
      action.run(async (): Promise<Outcome | undefined> => {
        const [wanted, { service }] = [rowForLine(line), line];
        if (!wanted || !service) return undefined;
        const cell = await openOwnRate(workbook, wanted, { ...service, date: service.from });
        return {
          tone: "info",
          text: `${await inviteRate(workbook, cell)} Give its source beside it, then check again.`,
        };
      }),
    saveNotes: async (changes) => {
      amendBills(({ notes }) => ({ notes: withNotes(notes, changes) }));
      if (!bills?.isInvented) await changeStored(workbook, ({ notes }) => ({ notes: withNotes(notes, changes) }));
    },
  };
}
