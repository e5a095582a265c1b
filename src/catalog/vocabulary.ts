import { nameKey, Vocabulary } from "../values/names";
import { type State, STATE_SPELLINGS } from "../values/states";

/** "originating" leaves out toll-free calls, which are "8yy". */
export type Traffic = "originating" | "8yy" | "terminating";

const TOLL_FREE = ["8yy", "8xx", "800", "toll free"];

export const TRAFFIC = new Vocabulary<Traffic>({
  originating: [
    "O",
    "orig",
    "origination",
    "originated",
    ...TOLL_FREE.flatMap((name) => [
      `non ${name}`,
      `originating non ${name}`,
      `orig non ${name}`,
      `non ${name} originating`,
      `originating not ${name}`,
    ]),
  ],
  "8yy": TOLL_FREE.flatMap((name) => [
    name,
    `originating ${name}`,
    `orig ${name}`,
    `${name} originating`,
    `${name} orig`,
  ]),
  terminating: [
    "T",
    "term",
    "termination",
    "terminated",
    ...TOLL_FREE.flatMap((name) => [`terminating non ${name}`, `term non ${name}`]),
  ],
});

export type Route = "direct" | "end office" | "tandem" | "end office and tandem";

export const ROUTES = new Vocabulary<Route>({
  direct: ["direct connect", "direct trunked", "DEOT"],
  "end office": ["EO", "end office only"],
  tandem: ["tandem only", "access tandem"],
  "end office and tandem": ["EO and tandem", "tandem and end office", "tandem and EO", "end office tandem"],
});

/** The names under which a bill may charge several elements at the sum of their rates. */
export const GROUP_NAMES = ["end office", "transport", "tandem", "switched access"] as const;
export type Group = (typeof GROUP_NAMES)[number];

export type Jurisdiction = "interstate" | "voip" | "intrastate";

export const JURISDICTIONS = new Vocabulary<Jurisdiction>({
  interstate: ["inter", "FCC", "federal"],
  voip: ["VoIP-PSTN", "toll VoIP", "toll VoIP-PSTN", "intrastate VoIP"],
  intrastate: ["intra", "state"],
});

/** In an own-rates table, the "state" of a federal tariff. */
export const FEDERAL = "FCC";
export type Territory = State | typeof FEDERAL;

export const TERRITORIES = new Vocabulary<Territory>({ ...STATE_SPELLINGS, [FEDERAL]: ["federal", "interstate"] });

const COMPANY_SUFFIX =
  /(\S)[\s,]+(?:inc|incorporated|llc|llp|lp|ltd|limited|corp|corporation|co|company|communications?)[\s,]*$/;
const LONGEST_CARRIER = 200;

/** A carrier's name without case, spacing, punctuation or company suffixes. */
export function carrierKey(text: string): string {
  let name = text.slice(0, LONGEST_CARRIER).toLowerCase().replace(/\./g, "");
  while (COMPANY_SUFFIX.test(name)) name = name.replace(COMPANY_SUFFIX, "$1");
  return nameKey(name);
}
