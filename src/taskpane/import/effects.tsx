// What an import changes: against the catalog, and in the user's own rates.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { TariffReading } from "../../rate-pages";
import { changesAgainstCatalog } from "../../rate-pages/changes";
import type { Merge } from "../../rate-pages/merge";
import { draftName } from "../../rate-pages/wording";
import { formatDay } from "../../values/calendar";
import { countOf } from "../../values/names";
import { Paged } from "../checks/parts";
import { Disclosure, Message } from "../components";
import { usePane } from "../context";

export function Changes({ reading }: { reading: TariffReading }): JSX.Element | null {
  const { book } = usePane();
  const against = useMemo(() => changesAgainstCatalog(book.catalog, reading), [book.catalog, reading]);
  if (!against) return null;
  return (
    <>
      <Message tone={against.changes.length > 0 ? "warning" : "success"}>{against.summary}</Message>
      {against.changes.length > 0 && (
        <Disclosure summary="What this filing changes">
          <Paged noun="changes" items={against.changes} size={5}>
            {({ text }) => <span>{text}</span>}
          </Paged>
        </Disclosure>
      )}
    </>
  );
}

/** What adding the accepted rows would do to those that are there, said before it is done. */
export function Effects({ merge: { ended, clashes } }: { merge: Merge }): JSX.Element | null {
  const effects = [
    ...clashes.map(
      ({ draft, row }) =>
        `${draftName(draft)} is left out, because row ${row.row} gives another rate from the same day.`,
    ),
    ...ended.map(({ row, to }) => `${row.rate.citation?.text ?? ""}, will end on ${formatDay(to)}.`),
  ];
  if (effects.length === 0) return null;
  return (
    <Disclosure
      summary={`This touches ${countOf(effects.length, "row")} of your own rates`}
      startsOpen={effects.length <= 3}
    >
      <Paged noun="effects" items={effects} size={5}>
        {(text) => <span>{text}</span>}
      </Paged>
    </Disclosure>
  );
}

export function outcomeOf({ added, ended, present, clashes }: Merge): string {
  return [
    `Added ${countOf(added.length, "row")} to your own rates.`,
    ended.length > 0 && `Ended ${countOf(ended.length, "older row")} the day before.`,
    present.length > 0 && `The table had ${present.length} already.`,
    clashes.length > 0 && `Left out ${clashes.length}, for which the table gives another rate from the same day.`,
  ]
    .filter(Boolean)
    .join(" ");
}
