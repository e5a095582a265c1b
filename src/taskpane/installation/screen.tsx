import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { ActionStatus, Button, Disclosure, Message, useAction } from "../components";
import { usePane } from "../context";
import { copyText } from "../hand-over";
import { type InstallationReport, reportText, testInstallation, verdictOf } from "./test-installation";

function Outcomes({ report }: { report: InstallationReport }): JSX.Element {
  const failed = report.outcomes.filter(({ problem }) => problem);
  return (
    <>
      <Message tone={failed.length > 0 ? "error" : "success"}>
        {verdictOf(report)} {failed.length > 1 && "Start with the first, which may be the cause of the others."}
      </Message>
      {failed.length > 0 && (
        <ul class="list">
          {failed.map(({ title, problem, advice }) => (
            <li key={title}>
              <h3>Failed: {title}</h3>
              <p class="caption">{problem}</p>
              <p>{advice}</p>
            </li>
          ))}
        </ul>
      )}
      <Disclosure summary="Read the report">
        {reportText(report)
          .split("\n")
          .map((line) => (
            <p key={line} class="caption">
              {line}
            </p>
          ))}
      </Disclosure>
    </>
  );
}

export function InstallationScreen(): JSX.Element {
  const { workbook } = usePane();
  const action = useAction();
  const [report, setReport] = useState<InstallationReport>();
  const test = (): void =>
    action.run(async (monitor) => {
      setReport(undefined);
      setReport(await testInstallation(workbook, monitor));
    }, "Testing…");
  return (
    <>
      <section class="stack tight">
        <h2>Check that Ratebook works here</h2>
        <p>
          The test enters a few formulas on a sheet of its own, checks their results, and removes the sheet again. It
          does not change your cells, and its report holds none of your data.
        </p>
        <p class="caption">It takes a few seconds. Afterwards, Undo may not reach your earlier edits.</p>
      </section>
      <div class="row">
        <Button kind={report ? undefined : "primary"} disabled={action.busy} onClick={test}>
          {report ? "Test again" : "Run the test"}
        </Button>
        {report && (
          <Button onClick={() => action.run(() => copyText({ text: reportText(report) }))}>Copy the report</Button>
        )}
      </div>
      <div class="stack" role="status">
        {report && <Outcomes report={report} />}
      </div>
      <ActionStatus action={action} />
    </>
  );
}
