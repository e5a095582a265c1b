import { type CarrierRow, type LetterDetails, type Party, partyKey, type Register, type Stored } from "./register";

export type CarrierDetails = Omit<CarrierRow, keyof Party | keyof Stored>;

const OWN_DETAILS = ["company", "address", "signer", "contact"] as const satisfies (keyof LetterDetails)[];

const NO_DETAILS: CarrierDetails = {
  account: "",
  carrierAddress: "",
  company: "",
  address: "",
  signer: "",
  contact: "",
  daysToPay: undefined,
  daysToDispute: undefined,
  lateFeeRate: undefined,
  piuReported: undefined,
  pvuReported: undefined,
};

export function findCarrier({ carriers }: Pick<Register, "carriers">, party: Party): CarrierRow | undefined {
  const key = partyKey(party);
  return carriers.find((row) => partyKey(row) === key);
}

/** What is known of a carrier. The user's own details, where blank, come from another carrier's row. */
export function carrierDetails(register: Register, party: Party): CarrierDetails {
  const row = findCarrier(register, party) ?? NO_DETAILS;
  const fields = Object.keys(NO_DETAILS) as (keyof CarrierDetails)[];
  const details = Object.fromEntries(fields.map((field) => [field, row[field]])) as CarrierDetails;
  for (const field of OWN_DETAILS) details[field] ||= register.carriers.find((each) => each[field])?.[field] ?? "";
  return details;
}

/** Sets these details, and adds the carrier if it is new. */
export function withCarrier(register: Register, party: Party, details: Partial<CarrierDetails> = {}): Register {
  const { carrier, state } = party;
  const old = findCarrier(register, party);
  const row = { ...NO_DETAILS, carrier, state, ...old, ...details };
  const carriers = old ? register.carriers.map((each) => (each === old ? row : each)) : [...register.carriers, row];
  return { ...register, carriers };
}
