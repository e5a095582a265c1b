import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { today } from "../../values/clock";
import type { Workbook } from "../../workbook/workbook";
import { type Action, Button, Checkbox, Disclosure, useWatched } from "../components";
import { usePane } from "../context";
import type { ScreenProps } from "../errand";

const EVENTS = ["change", "selection"] as const;
const readSheets = (workbook: Workbook): Promise<string[]> => workbook.sheets();

export function Share({ action, shown }: ScreenProps & { action: Action }): JSX.Element {
  const { workbook, pick } = usePane();
  const { value: all = [] } = useWatched(workbook, readSheets, shown ? EVENTS : undefined);
  const [leftOut, setLeftOut] = useState<readonly string[]>([]);
  const chosen = (sheets: readonly string[]): string[] => sheets.filter((sheet) => !leftOut.includes(sheet));
  const toggle = (sheet: string): void =>
    setLeftOut(leftOut.includes(sheet) ? leftOut.filter((other) => other !== sheet) : [...leftOut, sheet]);
  const share = (): void =>
    action.run(async (monitor) => {
      const { shareAsValues } = await import("./share");
      return shareAsValues(workbook, { sheets: chosen(await workbook.sheets()), pick, madeOn: today() }, monitor);
    }, "Copying the values…");
  return (
    <section class="stack tight">
      <h2>Share with someone who has no add-in</h2>
      <p class="caption">
        Ratebook makes a separate copy that has values in place of formulas, and says which tariff and date they come
        from. This workbook stays as it is.
      </p>
      <Disclosure summary={`Sheets to copy: ${chosen(all).length} of ${all.length}`}>
        {all.map((sheet) => (
          <Checkbox key={sheet} label={sheet} checked={!leftOut.includes(sheet)} onChange={() => toggle(sheet)} />
        ))}
      </Disclosure>
      <div class="row">
        <Button disabled={action.busy || chosen(all).length === 0} onClick={share}>
          Share as values
        </Button>
      </div>
    </section>
  );
}
