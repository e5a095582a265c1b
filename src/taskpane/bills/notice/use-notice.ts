// One bill's notice: its form, and the ways out of the pane.
import { useMemo, useState } from "preact/hooks";
import type { Claim } from "../../../disputes/claim";
import { carrierDetails, markSent, type Register, settle, withCarrier } from "../../../disputes/register";
import { blanksOf, type Notice } from "../../../reports/notice/document";
import { draftNotice } from "../../../reports/notice/draft";
import { NOTICE_TYPES, noticeFile } from "../../../reports/notice/file";
import { noticeHtml } from "../../../reports/notice/html";
import { noticeText } from "../../../reports/notice/text";
import { countOf } from "../../../values/names";
import { useOpenChecks } from "../../checks/open-checks";
import type { Outcome } from "../../components";
import { usePane } from "../../context";
import { describeFailure } from "../../failure";
import { copyText, handOver } from "../../hand-over";
import { useRegister } from "../../register/use-register";
import { keyOfBill } from "../bill-key";
import { useDesk } from "../desk";
import type { ReviewedBills } from "../use-bills";
import type { NoticeForm } from "./form";

export interface NoticeWork {
  form: NoticeForm;
  change: (change: Partial<NoticeForm>) => void;
  notice: Notice;
  /** Each of these also stores what was typed. */
  save: (format: "docx" | "html") => void;
  copy: () => void;
  print: (printer: () => void) => void;
  leave: (next: () => void) => void;
  setSent: (isSent: boolean) => void;
}

export function useNotice(bills: ReviewedBills, claim: Claim): NoticeWork {
  const { workbook, book } = usePane();
  const { action, saveNotes } = useDesk();
  const { amendBills } = useOpenChecks();
  const { save: saveRegister } = useRegister(false);
  const { bill, date } = claim;
  const [noteKey, enclosuresKey] = [`${keyOfBill(bill)}|note`, `${keyOfBill(bill)}|enclosures`];
  const [typed, setTyped] = useState<Partial<NoticeForm>>({});
  const form = useMemo((): NoticeForm => {
    const { account, company, address, signer, contact, carrierAddress } = carrierDetails(bills.register, bill);
    const [note = "", enclosures = ""] = [bills.notes[noteKey], bills.notes[enclosuresKey]];
    return { account, company, address, signer, contact, carrierAddress, note, enclosures, ...typed };
  }, [bills.register, bills.notes, bill, typed]);
  const notice = useMemo(() => draftNotice(claim, { ...form, notes: bills.notes }), [claim, form]);

  async function changeRegister(change: (register: Register) => Register): Promise<void> {
    if (bills.isInvented) {
      amendBills(({ register }) => ({ register: settle(book.catalog, change(register), date) }));
      return;
    }
    const register = await saveRegister(change);
    amendBills(() => ({ register }));
  }

  async function remember(): Promise<void> {
    const { note, enclosures, ...details } = form;
    if ("note" in typed || "enclosures" in typed) await saveNotes({ [noteKey]: note, [enclosuresKey]: enclosures });
    if (Object.keys(details).some((name) => name in typed))
      await changeRegister((register) => withCarrier(register, bill, details));
  }

  /** The notice is in the user's hands by now, so a failure to remember is only a warning. */
  async function finish(said: string): Promise<Outcome | undefined> {
    const blanks = blanksOf(notice).length;
    const lost = await remember().then(
      () => "",
      (error: unknown) => `What you typed is not remembered. ${describeFailure(error)}`,
    );
    const unfilled = said && blanks > 0 ? `The notice has ${countOf(blanks, "marked blank")} to fill in.` : "";
    const text = [said, unfilled, lost].filter(Boolean).join(" ");
    return text ? { tone: unfilled || lost ? "warning" : "success", text } : undefined;
  }

  return {
    form,
    notice,
    change: (change) => setTyped((earlier) => ({ ...earlier, ...change })),
    save: (format) =>
      action.run(async () => {
        const content = await noticeFile([notice], format);
        return finish(
          await handOver(workbook, { name: `${notice.fileName}.${format}`, content, type: NOTICE_TYPES[format] }),
        );
      }),
    copy: () =>
      action.run(async () =>
        finish(await copyText({ text: noticeText(notice), html: noticeHtml([notice], { isPreview: true }) })),
      ),
    print: (printer) =>
      action.run(() => {
        printer();
        return finish("");
      }),
    leave: (next) => {
      action.run(() => finish(""));
      next();
    },
    setSent: (isSent) =>
      action.run(async () => {
        await changeRegister((register) => markSent(register, bill, isSent ? date : undefined));
        return finish("");
      }),
  };
}
