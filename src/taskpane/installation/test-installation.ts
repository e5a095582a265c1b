import { CATALOG } from "../../catalog/embedded";
import { checkpoint, type Monitor } from "../../values/pause";
import { box } from "../../workbook/areas";
import type { Host, Workbook } from "../../workbook/workbook";
import { describeFailure } from "../failure";
import { type Check, CHECKS } from "./checks";
import { Mismatch, Scratch } from "./scratch";

const PATIENCE_MS = 20_000;

export interface CheckOutcome extends Pick<Check, "title" | "advice"> {
  /** Undefined if it passed. */
  problem: string | undefined;
}

export interface InstallationReport {
  host: Host;
  dates1904: boolean;
  outcomes: CheckOutcome[];
}

function problemIn(work: () => Promise<void>): Promise<string | undefined> {
  return work().then(
    () => undefined,
    (error: unknown) => (error instanceof Mismatch ? error.message : describeFailure(error)),
  );
}

/** Each removal is tried, whatever became of the others. */
async function cleanUp({ workbook, sheet, removals }: Scratch): Promise<CheckOutcome> {
  let problem: string | undefined;
  for (const remove of [() => workbook.deleteSheet(sheet), ...removals]) {
    await workbook.editingEnded();
    const refusal = await problemIn(remove);
    problem ??= refusal;
  }
  const advice = `Delete the sheet ${sheet} yourself, and any name that starts with RatebookTest.`;
  return { title: "The test leaves nothing behind", advice, problem };
}

/** Runs every check on a sheet of its own, which it removes again, even when it is cancelled. */
export async function testInstallation(
  workbook: Workbook,
  monitor?: Monitor,
  patienceMs = PATIENCE_MS,
): Promise<InstallationReport> {
  const [host, dates1904] = [await workbook.host(), await workbook.uses1904Dates()];
  const sheet = await workbook.createSheet({
    name: "Ratebook test",
    rows: [["Ratebook is testing itself on this sheet, and will remove it."]],
    formats: [{ box: box("A1"), style: "note" }],
  });
  const scratch = new Scratch(workbook, sheet, patienceMs);
  const outcomes: CheckOutcome[] = [];
  try {
    for (const { title, advice, run } of CHECKS) {
      await checkpoint(outcomes.length / CHECKS.length, monitor);
      outcomes.push({ title, advice, problem: await problemIn(() => run(scratch)) });
    }
  } finally {
    outcomes.push(await cleanUp(scratch));
  }
  return { host, dates1904, outcomes };
}

export function verdictOf({ outcomes }: InstallationReport): string {
  const failed = outcomes.filter(({ problem }) => problem).length;
  return failed === 0 ? `All ${outcomes.length} checks passed.` : `${failed} of ${outcomes.length} checks failed.`;
}

/** It holds nothing from the user's sheets. */
export function reportText(report: InstallationReport): string {
  const { host, dates1904, outcomes } = report;
  return [
    `Ratebook installation test: ${verdictOf(report)}`,
    `Host: ${host.name}, version ${host.version}`,
    `Tariff catalog: ${CATALOG.version}`,
    `Date system: ${dates1904 ? 1904 : 1900}`,
    "",
    ...outcomes.map(({ title, problem }) => (problem ? `FAILED: ${title}. ${problem}` : `Passed: ${title}.`)),
  ].join("\n");
}
