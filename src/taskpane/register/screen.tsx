import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Register } from "../../disputes/register";
import { overviewOf } from "../../disputes/register/overview";
import type { Problem } from "../../disputes/register/read";
import { overviewDetail, overviewHeadline } from "../../reports/overview";
import { today } from "../../values/clock";
import { Headline, Paged } from "../checks/parts";
import { ActionStatus, Button, Message, useAction } from "../components";
import { usePane } from "../context";
import type { ScreenProps } from "../errand";
import { Changes } from "./changes";
import { Answers, Disputes } from "./disputes";
import { CreditQuestions, ReportsDue, ToPay, ToSend } from "./next-steps";
import { type Edit, useRegister } from "./use-register";
import "./register.css";

function Problems({ problems }: { problems: readonly Problem[] }): JSX.Element {
  const { workbook } = usePane();
  const action = useAction();
  return (
    <>
      <Message tone="error">
        The register cannot be used until {problems.length > 1 ? "these are" : "this is"} put right. Ratebook has
        changed nothing in it.
      </Message>
      <Paged noun="problems" items={problems}>
        {({ text, cell }) => (
          <>
            <p>{text}</p>
            {cell && (
              <div class="row">
                <Button onClick={() => action.run(() => workbook.select({ ...cell, rows: 1, columns: 1 }))}>
                  Show the cell
                </Button>
              </div>
            )}
          </>
        )}
      </Paged>
      <ActionStatus action={action} />
    </>
  );
}

function Start(): JSX.Element {
  const { show } = usePane();
  return (
    <>
      <div class="stack tight">
        <h2>No bill is in the register yet</h2>
        <p>
          Each bill that you check is kept in tables in this workbook. Ratebook then finds charges that were billed
          before, follows each dispute until it is credited, and shows what changed.
        </p>
      </div>
      <div class="row">
        <Button kind="primary" onClick={() => show("bills")}>
          Check a bill
        </Button>
        <Button onClick={() => show("bills", { kind: "months" })}>Try three invented months</Button>
      </div>
    </>
  );
}

function Standing({ register, edit }: { register: Register; edit: Edit }): JSX.Element {
  const { catalog } = usePane().book;
  const day = today();
  const overview = useMemo(() => overviewOf(catalog, register, day), [catalog, register, day]);
  const parts = { overview, edit };
  return (
    <>
      <Headline
        tone={overview.open > 0 ? "warning" : "success"}
        title={overviewHeadline(overview)}
        detail={overviewDetail(overview)}
      />
      <CreditQuestions {...parts} />
      <ToSend {...parts} />
      <ToPay {...parts} />
      <Disputes {...parts} />
      <Changes overview={overview} />
      <div>
        <ReportsDue {...parts} />
        <Answers {...parts} />
      </div>
    </>
  );
}

export function RegisterScreen({ shown }: ScreenProps): JSX.Element {
  const { register, problems, failure, save } = useRegister(shown);
  const action = useAction();
  const edit: Edit = (change, done) => action.run(() => save(change).then(() => done));
  const isEmpty = register && register.bills.length + register.disputes.length + register.answers.length === 0;
  return (
    <>
      {failure && <Message tone="error">{failure}</Message>}
      {problems.length > 0 && <Problems problems={problems} />}
      {!register && !failure && problems.length === 0 && <p class="caption">Reading the register…</p>}
      {register && (isEmpty ? <Start /> : <Standing register={register} edit={edit} />)}
      <ActionStatus action={action} />
    </>
  );
}
