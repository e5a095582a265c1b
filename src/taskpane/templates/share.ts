// A copy of the workbook's values, for people who do not have the add-in.
import { CATALOG } from "../../catalog/embedded";
import { type OutputSheet, writeXlsx } from "../../files/write";
import { type Day, formatDay } from "../../values/calendar";
import { badInput } from "../../values/errors";
import { type Monitor, stage } from "../../values/pause";
import { box } from "../../workbook/areas";
import { handOver } from "../hand-over";
import { pairLabel, type TariffPick } from "../pick/pick";
import type { Workbook } from "../../workbook/workbook";
import { printable } from "./printable";

const STILL_CALCULATING: readonly unknown[] = ["#BUSY!", "#GETTING_DATA"];

export interface CopyRequest {
  sheets: readonly string[];
  pick: TariffPick | undefined;
  madeOn: Day;
}

function stamp({ pick, madeOn }: CopyRequest): OutputSheet {
  const notice = pick && CATALOG.find(pick.carrier, pick.state)?.copyNotice;
  return {
    name: "About this copy",
    rows: [
      ["A copy as values"],
      ["Carrier", pick?.carrier ?? "none selected"],
      ["State", pick?.state ?? "none selected"],
      ["Effective date", pick ? formatDay(pick.date) : "none selected"],
      ["Catalog version", CATALOG.version],
      ["Copied on", formatDay(madeOn)],
      [],
      [null, "Made with Ratebook. It holds no formulas, so changing a cell changes no other."],
      [null, notice ?? null],
    ],
    columnWidths: [18, 70],
    hideGridlines: true,
    formats: [
      { box: box("A1"), style: "title" },
      { box: box("A2:A6"), style: "label" },
      { box: box("B8:B9"), style: "note", wrap: true },
    ],
  };
}

/** Hands the user the copy, and says how. The workbook itself is only read. */
export async function shareAsValues(workbook: Workbook, request: CopyRequest, monitor: Monitor = {}): Promise<string> {
  const { sheets, pick } = request;
  const part = (index: number): Monitor =>
    stage(monitor, index / (sheets.length + 1), (index + 1) / (sheets.length + 1));
  const copies: OutputSheet[] = [];
  for (const [index, name] of sheets.entries()) {
    const copy = await workbook.snapshot(name, part(index));
    if (copy.rows.some((row) => row.some((cell) => STILL_CALCULATING.includes(cell)))) {
      throw badInput(`The sheet ${name} is still calculating. Wait until it is done, then try again.`);
    }
    copies.push(printable(copy));
  }
  const xlsx = await writeXlsx([...copies, stamp(request)], part(sheets.length));
  const subject = pick ? ` ${pairLabel(pick)} ${formatDay(pick.date)}` : "";
  const fileName = `Ratebook values${subject.replace(/[^\p{L}\p{N} -]/gu, "")}.xlsx`;
  return handOver(workbook, { name: fileName, content: xlsx });
}
