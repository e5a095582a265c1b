import { type ByteSource, type StreamedFile, type StreamedSheet, streamFiles } from "../files/read";
import { sheetsNamed } from "../tables/sheet-choice";
import { quote } from "../values/cell";
import { badInput, RatebookError } from "../values/errors";
import { type Monitor, stage } from "../values/pause";
import { countBlocks, type ScanThreads } from "./bytes/blocks";
import { CallCounter } from "./counter";
import { VENDORS } from "./layouts/all";
import { type CallOptions, readCallOptions } from "./options";
import { SheetCounter } from "./sheet-counter";
import type { CallTotals } from "./totals";

export interface CallFileOptions extends CallOptions {
  /** One sheet of a workbook. By default, every visible sheet that holds call records. */
  sheet?: string | undefined;
}

/** Without whatever else the caller's object holds, so that it can be sent to a thread. */
function plain(options: CallOptions): CallOptions {
  const { state, direction, timeZone, measure, columns, stampsIn, durationUnit, dateOrder, termination } = options;
  return { state, direction, timeZone, measure, columns, stampsIn, durationUnit, dateOrder, termination };
}

function naming(file: string, { message, argument }: RatebookError): RatebookError {
  return badInput(message.includes(file) ? message : `${file}: ${message}`, argument);
}

class FileCounter {
  readonly counts: CallCounter;
  /** Of the sheets and members that were left out of the present source. */
  refusals: RatebookError[] = [];

  constructor(
    private readonly options: CallFileOptions,
    private readonly threads: ScanThreads | undefined,
  ) {
    this.counts = new CallCounter({ ...readCallOptions(options), vendors: VENDORS });
  }

  /** `file` is its name, where the totals are of several. */
  async countFile({ name, sheets }: StreamedFile, file: string | undefined, monitor: Monitor): Promise<void> {
    const wanted = sheets[0]?.delimiter && file ? undefined : this.options.sheet;
    const chosen = sheetsNamed(sheets, wanted);
    for (const [index, sheet] of chosen.entries()) {
      const subject = sheet.delimiter ? name : `Sheet ${quote(sheet.name)}${file ? ` of ${file}` : ""}`;
      const refusal =
        sheet.hidden && wanted === undefined
          ? badInput("It is hidden.")
          : await this.countSheet(sheet, file, stage(monitor, index / chosen.length, (index + 1) / chosen.length));
      if (!refusal) continue;
      this.refusals.push(naming(name, sheet.hidden ? badInput(`${subject} is hidden, and was left out.`) : refusal));
      this.counts.note({ text: `${subject} was left out. ${refusal.message}` });
    }
  }

  private async countSheet(
    sheet: StreamedSheet,
    file: string | undefined,
    monitor: Monitor,
  ): Promise<RatebookError | undefined> {
    const { name, delimiter, blocks } = sheet;
    const counter = new SheetCounter(
      this.counts,
      { ...(file && { file }), ...(!delimiter && { sheet: name }) },
      delimiter,
    );
    if (blocks) await countBlocks(blocks(monitor), counter, plain(this.options), this.threads);
    else {
      for await (const rows of sheet.batches(monitor)) {
        counter.add(rows);
        if (counter.refusal) break;
      }
    }
    counter.finish();
    return counter.refusal;
  }

  /** A file that cannot be opened stops the count, since its calls would be missing from every total. */
  async countSource(source: ByteSource, isOneOfSeveral: boolean, monitor: Monitor): Promise<void> {
    const layoutsBefore = this.counts.layouts.length;
    this.refusals = [];
    let done = 0;
    for await (const outcome of streamFiles([source])) {
      if ("failure" in outcome) throw badInput(outcome.failure.message);
      if ("skipped" in outcome) continue;
      // An archive does not tell how much is to come, so each member takes a share of what is left.
      const isMember = outcome.name !== source.name;
      const part = stage(
        monitor,
        done,
        (done += (1 - done) * Math.min(1, outcome.size / source.size / (isMember ? 5 : 1))),
      );
      const file = isMember || isOneOfSeveral ? outcome.name : undefined;
      await this.countFile(outcome, file, part).catch((error: unknown) => {
        throw file && error instanceof RatebookError ? naming(file, error) : error;
      });
    }
    if (this.counts.layouts.length > layoutsBefore) return;
    // The sheet that came nearest has the most to say.
    const nearest =
      this.refusals.find(({ message }) => message.includes("no column for")) ??
      this.refusals.find(({ argument }) => argument);
    const hidden = this.refusals.filter(({ argument }) => !argument).map(({ message }) => message);
    throw badInput([nearest?.message, ...hidden].filter(Boolean).join(" "), nearest?.argument);
  }
}

/**
 * Totals the call records in some files, which may be packed, a block at a time. Repeats are found across them all.
 * This is apart from countCalls so that the worksheet functions carry no file parser.
 */
export async function countCallFiles(
  sources: readonly ByteSource[],
  options: CallFileOptions,
  monitor?: Monitor,
  threads?: ScanThreads,
): Promise<CallTotals> {
  const counter = new FileCounter(options, threads);
  const total = sources.reduce((bytes, { size }) => bytes + size + 1, 0);
  let before = 0;
  for (const source of sources) {
    await counter.countSource(
      source,
      sources.length > 1,
      stage(monitor, before / total, (before += source.size + 1) / total),
    );
  }
  return counter.counts.totals();
}
