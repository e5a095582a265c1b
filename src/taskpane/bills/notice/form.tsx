import type { JSX } from "preact";
import type { Bill } from "../../../audit/line";
import type { LetterDetails } from "../../../disputes/register";
import { Disclosure, TextArea, TextField } from "../../components";

/** What the register remembers, and what belongs to this notice alone. */
export type NoticeForm = LetterDetails & Record<"note" | "enclosures", string>;

interface FormProps {
  bill: Bill;
  form: NoticeForm;
  onChange: (change: Partial<NoticeForm>) => void;
  isInvented: boolean;
}

function isComplete(bill: Bill, { account, company, address, signer, contact, carrierAddress }: NoticeForm): boolean {
  return [bill.account || account, company, address, signer, contact, carrierAddress].every(
    (text) => text.trim() !== "",
  );
}

/** It starts folded once every detail is known, so that the second month needs no typing. */
export function DetailsForm({ bill, form, onChange, isInvented }: FormProps): JSX.Element {
  const field = (name: keyof NoticeForm): { value: string; onChange: (value: string) => void } => ({
    value: form[name],
    onChange: (value) => onChange({ [name]: value }),
  });
  const known = isComplete(bill, form);
  return (
    <div class="flush folds">
      <Disclosure summary={known ? `From ${form.company}` : "Fill in the letter's details"} startsOpen={!known}>
        <TextField label="Your company" {...field("company")} />
        <TextArea label="Your address" {...field("address")} />
        <div class="columns">
          <TextField label="Your name and title" {...field("signer")} />
          <TextField label="Your phone and email" {...field("contact")} />
        </div>
        <TextArea label="The carrier's address for disputes" {...field("carrierAddress")} />
        {!bill.account && <TextField label="Your account number" {...field("account")} />}
        <p class="caption">
          {isInvented
            ? "For your own bills, the register remembers these."
            : "The register remembers these, so you type them only once."}
        </p>
      </Disclosure>
      <Disclosure summary="Add a paragraph or enclosures" startsOpen={form.note + form.enclosures !== ""}>
        <TextArea label="A paragraph of your own" rows={3} {...field("note")} />
        <TextArea label="More enclosures, one on a line" {...field("enclosures")} />
      </Disclosure>
    </div>
  );
}
