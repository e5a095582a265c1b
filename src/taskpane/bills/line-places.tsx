// Ways from a finding or a question to its lines: on the results sheet, and on the bill's own page.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { CheckedLine } from "../../audit/line";
import { placeName } from "../../reports/places";
import { formatNumber } from "../../values/decimal";
import { Button } from "../components";
import { PageView } from "../pages";
import { useDesk } from "./desk";
import { filesOf } from "./inputs";

const MOST_NAMED = 4;

/** The page of a printed bill with the line marked, or the way to the line's own cells. */
export function LineOnBill({ line }: { line: CheckedLine }): JSX.Element | null {
  const { bills, busy, showCells } = useDesk();
  const { origin, row } = line;
  const file = filesOf(bills?.inputs ?? []).find(({ name }) => name === origin.file);
  if (file?.read)
    return origin.page === undefined ? null : <PageView file={file.read} page={origin.page} row={row - 1} />;
  if (!showCells) return null;
  return (
    <p class="outdent">
      <Button kind="subtle" disabled={busy} onClick={() => showCells(line)}>
        Go to row {row} of the bill
      </Button>
    </p>
  );
}

export function LinePlaces({
  lines,
  first,
}: {
  lines: readonly CheckedLine[];
  first?: CheckedLine | undefined;
}): JSX.Element {
  const { busy, showLine } = useDesk();
  const [chosen, setChosen] = useState(first ? 0 : undefined);
  const line = chosen === undefined ? undefined : lines[chosen];
  const choose = (each: CheckedLine, at: number): void => {
    setChosen(at);
    showLine(each);
  };
  return (
    <>
      {(!first || lines.length > 1) && (
        <p class="places outdent">
          {lines.slice(0, MOST_NAMED).map((each, at) => (
            <Button
              key={at}
              kind="subtle"

              disabled={busy}
              onClick={() => choose(each, at)}
            >
              {at === 0 && !first
                ? `Show ${placeName(each).replace(/^(Page|Row)/, (word) => word.toLowerCase())}`
                : placeName(each)}
            </Button>
          ))}
          {lines.length > MOST_NAMED && <span class="caption">and {formatNumber(lines.length - MOST_NAMED)} more</span>}
        </p>
      )}
      {line && <LineOnBill line={line} />}
    </>
  );
}
