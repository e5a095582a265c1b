import type { JSX, RefObject } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Notice } from "../../../reports/notice/document";
import { noticeHtml } from "../../../reports/notice/html";

/** The page is laid out again once the typing pauses. */
const PAUSE_MS = 200;

const pageOf = (notice: Notice): string => noticeHtml([notice], { isPreview: true });

/** The letter at reading size. Its frame is as tall as it is, so that the pane has one scroll bar. */
export function Preview({ notice, frame }: { notice: Notice; frame: RefObject<HTMLIFrameElement> }): JSX.Element {
  const [page, setPage] = useState(() => pageOf(notice));
  const [height, setHeight] = useState(600);
  const measure = (): void => {
    const root = frame.current?.contentDocument?.documentElement;
    if (root && root.offsetHeight > 0) setHeight(root.offsetHeight + 2);
  };
  useEffect(() => {
    const timer = setTimeout(() => setPage(pageOf(notice)), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [notice]);
  useEffect(() => {
    window.addEventListener("resize", measure);
    return () => window.removeEventListener("resize", measure);
  }, []);
  return (
    <iframe
      ref={frame}
      class="letter"
      title="The notice"
      sandbox="allow-same-origin allow-modals"
      srcdoc={page}
      style={{ height }}
      onLoad={measure}
    />
  );
}
