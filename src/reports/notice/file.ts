import type { Notice } from "./document";
import { noticeHtml } from "./html";
import { noticeText } from "./text";

export const NOTICE_FORMATS = ["docx", "html", "txt"] as const;
export type NoticeFormat = (typeof NOTICE_FORMATS)[number];

export const NOTICE_TYPES: Readonly<Record<NoticeFormat, string>> = {
  docx: "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
  html: "text/html",
  txt: "text/plain",
};

/** One file, with each notice on pages of its own. The library that writes Word files is loaded only for them. */
export async function noticeFile(notices: readonly Notice[], format: NoticeFormat): Promise<Uint8Array<ArrayBuffer>> {
  if (format === "docx") return (await import("./word")).noticeWord(notices);
  const text = format === "html" ? noticeHtml(notices) : notices.map(noticeText).join("\n\f\n");
  return new TextEncoder().encode(text || "The check found nothing to claim.\n");
}
