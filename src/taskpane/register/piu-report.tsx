import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { CallTotals } from "../../calls/totals";
import { carrierDetails, withCarrier } from "../../disputes/register/carriers";
import { type PiuReport as Report, piuReportOf } from "../../disputes/register/piu";
import { blanksOf } from "../../reports/notice/document";
import { NOTICE_TYPES, noticeFile } from "../../reports/notice/file";
import { noticeHtml } from "../../reports/notice/html";
import { noticeText } from "../../reports/notice/text";
import { piuLetter } from "../../reports/piu-letter";
import { formatDay } from "../../values/calendar";
import { today } from "../../values/clock";
import { attempt, RatebookError } from "../../values/errors";
import { capitalised } from "../../values/names";
import { Figures, Notes } from "../checks/parts";
import { ActionStatus, Button, Explained, Message, Select, useAction } from "../components";
import { usePane } from "../context";
import { copyText, handOver, useHost } from "../hand-over";
import { type OpenRegister, useRegister } from "./use-register";

function Draft({ report, open: { register, save } }: { report: Report; open: OpenRegister }): JSX.Element {
  const { workbook } = usePane();
  const [host, action] = [useHost(workbook), useAction()];
  const letter = piuLetter(report, register ? carrierDetails(register, report) : {}, today());
  const terms = report.figures.map(({ direction, piu }) => ({
    label: capitalised(direction),
    figure: piu === undefined ? "Not known" : `${piu}%`,
  }));
  const saveWord = async (): Promise<string> =>
    handOver(workbook, {
      name: `${letter.fileName}.docx`,
      content: await noticeFile([letter], "docx"),
      type: NOTICE_TYPES.docx,
    });
  const markReported = async (): Promise<string> => {
    await save((each) => withCarrier(each, report, { piuReported: today() }));
    return `The register has the report as sent on ${formatDay(today())}.`;
  };
  return (
    <>
      <Explained text={`The records give this PIU for ${formatDay(report.from)} to ${formatDay(report.to)}.`} />
      <Figures label="PIU to report" terms={terms} />
      <Notes notes={report.warnings} />
      {blanksOf(letter).length > 0 && (
        <p class="caption">
          The letter marks the details that the register's Carriers table lacks, for you to fill in.
        </p>
      )}
      <div class="row">
        <Button onClick={() => action.run(() => copyText({ text: noticeText(letter), html: noticeHtml([letter]) }))}>
          Copy the letter
        </Button>
        {host?.canDownload && <Button onClick={() => action.run(saveWord)}>Save as Word</Button>}
        <Button onClick={() => action.run(markReported)}>Mark as reported</Button>
      </div>
      <ActionStatus action={action} />
    </>
  );
}

/** Drafts the report that a carrier is owed, from the call records on the Calls screen. */
export function PiuReport({
  totals,
  carrier: likely,
}: {
  totals: CallTotals;
  carrier: string | undefined;
}): JSX.Element {
  const { catalog } = usePane().book;
  const open = useRegister();
  const [chosen, setChosen] = useState<string>();
  const parties = [...(open.register?.carriers ?? []), ...catalog.tariffs].filter(
    ({ state }) => state === totals.state,
  );
  const carriers = [...new Set([...(likely ? [likely] : []), ...parties.map(({ carrier }) => carrier)])];
  const carrier = chosen ?? likely ?? (carriers.length === 1 ? carriers[0] : undefined);
  const report = useMemo(
    () => carrier && attempt(() => piuReportOf(catalog, carrier, totals, today())),
    [catalog, carrier, totals],
  );
  if (carriers.length === 0) return <p>No carrier is known in {totals.state}. Check one of its bills first.</p>;
  return (
    <>
      <Select label="Report to" value={carrier} choices={carriers} onChange={setChosen} />
      {report instanceof RatebookError ? (
        <Message tone="warning">{report.message}</Message>
      ) : (
        report && <Draft report={report} open={open} />
      )}
    </>
  );
}
