import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { attempt, RatebookError } from "../../values/errors";
import { countOf } from "../../values/names";
import { type Action, ActionStatus, Badge, Button, Message, useAction } from "../components";
import { usePane } from "../context";
import { checkOwnRates, type RowFinding } from "./check";
import { connectWorkbook } from "./connect";
import { addRows, ensureOwnRates, missingRows, rateCell } from "./edit";
import { interstateRows, referredRows, type WantedRow } from "./rows";
import type { OwnRatesTable } from "./table";
import { pairLabel } from "../pick/pick";
import { toLabel } from "../places";

const MOST_LISTED = 50;

interface TableProps {
  table: OwnRatesTable;
  action: Action;
}

function Introduction({ action }: { action: Action }): JSX.Element {
  const { workbook, pick, book } = usePane();
  const referred = pick ? referredRows(book.catalog, pick).length : 0;
  const create = (): void =>
    action.run(async () => {
      const table = await ensureOwnRates(workbook, pick);
      await workbook.select(rateCell(table, 2));
      return `Created the table on the sheet ${table.area.sheet}. Enter your rates in its Rate column.`;
    });
  return (
    <>
      <h2>Add the rates that are not on file</h2>
      <p>
        Tariffs leave many prices to a federal tariff or a contract. Enter those in a table in this workbook, and
        formulas, the rate card and invoice checks use them. The table can also price another carrier or state.
      </p>
      {pick && referred > 0 && (
        <p>
          It starts with the {countOf(referred, "rate")} that {pairLabel(pick)} refers elsewhere.
        </p>
      )}
      <div class="row">
        <Button kind="primary" disabled={action.busy} onClick={create}>
          Create the table
        </Button>
      </div>
    </>
  );
}

function Findings({
  title,
  rows,
  table,
  action,
}: TableProps & { title: string; rows: RowFinding[] }): JSX.Element | null {
  const { workbook } = usePane();
  if (rows.length === 0) return null;
  return (
    <section>
      <h2>{title}</h2>
      <ul class="list">
        {rows.slice(0, MOST_LISTED).map(({ row, text }) => (
          <li key={`${row} ${text}`} class="spread">
            <span>{text}</span>
            <Button kind="subtle" onClick={() => action.run(() => workbook.select(rateCell(table, row)))}>
              Row {row}
            </Button>
          </li>
        ))}
      </ul>
      {rows.length > MOST_LISTED && <p class="caption">And {rows.length - MOST_LISTED} more.</p>}
    </section>
  );
}

function AddRows({
  wanted,
  purpose,
  table,
  action,
}: TableProps & { wanted: WantedRow[]; purpose: string }): JSX.Element | null {
  const { workbook, pick } = usePane();
  const missing = attempt(() => missingRows(table, wanted));
  if (missing instanceof RatebookError || missing.length === 0) return null;
  const add = (): void =>
    action.run(async () => {
      const current = await ensureOwnRates(workbook, pick);
      const rows = missingRows(current, wanted);
      if (rows.length > 0) await workbook.select(await addRows(workbook, current, rows));
      return `Added ${countOf(rows.length, "row")}. Enter their rates.`;
    });
  return (
    <Button disabled={action.busy} onClick={add}>
      Add {countOf(missing.length, "row")} for {purpose}
    </Button>
  );
}

function TableCheck({ table, action }: TableProps): JSX.Element {
  const { workbook, pick, book, dates1904 } = usePane();
  const { filled, errors, warnings, unfilled } = useMemo(() => checkOwnRates(table, dates1904), [table, dates1904]);
  const shared = { table, action };
  const connect = (): void =>
    action.run(async (monitor) => {
      const changed = await connectWorkbook(workbook, table, monitor);
      return changed > 0 ? `Added the table to ${countOf(changed, "formula")}.` : "No formula was without own rates.";
    }, "Looking through the formulas…");
  return (
    <>
      <div class="card stack tight">
        <div class="spread">
          <h2>{table.name}</h2>
          <Button kind="subtle" onClick={() => action.run(() => workbook.select(table.area))}>
            {toLabel(table.area)}
          </Button>
        </div>
        <p class="row">
          <Badge tone={filled > 0 ? "success" : "info"}>{filled} with a rate</Badge>
          <Badge>{unfilled.length} unfilled</Badge>
          {errors.length > 0 && <Badge tone="error">{countOf(errors.length, "error")}</Badge>}
        </p>
      </div>
      {table.refusal && <Message tone="error">Formulas that use the table show #VALUE! until it is mended.</Message>}
      <Findings title="Errors" rows={errors} {...shared} />
      <Findings title="To look at" rows={warnings} {...shared} />
      <div class="stack tight">
        {pick && <AddRows wanted={referredRows(book.catalog, pick)} purpose={pairLabel(pick)} {...shared} />}
        {pick && <AddRows wanted={interstateRows(book.catalog, pick)} purpose="interstate and VoIP" {...shared} />}
        <Button disabled={action.busy} onClick={connect}>
          Use in existing formulas
        </Button>
        <p class="caption">New formulas get the table. One written before it existed sees it only once it is added.</p>
      </div>
      <Findings title="Waiting for a rate" rows={unfilled} {...shared} />
    </>
  );
}

export function OwnRatesScreen(): JSX.Element {
  const { ownRates } = usePane();
  const action = useAction();
  return (
    <>
      {ownRates ? <TableCheck table={ownRates} action={action} /> : <Introduction action={action} />}
      <ActionStatus action={action} />
    </>
  );
}
