import type { JSX } from "preact";
import { CellsPicker } from "../checks/source-picker";
import { Button, DropZone } from "../components";
import { useDesk } from "./desk";

export function Start({ shown }: { shown: boolean }): JSX.Element {
  const { busy, open, openFiles, openSample } = useDesk();
  return (
    <>
      <div class="stack snug">
        <h2 class="title">Check your access bills</h2>
        <p>See what to dispute and why, and draft a notice that cites the tariff.</p>
      </div>
      <DropZone
        label="Bill files"
        multiple
        title="Drop bills here, as the carrier sent them"
        hint="PDF, Excel, CSV, text or zip, one or many. They are read on this computer, and go nowhere else."
        disabled={false}
        onFiles={openFiles}
      />
      <CellsPicker shown={shown} disabled={busy} onPick={(find) => open(async () => [await find()])} />
      <section class="part stack tight">
        <h2>No bill at hand?</h2>
        <p class="caption">Try an invented PDF bill, or three invented months with a claim, a credit and a change.</p>
        <div class="columns">
          <Button disabled={busy} onClick={() => openSample("sample")}>
            Try a sample bill
          </Button>
          <Button disabled={busy} onClick={() => openSample("months")}>
            Try three months
          </Button>
        </div>
      </section>
    </>
  );
}
