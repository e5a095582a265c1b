import type { JSX } from "preact";
import { formatDay } from "../values/calendar";
import { Button, Message } from "./components";
import { usePane } from "./context";

/** What a screen shows until a tariff is picked. `what` is what the user will get: "see its rates". */
export function NeedsPick({ what }: { what: string }): JSX.Element {
  const { catalog } = usePane().book;
  return (
    <>
      <p>Choose a carrier, state and date above to {what}.</p>
      <table>
        <thead>
          <tr>
            <th>Tariff on file</th>
            <th>From</th>
            <th>Newest page</th>
          </tr>
        </thead>
        <tbody>
          {catalog.tariffs.map(({ label, from, newestPage }) => (
            <tr key={label}>
              <td>{label}</td>
              <td>{formatDay(from)}</td>
              <td>{formatDay(newestPage)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p class="caption">Catalog {catalog.version}</p>
    </>
  );
}

/** Says so while a bad row keeps the own rates out of what the pane shows. */
export function OwnRatesRefusal(): JSX.Element | null {
  const { ownRates, show } = usePane();
  if (!ownRates?.refusal) return null;
  return (
    <Message tone="warning" actions={<Button onClick={() => show("own-rates")}>Check own rates</Button>}>
      Your own rates have an error, so they are left out here, and formulas that use them show #VALUE!.
    </Message>
  );
}
