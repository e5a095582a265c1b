import type { JSX } from "preact";
import { ROUTES } from "../../catalog/vocabulary";
import type { AccessBill, BillLine } from "../../rating/access-bill";
import { formatNumber } from "../../values/decimal";
import { RatebookError } from "../../values/errors";
import { formatCents, formatDollars } from "../../values/money";
import { countOf } from "../../values/names";
import { type Months, problemOf, type ServiceForm } from "./bill-form";
import { Disclosure, Select, TextField } from "../components";
import { usePane } from "../context";
import { zoneNames } from "../rates/comparison";
import { Notes, Paged } from "../checks/parts";
import { monthLabel } from "./minutes";
import { PercentField } from "./percent-field";

function Line({ line: { jurisdiction, element, quantity, miles, rate, amount } }: { line: BillLine }): JSX.Element {
  const factors = [formatNumber(quantity.toDecimalPlaces(2)), ...(miles ? [`${formatNumber(miles)} mi`] : [])];
  return (
    <li>
      <p class="spread">
        {jurisdiction} {element} <span class="figure">{amount === undefined ? "no figure" : formatCents(amount)}</span>
      </p>
      <p class="caption">
        {rate.status === "priced"
          ? `${[...factors, formatDollars(rate.value)].join(" × ")}. ${rate.citation.text}.`
          : rate.reason}
      </p>
    </li>
  );
}

function MonthBill({ label, bill: { lines, total, caveats } }: { label: string; bill: AccessBill }): JSX.Element {
  const unrated = lines.filter(({ amount }) => amount === undefined).length;
  const summary = (
    <span class="summary">
      <span class="spread">
        {label}
        <strong class="figure">{unrated > 0 && unrated === lines.length ? "no figure" : formatCents(total)}</strong>
      </span>
      {unrated > 0 && <span class="caption">Leaves out {countOf(unrated, "line")} with no rate</span>}
    </span>
  );
  return (
    <Disclosure summary={summary}>
      <ul class="list dense">
        {lines.map((line, at) => (
          <Line key={at} line={line} />
        ))}
      </ul>
      <Notes notes={caveats} />
    </Disclosure>
  );
}

interface BillProps extends Months {
  /** Those that have rates in the records' state. */
  carriers: readonly string[];
  carrier: string | undefined;
  form: ServiceForm;
  onChange: (change: Partial<ServiceForm>) => void;
}

export function ExpectedBills({ carriers, carrier, service, months, form, onChange }: BillProps): JSX.Element {
  const zones = [{ value: "", label: "None" }, ...zoneNames(usePane().book)];
  if (carriers.length === 0) return <p>No tariff is on file for this state. Own rates can price its minutes.</p>;
  return (
    <>
      <div class="columns">
        <Select
          label="Billing carrier"
          value={carrier}
          choices={carriers}
          onChange={(to) => onChange({ carrier: to })}
        />
        <Select label="Route" value={form.route} choices={ROUTES.names} onChange={(route) => onChange({ route })} />
        <Select label="Zone" value={form.zone} choices={zones} onChange={(zone) => onChange({ zone })} />
        <TextField
          label="Miles"
          value={form.miles}
          problem={form.miles.trim() ? problemOf(service?.miles) : undefined}
          onChange={(miles) => onChange({ miles })}
        />
        <PercentField
          name="Reported PIU"
          value={form.piu}
          blank="Tariff's default"
          onChange={(piu) => onChange({ piu })}
        />
        <PercentField name="PVU" value={form.pvu} blank="None" onChange={(pvu) => onChange({ pvu })} />
        {form.pvu + form.fbu !== "" && (
          <PercentField name="FBU" value={form.fbu} blank="None" onChange={(fbu) => onChange({ fbu })} />
        )}
      </div>
      <Paged noun="monthly bills" items={months.filter(({ bill }) => bill)}>
        {(month) =>
          month.bill instanceof RatebookError ? (
            <p>
              {monthLabel(month)}: <span class="caption">{month.bill.message}</span>
            </p>
          ) : (
            month.bill && <MonthBill label={monthLabel(month)} bill={month.bill} />
          )
        }
      </Paged>
    </>
  );
}
