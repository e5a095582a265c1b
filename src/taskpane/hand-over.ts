// The ways to give the user something to take out of the pane. Each gives the sentence that says what happened.
import { useEffect, useState } from "preact/hooks";
import { WorkbookError, type Host, type Workbook } from "../workbook/workbook";
import { download } from "./download";

export interface UserFile {
  /** With its extension. */
  name: string;
  content: Uint8Array | string;
  /** Its media type. An xlsx file needs none. */
  type?: string;
  /** The same content as text, which is copied where the host cannot download. */
  copy?: Copy;
}

export interface Copy {
  text: string;
  /** Pasted into Word or an email, this keeps its tables. */
  html?: string;
}

/** Undefined for the first moment. Show Save and Print only once it says that they work. */
export function useHost(workbook: Workbook): Host | undefined {
  const [host, setHost] = useState<Host>();
  useEffect(() => void workbook.host().then(setHost), [workbook]);
  return host;
}

/** Excel opens an xlsx file as a new workbook. Any other file is downloaded, or else copied. */
export async function handOver(workbook: Workbook, { name, content, type, copy }: UserFile): Promise<string> {
  if (name.endsWith(".xlsx") && typeof content !== "string") {
    const how = await workbook.openCopy(name, content);
    return how === "opened" ? "It is open as a new workbook. Save it from there." : `${name} is in your downloads.`;
  }
  const host = await workbook.host();
  if (host.canDownload) {
    download(name, new Blob([typeof content === "string" ? content : new Uint8Array(content)], { type }));
    return `${name} is in your downloads.`;
  }
  if (!copy) throw new WorkbookError("noDownload");
  await copyText(copy);
  return `${host.name} cannot save a file from this pane, so the text is copied. Paste it where you need it.`;
}

/** Call it straight from a click: a browser lets a page copy only then. */
export async function copyText(copy: Copy): Promise<string> {
  if (!copyByCommand(copy)) {
    try {
      await navigator.clipboard.writeText(copy.text);
    } catch {
      throw new WorkbookError("noClipboard");
    }
  }
  return "The text is copied. Paste it where you need it.";
}

/** The older way comes first, because Excel on the web denies its frames navigator.clipboard. */
function copyByCommand({ text, html }: Copy): boolean {
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData("text/plain", text);
    if (html) event.clipboardData?.setData("text/html", html);
    event.preventDefault();
  };
  // Safari copies only while something is selected.
  const focused = document.activeElement;
  const field = Object.assign(document.createElement("textarea"), { value: " ", readOnly: true });
  field.style.cssText = "position: fixed; top: 0; opacity: 0";
  field.addEventListener("copy", fill);
  document.body.append(field);
  field.select();
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- see above
  const copied = document.execCommand("copy");
  field.remove();
  if (focused instanceof HTMLElement) focused.focus();
  return copied;
}
