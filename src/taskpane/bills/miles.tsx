import type { JSX } from "preact";
import type { InvoiceCheck } from "../../audit/check";
import { Button, Disclosure } from "../components";
import { usePane } from "../context";
import { useDesk } from "./desk";
import { listOffices, officesWithMiles } from "./offices";

/** Offered only on bills that charge by the mile. */
export function MilesFold({ check }: { check: InvoiceCheck }): JSX.Element | null {
  const { workbook } = usePane();
  const { action, busy, checkAgain } = useDesk();
  if (!check.lines.some(({ miles }) => miles)) return null;
  const list = (): void =>
    action.run(async () => {
      await workbook.select(await listOffices(workbook, officesWithMiles(check)));
      return { tone: "info", text: "Fill in the offices' coordinates, then choose Check the miles." };
    });
  return (
    <Disclosure summary="Are the miles right?">
      <p>
        Give each office's filed V and H, and Ratebook claims any miles beyond the airline distance. With a latitude and
        longitude instead, it asks you first. The table serves every later bill too.
      </p>
      <div class="row">
        <Button disabled={busy} onClick={list}>
          List the offices
        </Button>
        <Button disabled={busy} onClick={() => checkAgain()}>
          Check the miles
        </Button>
      </div>
    </Disclosure>
  );
}
