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
import { hasLapsed } from "./standing";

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

/** The warnings of one kind, each after its bill's name where there are several bills. */
export function warningsOfKind(
  { review }: OpenBills,
  wanted: string,
  concerns: (claim: Claim) => boolean = () => true,
): string[] {
  const claims = review?.claims ?? [];
  return claims
    .filter(concerns)
    .flatMap(({ bill, warnings }) =>
      warnings
        .filter(({ kind }) => kind === wanted)
        .map(({ text }) => (claims.length > 1 ? `${billName(bill)}: ${text}` : text)),
    );
}

export function Messages({
  tone,
  texts,
  noun,
}: {
  tone: "error" | "warning";
  texts: string[];
  noun: string;
}): JSX.Element {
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
  const { inputs, unrecorded, unmeasured, register } = bills;
  return (
    <div class="alerts stack tight">
      {inputs.map((input) => {
        const files = input.failures.filter(({ needsPassword }) => needsPassword).map(({ file }) => file);
        return files.length > 0 && <Password key={input.source.name} input={input} files={files} />;
      })}
      <Messages tone="error" noun="reading problem" texts={unreadIn(bills)} />
      <Messages
        tone="warning"
        noun="passed deadline"
        texts={warningsOfKind(bills, "deadline passed", (claim) => hasLapsed(register, claim))}
      />
      {unmeasured && <Message tone="warning">The miles were not checked. {unmeasured}</Message>}
      {unrecorded && (
        <Message tone="warning">
          These bills are not in the register, and your answers are not remembered. {unrecorded}
        </Message>
      )}
    </div>
  );
}
