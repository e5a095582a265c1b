import type { InvoiceCheck } from "../audit/check";
import type { Assessment } from "../audit/finding";
import type { Reconciliation } from "../audit/usage/reconcile";
import type { Day } from "../values/calendar";
import type { Cents } from "../values/money";
import type { Claim } from "./claim";
import type { Change, Register } from "./register";

/** Checked bills, with all that follows from them. Every report is made from one. */
export interface Review extends Assessment {
  check: InvoiceCheck;
  today: Day;
  /** One for each invoice, clean ones too. */
  claims: Claim[];
  /** The sum of the claims. */
  toDispute: Cents;
  usage: Reconciliation | undefined;
  /** The register that was given, with these bills in it. */
  register: Register | undefined;
  /** Against the carriers' earlier bills in the register. */
  changes: Change[];
}
