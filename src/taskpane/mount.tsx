import { createRef, type JSX, type Ref, render } from "preact";
import { useImperativeHandle, useState } from "preact/hooks";
import { CATALOG } from "../catalog/embedded";
import type { Workbook } from "../workbook/workbook";
import { Button, Message, useWatched } from "./components";
import { type Pane, PaneContext } from "./context";
import type { Errand } from "./errand";
import { Navigation } from "./navigation";
import { findOwnRates } from "./own-rates/table";
import { PickBar } from "./pick/pick-bar";
import { completePick, type PickReading, readPick } from "./pick/read";
import { writePick } from "./pick/write";
import { SECTIONS } from "./screens";
import "./styles";

// Any change counts, since a pick cell or an own rate may be a formula over other cells.
const CHANGES = ["change"] as const;

async function readInputs(workbook: Workbook): Promise<Pick<Pane, "ownRates" | "book"> & { reading: PickReading }> {
  const ownRates = await findOwnRates(workbook);
  const book = { catalog: CATALOG, ownRates: ownRates?.rates };
  return { ownRates, book, reading: await readPick(workbook, book) };
}

function App({ workbook, controls }: { workbook: Workbook; controls: Ref<Pane["show"]> }): JSX.Element {
  const [{ screen, errand }, setPlace] = useState<{ screen: string; errand?: Errand }>({
    screen: SECTIONS[0].screens[0].id,
  });
  const show: Pane["show"] = (to, why) => setPlace({ screen: to, errand: why });
  useImperativeHandle(controls, () => show);
  const { value, failure, refresh } = useWatched(workbook, readInputs, CHANGES);
  const pane: Pane | undefined = value && {
    workbook,
    pick: completePick(value.reading.values),
    ownRates: value.ownRates,
    book: value.book,
    dates1904: value.reading.dates1904,
    setPick: (pick) => writePick(workbook, pick).finally(refresh),
    show,
  };
  const takeDrop = (event: DragEvent): void => {
    const files = Array.from(event.dataTransfer?.files ?? []);
    // A screen with a drop zone of its own has taken them already.
    if (event.defaultPrevented || files.length === 0) return;
    event.preventDefault();
    show("bills", { kind: "files", files });
  };
  const allowDrop = (event: DragEvent): void => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  };
  return (
    <div class="ratebook" onDragOver={allowDrop} onDrop={takeDrop}>
      {failure && (
        <div class="screen">
          <Message tone="error" actions={<Button onClick={() => void refresh()}>Try again</Button>}>
            {failure}
          </Message>
        </div>
      )}
      {value && (
        <PaneContext.Provider value={pane}>
          <Navigation
            current={screen}
            errand={errand}
            show={show}
            selector={<PickBar reading={value.reading} refresh={refresh} />}
          />
        </PaneContext.Provider>
      )}
    </div>
  );
}

/** Gives the host a way to open a screen. */
export function mountPane(root: HTMLElement, workbook: Workbook): Pane["show"] {
  const controls = createRef<Pane["show"]>();
  render(<App workbook={workbook} controls={controls} />, root);
  return (screen, errand) => controls.current?.(screen, errand);
}
