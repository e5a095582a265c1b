import type { InvoiceCheck } from "../audit/check";
import type { InvoiceOptions } from "../bills/options";
import type { Catalog } from "../catalog/catalog";
import type { FilesRead } from "../files/read";
import { badInput, RatebookError } from "../values/errors";
import type { Monitor } from "../values/pause";
import { checkBills } from "./review";

/** Checks whatever the carriers sent. A file or a page that could not be read is among the failures, and the rest go on. */
export async function checkFiles(
  catalog: Catalog,
  { files, failures, skipped }: FilesRead,
  options: InvoiceOptions = {},
  monitor?: Monitor,
): Promise<InvoiceCheck> {
  if (files.length === 0) throw badInput([...failures, ...skipped].map(({ message }) => message).join(" "));
  const pages = files.flatMap(({ name, unreadPages }) => unreadPages.map(({ message }) => ({ file: name, message })));
  const unread = [...failures.map(({ file, message }) => ({ file, message })), ...pages];
  try {
    const check = await checkBills(catalog, files, options, monitor);
    check.failures.unshift(...unread);
    check.notes.push(...skipped.map(({ message }) => message));
    return check;
  } catch (error) {
    // The bill may well be in what was not read.
    if (!(error instanceof RatebookError)) throw error;
    throw badInput([...unread.map(({ message }) => message), error.message].join(" "), error.argument);
  }
}
