// How the files were read, and the user's corrections to that.
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { FIELD_LABELS, INVOICE_COLUMNS, type InvoiceField } from "../../bills/columns";
import { notesOn } from "../../reports/remarks";
import { nearestHeader, type ColumnMapping } from "../../tables/header";
import { rankSheets } from "../../tables/sheet-choice";
import { ColumnEditor } from "../checks/column-editor";
import { type ColumnView, likelyHeader, viewOf } from "../checks/columns";
import { Paged } from "../checks/parts";
import type { SourceSheet } from "../checks/source";
import { Button, Disclosure, Select } from "../components";
import type { FileCorrections } from "./check";
import { useDesk } from "./desk";
import { filesOf, type InputFile } from "./inputs";
import type { OpenBills } from "./reviewing";

const DETECT = { value: "", label: "As the file shows" };
const MARKS = [DETECT, { value: "point", label: "Point: 1,234.50" }, { value: "comma", label: "Comma: 1.234,50" }];
const ORDERS = [DETECT, { value: "month first", label: "Month first" }, { value: "day first", label: "Day first" }];

/** The columns as the check read them, or else as near as the headers come. */
function viewFor(
  { name, sheets }: InputFile,
  { check }: OpenBills,
  { columns, sheet: tab }: FileCorrections,
): ColumnView<InvoiceField> | undefined {
  const read = check?.sheets.find(({ origin, headerIndex }) => origin.file === name && headerIndex >= 0);
  const sheet = read && sheets.find(({ rows }) => rows === read.rows);
  if (read && sheet) {
    const assigned = [...read.columns]
      .reverse()
      .flatMap(({ field, index }) => (field ? [[field, index] as const] : []));
    return viewOf(sheet, read.rows[read.headerIndex] ?? [], Object.fromEntries(assigned));
  }
  const likeliest = sheets.find((each) => each.name === tab) ?? rankSheets(sheets, INVOICE_COLUMNS, columns)[0]?.sheet;
  return likeliest && nearestView(likeliest, columns);
}

function nearestView(sheet: SourceSheet, columns: ColumnMapping<InvoiceField>): ColumnView<InvoiceField> {
  const nearest = nearestHeader(sheet.rows, INVOICE_COLUMNS, columns);
  const cells = nearest && Object.keys(nearest.columns).length > 1 ? nearest.cells : likelyHeader(sheet.rows);
  const found = Object.entries(INVOICE_COLUMNS.read(cells, 0, columns)?.columns ?? {});
  return viewOf(sheet, cells, Object.fromEntries(found.map(([field, [first]]) => [field, first])));
}

function Columns({ file, bills }: { file: InputFile; bills: OpenBills }): JSX.Element | null {
  const { busy, correct } = useDesk();
  const [draft, setDraft] = useState<Omit<FileCorrections, "columns">>({});
  const corrections = bills.corrections.get(file.name) ?? { columns: {} };
  const view = useMemo(() => viewFor(file, bills, corrections), [file, bills.corrections]);
  if (!view) return null;
  const { columns, decimalMark, dateOrder, sheet } = { ...corrections, ...draft };
  const apply = (next: FileCorrections): void => {
    setDraft({});
    correct(file.name, view.header, next);
  };
  const isCorrected =
    Object.keys(columns).length > 0 || (corrections.decimalMark ?? corrections.dateOrder) !== undefined;
  return (
    <>
      {file.read?.format === "xlsx" && file.sheets.length > 1 && (
        <Select
          label="Sheet"
          value={sheet ?? ""}
          choices={[{ value: "", label: "Every sheet of the bill" }, ...file.sheets.map(({ name }) => name)]}
          disabled={busy}
          onChange={(name) => apply({ ...corrections, sheet: name || undefined })}
        />
      )}
      <ColumnEditor
        view={view}
        labels={FIELD_LABELS}
        required={INVOICE_COLUMNS.required}
        disabled={busy}
        onApply={(changes) => apply({ columns: { ...columns, ...changes }, decimalMark, dateOrder, sheet })}
        onReset={isCorrected ? () => apply({ columns: {} }) : undefined}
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

export function Reading({ bills }: { bills: OpenBills }): JSX.Element {
  const { busy, close, showAsRead } = useDesk();
  const { inputs, check, refusal } = bills;
  const files = filesOf(inputs);
  const [wanted, setWanted] = useState<string>();
  const file = files.find(({ name }) => name === (wanted ?? check?.failures[0]?.file)) ?? files[0];
  const notes = [
    ...(check ? notesOn(check) : []),
    ...inputs.flatMap(({ skipped }) => skipped.map(({ message }) => message)),
  ];
  return (
    <>
      <Paged noun="notes on the reading" items={notes} size={5}>
        {(note) => <p>{note}</p>}
      </Paged>
      {inputs.length > 1 &&
        inputs.map((input) => (
          <p key={input.source.name} class="spread">
            <span>{input.source.name}</span>
            <Button kind="subtle" label={`Close ${input.source.name}`} disabled={busy} onClick={() => close(input)}>
              Close
            </Button>
          </p>
        ))}
      {files.some(({ read }) => read) && (
        <div class="row">
          <Button disabled={busy} onClick={showAsRead}>
            Put what was read on a sheet
          </Button>
        </div>
      )}
      {file && (
        <div class="flush">
          <Disclosure summary="Columns" startsOpen={refusal !== undefined}>
            {files.length > 1 && (
              <Select label="File" value={file.name} choices={files.map(({ name }) => name)} onChange={setWanted} />
            )}
            <Columns key={file.name} file={file} bills={bills} />
          </Disclosure>
        </div>
      )}
    </>
  );
}
