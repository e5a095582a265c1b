import type { JSX } from "preact";
import type { CheckedLine } from "../../audit/line";
import { chargeName } from "../../reports/disputed-line";
import { formatCents } from "../../values/money";
import { capitalised } from "../../values/names";
import { Paged } from "../checks/parts";
import { Badge, Button, Explained } from "../components";
import { useDesk } from "./desk";
import { LinePlaces } from "./line-places";

/** Lines with no claim and no question that are still not simply right: unverified, unreadable or underbilled. */
export function UnsettledLines({ lines }: { lines: readonly CheckedLine[] }): JSX.Element {
  const { busy, enterRate } = useDesk();
  return (
    <Paged noun="unsettled lines" items={lines} size={5}>
      {(line) => (
        <>
          <p class="spread">
            <strong>{chargeName(line) || "No description"}</strong>
            {line.billed !== null && <span class="figure">{formatCents(line.billed)}</span>}
          </p>
          <p class="badges">
            {[line.verdict, ...line.flags].map((word) => (
              <Badge key={word}>{capitalised(word)}</Badge>
            ))}
          </p>
          <Explained text={line.reason} />
          <LinePlaces key={`${line.origin.file} ${line.origin.page ?? ""} ${line.row}`} lines={[line]} />
          {line.ownRatesRow && (
            <p>
              <Button
                label={`Enter the rate for ${chargeName(line)}, row ${line.row}`}
                disabled={busy}
                onClick={() => enterRate(line)}
              >
                Enter the rate
              </Button>
            </p>
          )}
        </>
      )}
    </Paged>
  );
}
