// How the invoice was read, and the user's corrections to that.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { FIELD_LABELS, INVOICE_COLUMNS, type InvoiceField } from "../../bills/columns";
import type { UnknownDescription } from "../../bills/layouts/flat";
import { SKIP } from "../../bills/options";
import { ELEMENT_NAMES, ELEMENTS } from "../../catalog/elements";
import { parseDay } from "../../values/dates";
import { formatCents } from "../../values/money";
import { countOf } from "../../values/names";
import { ColumnEditor } from "../checks/column-editor";
import type { Corrections, Meanings } from "../checks/memory";
import { Paged } from "../checks/parts";
import { Button, Select, TextField } from "../components";
import type { CheckedInvoice } from "./check";

const DETECT = { value: "", label: "As the file shows" };
const MARKS = [DETECT, { value: "point", label: "Point: 1,234.50" }, { value: "comma", label: "Comma: 1.234,50" }];
const ORDERS = [DETECT, { value: "month first", label: "Month first" }, { value: "day first", label: "Day first" }];
const NO_CHARGE = "Skip: a tax, payment or note";
const MEANINGS = [
  { value: SKIP, label: NO_CHARGE },
  ...ELEMENT_NAMES.map((name) => ({ value: name, label: name, group: ELEMENTS[name].unit })),
];

interface ColumnsProps {
  invoice: CheckedInvoice;
  disabled: boolean;
  onSheet: (name: string) => void;
  onCorrect: (corrections: Corrections<InvoiceField>) => void;
}

export function Columns({ invoice, disabled, onSheet, onCorrect }: ColumnsProps): JSX.Element {
  const { sheets, sheet, view, corrections } = invoice;
  const [draft, setDraft] = useState<Omit<Corrections, "columns">>({});
  const { columns, decimalMark, dateOrder } = { ...corrections, ...draft };
  const correct = (next: Corrections<InvoiceField>): void => {
    setDraft({});
    onCorrect(next);
  };
  const isCorrected =
    Object.keys(columns).length > 0 || corrections.decimalMark !== undefined || corrections.dateOrder !== undefined;
  return (
    <>
      {sheets.length > 1 && (
        <Select label="Sheet" value={sheet.name} choices={sheets.map(({ name }) => name)} onChange={onSheet} />
      )}
      <ColumnEditor
        view={view}
        labels={FIELD_LABELS}
        required={INVOICE_COLUMNS.required}
        disabled={disabled}
        onApply={(changes) => correct({ columns: { ...columns, ...changes }, decimalMark, dateOrder })}
        onReset={isCorrected ? () => correct({ columns: {} }) : undefined}
      >
        <div class="columns">
          <Select
            label="Decimal mark"
            value={decimalMark ?? ""}
            choices={MARKS}
            onChange={(mark) => setDraft({ ...draft, decimalMark: mark || undefined })}
          />
          <Select
            label="Date order"
            value={dateOrder ?? ""}
            choices={ORDERS}
            onChange={(order) => setDraft({ ...draft, dateOrder: order || undefined })}
          />
        </div>
      </ColumnEditor>
    </>
  );
}

interface MeaningsProps {
  disabled: boolean;
  onMean: (changes: Meanings) => void;
}

export function UnknownDescriptions(props: MeaningsProps & { unknown: readonly UnknownDescription[] }): JSX.Element {
  const { unknown, disabled, onMean } = props;
  const [draft, setDraft] = useState<ReadonlyMap<string, string>>(new Map());
  const apply = (): void => {
    onMean(Object.fromEntries(draft));
    setDraft(new Map());
  };
  return (
    <section class="stack tight">
      <h2>What do these mean?</h2>
      <p class="caption">Their lines are unreadable until you say. This workbook remembers your answers.</p>
      <Paged noun="unknown descriptions" items={unknown} size={5}>
        {({ description, lines, billed, firstRow, suggestion }) => (
          <Select
            label={description}
            hint={`${countOf(lines, "line")} from row ${firstRow}, ${formatCents(billed)}.${suggestion ? ` Perhaps ${suggestion}.` : ""}`}
            value={draft.get(description)}
            choices={MEANINGS}
            onChange={(meaning) => setDraft(new Map(draft).set(description, meaning))}
          />
        )}
      </Paged>
      <div class="row">
        <Button disabled={disabled || draft.size === 0} onClick={apply}>
          Apply meanings
        </Button>
      </div>
    </section>
  );
}

export function KnownDescriptions(props: MeaningsProps & Pick<CheckedInvoice, "meanings">): JSX.Element {
  const { meanings, disabled, onMean } = props;
  return (
    <Paged noun="remembered descriptions" items={Object.entries(meanings)}>
      {([description, meaning]) => (
        <div class="spread">
          <div>
            <p>{description}</p>
            <p class="caption">{meaning === SKIP ? NO_CHARGE : meaning}</p>
          </div>
          <Button
            label={`Forget ${description}`}
            disabled={disabled}
            onClick={() => onMean({ [description]: undefined })}
          >
            Forget
          </Button>
        </div>
      )}
    </Paged>
  );
}

/** For an invoice that does not state its date, from which the time to dispute runs. */
export function InvoiceDate({
  disabled,
  onApply,
}: {
  disabled: boolean;
  onApply: (date: string) => void;
}): JSX.Element {
  const [date, setDate] = useState("");
  const apply = (
    <Button label="Apply the date" disabled={disabled || parseDay(date) === undefined} onClick={() => onApply(date)}>
      Apply
    </Button>
  );
  return <TextField label="Date of the invoice" type="date" value={date} onChange={setDate} after={apply} />;
}
