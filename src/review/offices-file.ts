import type { Offices } from "../audit/offices/offices";
import { readOffices } from "../audit/offices/read";
import { type ByteSource, readSheets } from "../files/read";
import { attempt, badInput, RatebookError } from "../values/errors";

/** The table of offices in a CSV, TSV or xlsx file. A sheet that is named for it comes first. */
export async function readOfficesFile(source: ByteSource): Promise<Offices> {
  const sheets = await readSheets(source);
  const named = sheets.filter(({ name }) => /^offices?$/i.test(name));
  const readings = (named.length > 0 ? named : sheets).map(({ rows }) => attempt(() => readOffices(rows)));
  const isOtherTable = (reading: unknown): boolean => reading instanceof RatebookError && reading.argument === "header";
  const reading = readings.find((each) => !isOtherTable(each)) ?? readings[0];
  if (reading && !(reading instanceof RatebookError)) return reading;
  throw badInput(`${source.name}: ${reading?.message ?? "it is empty."}`);
}
