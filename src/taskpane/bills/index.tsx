import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { useOpenChecks } from "../checks/open-checks";
import { Foot } from "../checks/parts";
import { fileSource } from "../checks/source";
import { usePane } from "../context";
import type { Errand, ScreenProps } from "../errand";
import { OwnRatesRefusal } from "../notices";
import { keyOfBill } from "./bill-key";
import { type Desk, DeskContext } from "./desk";
import { NoticeView } from "./notice/view";
import { Results } from "./results";
import { isAnswered } from "./standing";
import { Start } from "./start";
import { useBills } from "./use-bills";
import { useKeptFocus } from "./use-kept-focus";
import { useOutputs } from "./use-outputs";
import "./bills.css";

/** An errand that arrives during other work waits for it. */
function useErrands(desk: Desk, errand: Errand | undefined, onOpen: () => void): void {
  const done = useRef<Errand>();
  useEffect(() => {
    if (!errand || errand === done.current || desk.busy) return;
    done.current = errand;
    onOpen();
    if (errand.kind === "months") desk.openSample(errand.kind);
    if (errand.kind === "files") desk.open(() => Promise.resolve(errand.files.map(fileSource)));
    if (errand.kind === "recheck") desk.checkAgain();
    if (errand.kind === "claim") desk.draftNotice();
  }, [errand, desk.busy]);
}

/** The claims take in the call records as soon as the user comes back from them. */
function useCallRecords({ bills, busy, followCalls }: Desk, isShown: boolean): void {
  const { calls, form } = useOpenChecks();
  const seen = useRef({ calls, form });
  useEffect(() => {
    if (!isShown || busy || (seen.current.calls === calls && seen.current.form === form)) return;
    seen.current = { calls, form };
    if (bills?.review) followCalls();
  }, [isShown, busy, calls, form]);
}

export function Bills({ shown, errand }: ScreenProps): JSX.Element {
  const { show } = usePane();
  const work = useBills();
  const { action, bills, stale } = work;
  const [noticeKey, setNoticeKey] = useState<string>();
  const desk: Desk = {
    ...work,
    ...useOutputs(work),
    busy: action.busy,
    openFiles: (files) => show("bills", { kind: "files", files }),
    draftNotice: (wanted) =>
      action.run(async (monitor) => {
        const { review, register } = await work.current(monitor);
        const disputed = review.claims.filter(({ total }) => total > 0);
        const claim = wanted ?? disputed.find((each) => !isAnswered(register, each)) ?? disputed[0];
        if (!claim) return { tone: "info", text: "There is nothing to dispute, so no notice is needed." };
        setNoticeKey(keyOfBill(claim.bill));
        return undefined;
      }, "Drafting the notice…"),
  };
  useErrands(desk, errand, () => setNoticeKey(undefined));
  useCallRecords(desk, shown);

  const claim = bills?.review?.claims.find(({ bill, total }) => total > 0 && keyOfBill(bill) === noticeKey);
  const view = claim ? noticeKey : bills?.name;
  const screen = useKeptFocus<HTMLDivElement>(view);
  useLayoutEffect(() => {
    if (shown) screen.current?.closest(".ratebook")?.scrollTo(0, 0);
  }, [view]);

  return (
    <DeskContext.Provider value={desk}>
      <div ref={screen} class="bills stack">
        <OwnRatesRefusal />
        {bills?.review && claim ? (
          <NoticeView
            key={noticeKey}
            bills={{ ...bills, review: bills.review }}
            claim={claim}
            onLeave={(next) => setNoticeKey(next && keyOfBill(next.bill))}
          />
        ) : bills ? (
          <Results bills={bills} />
        ) : (
          <>
            <Start shown={shown} />
            <Foot action={action} stale={stale} again="Check again" onAgain={work.checkAgain} />
          </>
        )}
      </div>
    </DeskContext.Provider>
  );
}
