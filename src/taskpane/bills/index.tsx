import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { InvoiceCheck } from "../../audit/check";
import { chargeCount } from "../../audit/totals";
import { countOf } from "../../values/names";
import { sidesOf } from "../calls/compare";
import { useOpenChecks } from "../checks/open-checks";
import { Foot, Headline, Notes } from "../checks/parts";
import { fileSource } from "../checks/source";
import { SourceHeading, SourcePicker } from "../checks/source-picker";
import { Button, Disclosure, Message } from "../components";
import type { ScreenProps } from "../errand";
import { OwnRatesRefusal } from "../notices";
import { type CheckedInvoice, takenFromPick } from "./check";
import { Claims } from "./claims";
import { Findings, WrongTotals } from "./findings";
import { Columns, InvoiceDate, KnownDescriptions, UnknownDescriptions } from "./reading";
import { Deadlines, headlineOf, Summary } from "./summary";
import { type InvoiceWork, useInvoice } from "./use-invoice";

interface CheckedProps {
  work: InvoiceWork;
  invoice: CheckedInvoice;
}

function Start({ work: { action, open, openSample }, shown }: { work: InvoiceWork; shown: boolean }): JSX.Element {
  return (
    <>
      <div>
        <h2>Check an invoice against its tariffs</h2>
        <p>See which lines are wrong, by how much and why, and draft a claim that cites the tariff.</p>
      </div>
      <SourcePicker fileLabel="Invoice file" shown={shown} disabled={action.busy} onPick={open}>
        <Button disabled={action.busy} onClick={openSample}>
          Try an invented sample invoice
        </Button>
      </SourcePicker>
      <p class="caption">
        It needs columns for the element, the quantity and the amount. Lines that name no carrier, state or date take
        the pick above.
      </p>
    </>
  );
}

function Reading({ work: { action, checkAgain, correct, mean }, invoice }: CheckedProps): JSX.Element {
  const { view, meanings, refusal } = invoice;
  const [read, known] = [Object.keys(view.assigned).length, Object.keys(meanings).length];
  return (
    <div class="flush">
      <Disclosure key={refusal} summary={`Columns: ${read} of ${view.labels.length} read`} startsOpen={!!refusal}>
        <Columns
          invoice={invoice}
          disabled={action.busy}
          onSheet={(sheetName) => checkAgain({ sheetName, corrections: undefined })}
          onCorrect={correct}
        />
      </Disclosure>
      {known > 0 && (
        <Disclosure summary={`Your meanings for ${countOf(known, "description")}`}>
          <KnownDescriptions meanings={meanings} disabled={action.busy} onMean={mean} />
        </Disclosure>
      )}
    </div>
  );
}

function Results({ work, invoice, check }: CheckedProps & { check: InvoiceCheck }): JSX.Element {
  const { action, claims, checkAgain, jump } = work;
  const { calls } = useOpenChecks();
  const { invoiceDate } = invoice;
  const notes = [
    takenFromPick(invoice),
    sidesOf(invoice, calls) && "The claim takes in the findings on the Calls tab.",
    ...check.notes,
  ];
  const lacksDate = invoiceDate !== undefined || check.bills.some(({ date }) => date === undefined);
  return (
    <>
      <Headline {...headlineOf(check)} />
      <div class="actions">
        <Button kind="primary" disabled={action.busy} onClick={work.draftClaim}>
          Draft the claim
        </Button>
        <Button disabled={action.busy} onClick={work.showResults}>
          Results sheet
        </Button>
        <Button disabled={action.busy} onClick={work.saveReport}>
          Report file
        </Button>
      </div>
      {claims && <Claims claims={claims} action={action} />}
      <Notes notes={notes.filter((note) => typeof note === "string")} />
      <Summary check={check} />
      {check.bills.length > 0 && (
        <Deadlines bills={check.bills}>
          {lacksDate && <InvoiceDate disabled={action.busy} onApply={(date) => checkAgain({ invoiceDate: date })} />}
        </Deadlines>
      )}
      {check.totalMismatches.length > 0 && <WrongTotals check={check} onJump={jump} />}
      {check.unknownDescriptions.length > 0 && (
        <UnknownDescriptions unknown={check.unknownDescriptions} disabled={action.busy} onMean={work.mean} />
      )}
      {check.totals.attention > 0 && <Findings check={check} onJump={jump} onAddRate={work.enterRate} />}
    </>
  );
}

function Checked({ work, invoice }: CheckedProps): JSX.Element {
  const { source, sheets, sheet, check, refusal } = invoice;
  const caption = [
    sheets.length > 1 && `Sheet ${sheet.name}`,
    check && countOf(chargeCount(check.totals), "charge"),
    check && `catalog ${check.catalogVersion}`,
  ];
  return (
    <>
      <div class="stack snug">
        <SourceHeading
          source={source}
          caption={caption.filter(Boolean).join(" · ")}
          closeLabel="Close the invoice"
          disabled={work.action.busy}
          onClose={work.close}
        />
        {refusal && <Message tone="error">{refusal}</Message>}
        <Reading work={work} invoice={invoice} />
      </div>
      {check && <Results work={work} invoice={invoice} check={check} />}
    </>
  );
}

export function Invoice({ shown, errand }: ScreenProps): JSX.Element {
  const work = useInvoice();
  const { action, invoice, stale } = work;
  useEffect(() => {
    if (errand?.kind === "sample") work.openSample();
    if (errand?.kind === "recheck") work.checkAgain();
    if (errand?.kind === "files") work.open(() => fileSource(errand.files[0] as File));
    if (errand?.kind === "claim") work.draftClaim();
  }, [errand]);
  return (
    <>
      <OwnRatesRefusal />
      {invoice ? <Checked work={work} invoice={invoice} /> : <Start work={work} shown={shown} />}
      <Foot action={action} stale={stale} again="Check again" onAgain={work.checkAgain} />
    </>
  );
}
