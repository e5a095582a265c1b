import { Vocabulary } from "./names";

/** Each state's name comes first, then its usual abbreviations. */
export const STATE_SPELLINGS = {
  AL: ["Alabama", "Ala"],
  AK: ["Alaska"],
  AZ: ["Arizona", "Ariz"],
  AR: ["Arkansas", "Ark"],
  CA: ["California", "Calif", "Cal"],
  CO: ["Colorado", "Colo", "Col"],
  CT: ["Connecticut", "Conn"],
  DE: ["Delaware", "Del"],
  DC: ["District of Columbia", "Washington DC"],
  FL: ["Florida", "Fla"],
  GA: ["Georgia"],
  HI: ["Hawaii"],
  ID: ["Idaho", "Ida"],
  IL: ["Illinois", "Ill"],
  IN: ["Indiana", "Ind"],
  IA: ["Iowa"],
  KS: ["Kansas", "Kan", "Kans"],
  KY: ["Kentucky"],
  LA: ["Louisiana"],
  ME: ["Maine"],
  MD: ["Maryland"],
  MA: ["Massachusetts", "Mass"],
  MI: ["Michigan", "Mich"],
  MN: ["Minnesota", "Minn"],
  MS: ["Mississippi", "Miss"],
  MO: ["Missouri"],
  MT: ["Montana", "Mont"],
  NE: ["Nebraska", "Neb", "Nebr"],
  NV: ["Nevada", "Nev"],
  NH: ["New Hampshire"],
  NJ: ["New Jersey"],
  NM: ["New Mexico", "N. Mex."],
  NY: ["New York"],
  NC: ["North Carolina", "N. Carolina"],
  ND: ["North Dakota", "N. Dak."],
  OH: ["Ohio"],
  OK: ["Oklahoma", "Okla"],
  OR: ["Oregon", "Ore", "Oreg"],
  PA: ["Pennsylvania", "Penn", "Penna"],
  RI: ["Rhode Island"],
  SC: ["South Carolina", "S. Carolina"],
  SD: ["South Dakota", "S. Dak."],
  TN: ["Tennessee", "Tenn"],
  TX: ["Texas", "Tex"],
  UT: ["Utah"],
  VT: ["Vermont"],
  VA: ["Virginia"],
  WA: ["Washington", "Wash"],
  WV: ["West Virginia", "W. Va.", "W. Virginia", "West Va."],
  WI: ["Wisconsin", "Wis", "Wisc"],
  WY: ["Wyoming", "Wyo"],
  AS: ["American Samoa"],
  GU: ["Guam"],
  MP: ["Northern Mariana Islands", "CNMI"],
  PR: ["Puerto Rico"],
  VI: ["US Virgin Islands", "Virgin Islands", "USVI"],
} as const;

export type State = keyof typeof STATE_SPELLINGS;

export const STATES = new Vocabulary<State>(STATE_SPELLINGS);

export function stateName(state: State): string {
  return STATE_SPELLINGS[state][0];
}
