// Counts files of call records off the page's thread.
import { type CallFileOptions, countCallFiles } from "../../calls/count-file";
import type { CallTotals } from "../../calls/totals";
import { blobSource } from "../../files/read/source";
import { RatebookError } from "../../values/errors";

export interface CountRequest {
  files: readonly File[];
  options: CallFileOptions;
}

export type CountReply =
  | { done: number }
  | { totals: CallTotals }
  | { refusal: string; argument: string | undefined }
  /** Anything else. The page then counts, and reports what it meets. */
  | { hasFailed: true };

const reply = (message: CountReply): void => postMessage(message);

addEventListener("message", ({ data: { files, options } }: MessageEvent<CountRequest>) => {
  countCallFiles(files.map(blobSource), options, { onProgress: (done) => reply({ done }) }).then(
    (totals) => reply({ totals }),
    (error: unknown) => {
      reply(
        error instanceof RatebookError ? { refusal: error.message, argument: error.argument } : { hasFailed: true },
      );
    },
  );
});
