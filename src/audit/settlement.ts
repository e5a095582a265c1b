// Shares each line's dollars out among the objections to it: the proved ones first, so that no dollar counts twice.
import type { Service } from "../bills/entry";
import { memoize } from "../values/memoize";
import type { Cents } from "../values/money";
import { eachIndex, type Work } from "../values/work";
import type { Charges } from "./charges";
import { ACCEPT, CLAIM, type Finding, type Question } from "./finding";
import { GROUND_NAMES } from "./grounds";
import type { Bill, CheckedLine } from "./line";
import type { Doubt, Inquiry, Objection } from "./rule";
import { periodName, serviceName } from "./service-names";

const NO_CAVEATS: readonly string[] = [];
const serviceKey = memoize((service: Service) => `${serviceName(service)}|${periodName(service)}`);

interface Asked {
  doubt: Doubt;
  answer: string | undefined;
  amount: Cents;
  bills: Set<Bill>;
  lines: Set<CheckedLine>;
}

export class Settlement {
  /** The invoices with dollars claimed or in question. */
  readonly disputedBills = new Set<Bill>();
  private readonly found = new Map(GROUND_NAMES.map((ground) => [ground, [] as Finding[]]));
  private readonly asked = new Map<string, Asked>();
  private readonly waiting = new Set<Bill>();
  private readonly left = new Map<CheckedLine, Cents>();
  private readonly keys = new Map<string, number>();

  constructor(
    private readonly charges: Charges,
    private readonly isLeftOut: ((finding: Finding) => boolean) | undefined,
  ) {}

  *settling(objections: readonly Objection[], shares: readonly [number, number]): Work<void> {
    const turns: Objection[][] = [[], [], [], [], []];
    for (const objection of objections) turns[this.turnOf(objection)]?.push(objection);
    const ordered = turns.flat();
    yield* eachIndex([0, ordered.length], shares, (at) => this.settle(ordered[at] as Objection));
  }

  inquire({ doubt, bill, lines, amount = 0 }: Inquiry): void {
    this.ask(doubt, bill, lines, amount);
  }

  get findings(): Finding[] {
    return [...this.found.values()].flat();
  }

  get questions(): Question[] {
    const questions = [...this.asked.values()].map(({ doubt, answer, amount, bills, lines }): Question => {
      const { id, text, choices, takes, isLasting } = doubt;
      const [{ carrier, state }] = [...bills] as [Bill];
      return {
        id,
        text,
        amount,
        choices,
        takes,
        isLasting,
        answer,
        carrier,
        state,
        bills: [...bills],
        lines: [...lines],
      };
    });
    const rank = ({ answer }: Question): number => (answer === undefined ? 0 : 1);
    return questions.sort((a, b) => rank(a) - rank(b) || b.amount - a.amount);
  }

  /** Proved, upheld by an answer, accepted, open, and asked last. */
  private turnOf({ doubt }: Objection): number {
    if (!doubt) return 0;
    const answer = this.charges.answerTo(doubt);
    if (answer !== undefined) return answer === ACCEPT ? 2 : 1;
    return doubt.isAskedLast ? 4 : 3;
  }

  private leftOn(line: CheckedLine): Cents {
    return this.left.get(line) ?? Math.max(0, this.charges.netOf(line).billed ?? 0);
  }

  private settle(objection: Objection): void {
    const { doubt, bill } = objection;
    const answer = doubt && this.charges.answerTo(doubt);
    const isOpen = doubt !== undefined && answer === undefined;
    if (isOpen && doubt.isAskedLast && this.waiting.has(bill)) return;
    const lines = objection.lines.map(this.charges.printedOf);
    const left = lines.reduce((sum, line) => sum + this.leftOn(line), 0);
    // A total's excess is in no line's amount.
    const most = lines.every(({ billed }) => billed === null) ? Infinity : left;
    const amount = Math.max(
      0,
      "due" in objection ? left - Math.max(0, objection.due) : Math.min(most, objection.excess),
    );
    const isFact = answer !== undefined && answer !== CLAIM && answer !== ACCEPT;
    if (doubt && (amount > 0 || isFact)) this.ask(doubt, bill, lines, amount);
    if (amount === 0 || answer === ACCEPT) return;
    this.disputedBills.add(bill);
    if (isOpen && !doubt.isAskedLast) this.waiting.add(bill);
    const finding = isOpen ? undefined : this.find(objection, lines, amount);
    this.take(lines, amount, left, finding !== undefined && !finding.isLeftOut);
  }

  /** From each line in proportion to what it has left. */
  private take(lines: readonly CheckedLine[], amount: Cents, left: Cents, isClaimed: boolean): void {
    for (const line of lines) {
      const own = this.leftOn(line);
      const part = left > 0 ? Math.min(own, Math.round(amount * (own / left))) : amount;
      [amount, left] = [amount - part, left - own];
      this.left.set(line, Math.max(0, own - part));
      if (isClaimed) line.claimed += part;
    }
  }

  private find(objection: Objection, lines: readonly CheckedLine[], amount: Cents): Finding {
    const { ground, bill, reason, source, lacks, caveats = NO_CAVEATS, doubt } = objection;
    const { service, description = "", office = "", circuit = "" } = lines[0] ?? {};
    const name = [bill.carrier, bill.state, bill.account, bill.reference, ground, doubt?.id ?? "", office, circuit]
      .concat(service ? serviceKey(service) : description)
      .join("|");
    const place = (this.keys.get(name) ?? 0) + 1;
    this.keys.set(name, place);
    const isNet = lines.some((line) => this.charges.netOf(line) !== line);
    const finding = {
      key: `${name}|${place}`,
      ground,
      bill,
      lines,
      amount,
      reason: isNet ? `${reason} The invoice's own credit for this charge is taken into account.` : reason,
      source,
      lacks,
      caveats,
      question: doubt?.id,
      isLeftOut: false,
    };
    finding.isLeftOut = this.isLeftOut?.(finding) ?? false;
    this.found.get(ground)?.push(finding);
    return finding;
  }

  private ask(doubt: Doubt, bill: Bill, lines: readonly CheckedLine[], amount: Cents): void {
    let asked = this.asked.get(doubt.id);
    if (!asked) {
      asked = { doubt, answer: this.charges.answerTo(doubt), amount: 0, bills: new Set(), lines: new Set() };
      this.asked.set(doubt.id, asked);
    }
    asked.amount += amount;
    asked.bills.add(bill);
    for (const line of lines) {
      asked.lines.add(line);
      if (asked.answer === undefined) line.question ??= doubt.id;
    }
  }
}
