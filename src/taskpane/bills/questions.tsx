import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Question } from "../../audit/finding";
import { chargeName } from "../../reports/disputed-line";
import type { Review } from "../../review/review";
import { parseDay } from "../../values/dates";
import { formatCents } from "../../values/money";
import { countOf } from "../../values/names";
import { Paged } from "../checks/parts";
import { Button, Disclosure, Explained, Select, TextField } from "../components";
import { Icon } from "../components/icon";
import { pairLabel } from "../pick/pick";
import { useDesk } from "./desk";
import { LinePlaces } from "./line-places";

const MOST_BUTTONS = 5;
const LINES_COMPARED = 1_000;

interface QuestionProps {
  question: Question;
  /** Among several bills, it says which it is about. */
  namesBill: boolean;
  onAnswer: (answer: string | undefined) => void;
}

function Choices({ question: { choices, takes }, onAnswer }: Omit<QuestionProps, "namesBill">): JSX.Element {
  const { busy } = useDesk();
  const [date, setDate] = useState("");
  const apply = (
    <Button disabled={busy || parseDay(date) === undefined} onClick={() => onAnswer(date)}>
      Use this date
    </Button>
  );
  return (
    <>
      {takes === "date" && <TextField label="The date" type="date" value={date} onChange={setDate} after={apply} />}
      {choices.length > MOST_BUTTONS ? (
        <Select label="Your answer" value={undefined} choices={choices} disabled={busy} onChange={onAnswer} />
      ) : (
        choices.length > 0 && (
          <div class="actions">
            {choices.map(({ value, label }) => (
              <Button key={value} disabled={busy} onClick={() => onAnswer(value)}>
                {label}
              </Button>
            ))}
          </div>
        )
      )}
    </>
  );
}

function Open({ question, namesBill, onAnswer }: QuestionProps): JSX.Element {
  const { text, amount, isLasting, carrier, bills, lines } = question;
  const names = new Set(lines.slice(0, LINES_COMPARED).map(chargeName));
  const subject =
    (names.size === 1 && [...names][0]) || (lines.length > 1 ? countOf(lines.length, "line") : "The invoice");
  const about = namesBill && [pairLabel(question), bills.length === 1 && bills[0]?.number].filter(Boolean).join(" · ");
  return (
    <div class="question card stack tight" role="group" aria-label={text}>
      <div>
        <p class="spread">
          <strong>{subject}</strong>
          {amount > 0 && <strong class="figure">{formatCents(amount)}</strong>}
        </p>
        {about && <p class="caption">{about}</p>}
      </div>
      <Explained text={text} />
      <Choices question={question} onAnswer={onAnswer} />
      {isLasting && <p class="caption">Your answer will hold for the next bills from {carrier}.</p>}
      {lines.length > 0 && <LinePlaces lines={lines} />}
    </div>
  );
}

function Answered({ question: { text, choices, answer }, onAnswer }: QuestionProps): JSX.Element {
  const { busy } = useDesk();
  const given = choices.find(({ value }) => value === answer)?.label ?? answer ?? "";
  return (
    <div class="answered">
      <Icon name="success" />
      <div>
        <p>{given}</p>
        <p class="caption">{text}</p>
      </div>
      <Button kind="subtle" label={`Take back: ${given}`} disabled={busy} onClick={() => onAnswer(undefined)}>
        Take back
      </Button>
    </div>
  );
}

/** An answer that was just given stays in sight. Those that were remembered are folded. */
export function Questions({ review: { questions, claims } }: { review: Review }): JSX.Element | null {
  const { answer } = useDesk();
  const [touched, setTouched] = useState<readonly string[]>([]);
  if (questions.length === 0) return null;
  const isRemembered = ({ id, answer: given }: Question): boolean => given !== undefined && !touched.includes(id);
  const [shown, remembered] = [questions.filter((each) => !isRemembered(each)), questions.filter(isRemembered)];
  const open = shown.filter((question) => question.answer === undefined).length;
  const item = (question: Question): JSX.Element => {
    const View = question.answer === undefined ? Open : Answered;
    const onAnswer = (given: string | undefined): void => {
      setTouched([...touched, question.id]);
      answer(question, given);
    };
    return <View key={question.id} question={question} namesBill={claims.length > 1} onAnswer={onAnswer} />;
  };
  return (
    <section class="questions stack snug">
      <h2>{open > 0 ? `${countOf(open, "question")} for you` : "Questions"}</h2>
      {shown.length > 0 && (
        <Paged noun="questions" items={shown} size={5}>
          {item}
        </Paged>
      )}
      {remembered.length > 0 && (
        <Disclosure summary={countOf(remembered.length, "remembered answer")}>
          <Paged noun="remembered answers" items={remembered}>
            {item}
          </Paged>
        </Disclosure>
      )}
    </section>
  );
}
