// Looks up a tariff's terms and rules, and says why where there is none.
import { type Day, formatDay } from "../values/calendar";
import { parseDay } from "../values/dates";
import { Decimal } from "../values/decimal";
import { attempt, noFigure, RatebookError } from "../values/errors";
import type { Trace } from "../values/trace";
import { type Citation, traceCitation } from "./rate";
import type { RulesData, TariffData } from "./schema";
import type { Tariff } from "./tariff";
import { TERM_NAMES, type TermName, TERMS } from "./term-names";
import type { Route } from "./vocabulary";

interface Cited {
  section: string;
  from?: string | undefined;
  caveats?: string[] | undefined;
}
type Available<Provision> = Exclude<NonNullable<Provision>, { unavailable: string }>;

export interface Term {
  name: TermName;
  value: Decimal;
  citation: Citation;
}

/** A tariff as it stood on one day. Whatever a rule takes from it is cited in the trace. */
export class Provisions {
  constructor(
    readonly tariff: Tariff,
    readonly day: Day,
    readonly trace?: Trace,
  ) {
    this.requireOnFile(tariff.from);
  }

  /** A figure that the rule cannot do without. `advice` ends the refusal. */
  term(name: TermName, advice?: string): Decimal {
    const value = new Decimal(this.use(this.tariff.data.terms[name], `states no ${name}`, advice).value);
    this.trace?.step(name, `${TERMS[name].meaning} (${TERMS[name].unit})`, value.toNumber());
    return value;
  }

  /** A count of days or months. */
  count(name: TermName, advice?: string): number {
    return this.term(name, advice).toNumber();
  }

  /** A figure that only some tariffs have. */
  optionalTerm(name: TermName): Decimal | undefined {
    const value = attempt(() => this.term(name));
    return value instanceof RatebookError ? undefined : value;
  }

  /** Every figure in force. */
  terms(): Term[] {
    return TERM_NAMES.names.flatMap((name) => {
      const [value, data] = [this.optionalTerm(name), this.tariff.data.terms[name]];
      return value && data ? [{ name, value, citation: this.tariff.cite(data) }] : [];
    });
  }

  rule<Name extends keyof RulesData>(name: Name, subject: string, advice?: string): Available<RulesData[Name]> {
    return this.use(this.tariff.data.rules[name], `has no rule for ${subject}`, advice);
  }

  /** A rule that only some tariffs have. */
  optionalRule<Name extends keyof RulesData>(name: Name): Available<RulesData[Name]> | undefined {
    const rule = attempt(() => this.rule(name, name));
    return rule instanceof RatebookError ? undefined : rule;
  }

  route(name: Route): Available<TariffData["routes"][Route]> {
    return this.use(this.tariff.data.routes[name], `has no route ${name}`);
  }

  private use<Provision extends Cited | undefined>(
    provision: Provision,
    lack: string,
    advice?: string,
  ): Available<Provision> {
    const { label } = this.tariff;
    const refuse = (why: string): RatebookError => noFigure(advice === undefined ? why : `${why} ${advice}`);
    if (!provision) throw refuse(`${label} ${lack}.`);
    this.requireOnFile(parseDay(provision.from ?? null) ?? this.tariff.from);
    if ("unavailable" in provision) throw refuse(`${label} §${provision.section} ${String(provision.unavailable)}.`);
    if (this.trace) traceCitation(this.trace, this.tariff.cite(provision));
    return provision as Available<Provision>;
  }

  private requireOnFile(from: Day): void {
    if (this.day < from) throw noFigure(`${this.tariff.label} has no page on file before ${formatDay(from)}.`);
  }
}
