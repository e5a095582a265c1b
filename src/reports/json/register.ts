// The register in the JSON. Programs rely on every key.
import type { Change, DisputeRow } from "../../disputes/register";
import { centsToText } from "../../values/money";
import { dayJson, type IsoDate, type Money, moneyJson } from "./values";

export interface ReportDispute {
  carrier: string;
  state: string;
  account: string | null;
  invoice: string;
  claimed: Money;
  credited: Money;
  open: Money;
  deadline: IsoDate | null;
  sent: IsoDate | null;
  status: string;
  /** What the tariff adds to a refund. */
  interest: Money | null;
  note: string;
}

export interface ReportChange {
  kind: Change["kind"];
  text: string;
  carrier: string;
  state: string;
  invoice: string;
}

export function disputeJson(dispute: DisputeRow): ReportDispute {
  const { carrier, state, account, invoice, claimed, credited, open, deadline, sent, status, interest, note } = dispute;
  return {
    ...{ carrier, state, account: account || null, invoice },
    ...{ claimed: centsToText(claimed), credited: centsToText(credited), open: centsToText(open) },
    ...{ deadline: dayJson(deadline), sent: dayJson(sent), status, interest: moneyJson(interest), note },
  };
}

export function changeJson({ kind, text, carrier, state, invoice }: Change): ReportChange {
  return { kind, text, carrier, state, invoice };
}
