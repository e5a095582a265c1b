import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Drawing } from "./draw-pdf";

type State = "drawing" | "drawn" | "failed";

/** A PDF's page as its sender printed it. `scale` is the screen's pixels for each point. */
export function PdfPage({ file, page, rotation, scale }: Drawing): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [last, setLast] = useState<{ file: unknown; page: number; state: State }>();
  // Under a new mark, the last page would show the wrong line.
  const state = last?.file === file && last.page === page ? last.state : "drawing";

  useEffect(() => {
    const target = canvas.current;
    if (!target) return undefined;
    const stop = new AbortController();
    const drawing = { file, page, rotation, scale: scale * Math.max(2, devicePixelRatio) };
    const end = (outcome: State): void => {
      if (!stop.signal.aborted) setLast({ file, page, state: outcome });
    };
    import("./draw-pdf")
      .then(({ drawPdfPage }) => drawPdfPage(target, drawing, stop.signal))
      .then(
        () => end("drawn"),
        () => end("failed"),
      );
    return () => stop.abort();
  }, [file, page, rotation, scale]);

  return (
    <>
      <canvas ref={canvas} data-state={state} />
      {state !== "drawn" && (
        <p class="page-status">{state === "drawing" ? "Drawing the page…" : "This page could not be drawn."}</p>
      )}
    </>
  );
}
