// What is said before any result: files and pages that were not read, missing dollars, and deadlines that have passed.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Claim } from "../../disputes/claim";
import { gapsIn } from "../../reports/remarks";
import { billName } from "../../reports/summary";
import { countOf } from "../../values/names";
import { Button, Disclosure, Message, TextField } from "../components";
import { useDesk } from "./desk";
import type { Input } from "./inputs";
import type { OpenBills } from "./reviewing";
import { isAnswered } from "./standing";

const MOST_SHOWN = 3;

function Password({ input, files }: { input: Input; files: string[] }): JSX.Element {
  const { busy, unlock } = useDesk();
  const [password, setPassword] = useState("");
  const submit = (): void => {
    if (password === "" || busy) return;
    unlock(input, password);
    setPassword("");
  };
  return (
    <div
      class="card warning toned stack tight"
      onKeyDown={({ key, target }) => key === "Enter" && target instanceof HTMLInputElement && submit()}
    >
      <p>
        <strong>{files.join(", ")}</strong> {files.length > 1 ? "are" : "is"} locked.
      </p>
      <TextField
        label={`Password for ${files[0] ?? ""}`}
        type="password"
        hint="It is used on this computer only, and is not saved."
        problem={input.passwords.length > 0 && !busy ? "The last password did not open this file." : undefined}
        value={password}
        onChange={setPassword}
        after={
          <Button kind="primary" disabled={busy || password === ""} onClick={submit}>
            Unlock
          </Button>
        }
      />
    </div>
  );
}

function unreadIn({ inputs, refusal, check }: OpenBills): string[] {
  return [
    ...inputs.flatMap(({ failures }) =>
      failures.filter(({ needsPassword }) => !needsPassword).map(({ message }) => message),
    ),
    ...inputs.flatMap(({ files }) =>
      files.flatMap(({ read }) => read?.unreadPages.map(({ message }) => message) ?? []),
    ),
    ...(check ? gapsIn(check) : []),
    ...(refusal ? [refusal] : []),
  ];
}

function passedDeadlines({ review, register }: OpenBills): string[] {
  const named = (claim: Claim, text: string): string =>
    review?.claims.length === 1 ? text : `${billName(claim.bill)}: ${text}`;
  return (review?.claims ?? [])
    .filter((claim) => claim.total > 0 && !isAnswered(register, claim))
    .flatMap((claim) =>
      claim.warnings.filter(({ kind }) => kind === "deadline passed").map(({ text }) => named(claim, text)),
    );
}

function Messages({ tone, texts, noun }: { tone: "error" | "warning"; texts: string[]; noun: string }): JSX.Element {
  const all = [...new Set(texts)].map((text) => (
    <Message key={text} tone={tone}>
      {text}
    </Message>
  ));
  const rest = all.length > MOST_SHOWN + 1 ? all.splice(MOST_SHOWN) : [];
  return (
    <>
      {all}
      {rest.length > 0 && <Disclosure summary={countOf(rest.length, `more ${noun}`)}>{rest}</Disclosure>}
    </>
  );
}

export function Alerts({ bills }: { bills: OpenBills }): JSX.Element {
  const { inputs, unrecorded } = bills;
  return (
    <div class="alerts stack tight">
      {inputs.map((input) => {
        const files = input.failures.filter(({ needsPassword }) => needsPassword).map(({ file }) => file);
        return files.length > 0 && <Password key={input.source.name} input={input} files={files} />;
      })}
      <Messages tone="error" noun="reading problem" texts={unreadIn(bills)} />
      <Messages tone="warning" noun="passed deadline" texts={passedDeadlines(bills)} />
      {unrecorded && (
        <Message tone="warning">
          These bills are not in the register, and your answers are not remembered. {unrecorded}
        </Message>
      )}
    </div>
  );
}
