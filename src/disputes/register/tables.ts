// The register's tables. Their names and headings are the stored format: add to them, and never change them.
import { z } from "zod";
import type { Cell } from "../../values/cell";
import {
  choice,
  count,
  day,
  type Field,
  figure,
  money,
  name,
  optional,
  percent,
  rate,
  size,
  state,
  text,
  typedDay,
  yesOrNo,
} from "./fields";
import { POSTING_KINDS, type Rows, type Stored, type TableKey } from "./register";

export interface Column {
  key: string;
  heading: string;
  field: Field<unknown>;
}

export interface RegisterTable {
  key: TableKey;
  name: string;
  sheet: string;
  columns: readonly Column[];
  schema: z.ZodType;
}

type Columns<Row> = { [Key in Exclude<keyof Row, keyof Stored>]: readonly [heading: string, field: Field<Row[Key]>] };

function table<Key extends TableKey>(key: Key, sheet: string, fields: Columns<Rows[Key]>): RegisterTable {
  const entries = Object.entries<readonly [string, Field<unknown>]>(fields);
  const columns = entries.map(([each, [heading, field]]) => ({ key: each, heading, field }));
  const schema = z.object(Object.fromEntries(columns.map((column) => [column.key, column.field.schema])));
  return { key, name: `Ratebook${sheet}`, sheet, columns, schema };
}

const [anyMoney, anyDay, factor] = [optional(money), optional(day), optional(percent(1, "40%"))];
const moneyOrZero = { ...money, read: (cell: Cell) => money.read(cell) ?? 0 };
const PARTY = { carrier: ["Carrier", name(18)], state: ["State", state] } as const;
const BILL = { ...PARTY, account: ["Account", text(18)], invoice: ["Invoice", name(16)] } as const;

export const TABLES: readonly RegisterTable[] = [
  table("disputes", "Disputes", {
    ...BILL,
    claimed: ["Claimed", money],
    sent: ["Sent", optional(typedDay)],
    deadline: ["Deadline", anyDay],
    credited: ["Credited", moneyOrZero],
    open: ["Open", moneyOrZero],
    status: ["Status", text(14)],
    note: ["Note", text(32)],
    grounds: ["Grounds", text(32)],
    interest: ["Interest owed", anyMoney],
    found: ["Found by checks", anyMoney],
    matched: ["Credits on bills", anyMoney],
  }),
  table("bills", "Bills", {
    ...BILL,
    date: ["Invoice date", anyDay],
    due: ["Due", anyDay],
    deadline: ["Dispute by", anyDay],
    billed: ["Billed", money],
    paid: ["Paid", anyMoney],
    paidOn: ["Paid on", optional(typedDay)],
    previousBalance: ["Previous balance", anyMoney],
    piu: ["PIU", factor],
    pvu: ["PVU", factor],
    claimed: ["Claimed on its own", moneyOrZero],
    grounds: ["Grounds", text(32)],
    unverified: ["Unverified", moneyOrZero],
    fingerprint: ["Fingerprint", text(14)],
  }),
  table("charges", "Charges", {
    ...BILL,
    line: ["Line", optional(figure)],
    office: ["Office", text(15)],
    circuit: ["Circuit", text(14)],
    description: ["Description", text(30)],
    element: ["Element", text(24)],
    traffic: ["Traffic", text(12)],
    jurisdiction: ["Jurisdiction", text(12)],
    zone: ["Zone", text(10)],
    from: ["From", anyDay],
    to: ["To", anyDay],
    quantity: ["Quantity", optional(figure)],
    miles: ["Miles", optional(figure)],
    piu: ["PIU", factor],
    pvu: ["PVU", factor],
    bip: ["BIP", factor],
    rate: ["Rate", optional(rate)],
    amount: ["Amount", money],
    claimed: ["Claimed", anyMoney],
    proved: ["Billed before", anyMoney],
    billedOn: ["Earlier invoice", text(16)],
    leftOut: ["Left out", yesOrNo],
  }),
  table("postings", "Credits", {
    ...BILL,
    line: ["Line", optional(figure)],
    kind: ["Kind", choice(POSTING_KINDS, { refund: "credit" })],
    date: ["Date", anyDay],
    description: ["Description", text(40)],
    amount: ["Amount", size],
    refersTo: ["For invoice", text(16)],
    appliedTo: ["Applied to", text(24)],
    claimed: ["Claimed", anyMoney],
    proved: ["Fee not owed", anyMoney],
    leftOut: ["Left out", yesOrNo],
  }),
  table("carriers", "Carriers", {
    ...PARTY,
    account: ["Account", text(14)],
    carrierAddress: ["Address for disputes", text(32)],
    company: ["Your company", text(22)],
    address: ["Your address", text(32)],
    signer: ["Your name and title", text(24)],
    contact: ["Your phone and email", text(28)],
    daysToPay: ["Days to pay", optional(count)],
    daysToDispute: ["Days to dispute", optional(count)],
    lateFeeRate: ["Late fee a month", optional(percent(0.1, "1.5%"))],
    piuReported: ["PIU last reported", optional(typedDay)],
    pvuReported: ["PVU last reported", optional(typedDay)],
  }),
  table("answers", "Answers", {
    ...PARTY,
    invoice: ["Only for invoice", text(16)],
    question: ["Question", text(70)],
    answer: ["Answer", text(16)],
    id: ["Question ID", name(30)],
  }),
  // It is written last, so that its presence vouches for the others.
  table("summary", "Register", {
    claimed: ["Claimed", anyMoney],
    recovered: ["Recovered", anyMoney],
    open: ["Open", anyMoney],
    format: ["Format version", count],
  }),
];
