// Which parts make which element. Every part must have a place: a leftover one may mean another charge altogether.
import { type Element, ELEMENTS, isMonthly, isPerMinute } from "../../../catalog/elements";
import { memoize } from "../../../values/memoize";

/** A name under which a tariff may bill several elements at the sum of their rates. */
export type Group = "end office" | "transport" | "tandem" | "switched access";

const GROUPS: Readonly<Record<Group, Element>> = {
  "end office": "local switching",
  transport: "transport termination",
  tandem: "tandem switching",
  "switched access": "local switching",
};

const SWITCHING = "switching|sw";
const TRANSPORT = "tandem switched sw common local";
const ENTRANCE = "facility switched sw transport local dedicated";
const DEDICATED = "ds1 facility switched sw transport trunk dedicated";
const INSTALLED = `${ENTRANCE} entrance direct connect trunk channel`;

/** The meaning, the parts that it needs ("a|b" is either), and those that it may have. The likelier come first. */
const RULES: readonly (readonly [Element | Group, string, string?])[] = [
  ["local switching", `local|office ${SWITCHING}`],
  ["common trunk port", "common port", "trunk office local switching sw"],
  ["carrier common line", "common line", "carrier local reciprocal"],
  ["tandem switching", `tandem ${SWITCHING}`],
  ["tandem switching", `tandem ${SWITCHING} terminating office`],
  ["tandem switching", "tandem switching local transport"],
  ["tandem switching", "8yy tandem transport", "joint switched switching sw and"],
  ["tandem common trunk port", "tandem common port", "trunk switching sw"],
  ["transport termination", "transport|tandem termination|fixed", TRANSPORT],
  ["transport termination", "transport", TRANSPORT],
  ["transport facility", "transport|tandem facility|mile", `switching ${TRANSPORT}`],
  ["transport facility", "transport", TRANSPORT],
  ["transport facility", "mile minute", "facility"],
  ["transport termination", "transport|tandem termination|fixed terminating office", TRANSPORT],
  ["transport facility", "transport|tandem facility|mile terminating office", TRANSPORT],
  ["tandem switching", "tandem transport", "switched sw"],
  ["tandem multiplexing", "multiplexing", `transport switching ${TRANSPORT}`],
  ["tandem multiplexing", "multiplexing common|minute", `transport ds3 ds1 ${TRANSPORT}`],
  ["8yy query", "query", "database basic"],
  ["8yy query", "8yy database", "basic event"],
  ["lrn query", "lrn|query", "database lastresort"],
  ["lrn query", "lrn query", "database lastresort office tandem"],
  ["pots translation", "pots translation", "query database vertical optional feature"],
  ["call handling", "handling", "and destination query database vertical optional feature"],
  ["pots translation", "vertical feature", "query database"],
  ["call handling", "vertical feature", "query database"],
  ["ani", "ani"],
  ["bna", "bna", "query request"],
  ["bna establishment", "bna establishment|installation|once"],
  ["recording", "recording", "message"],
  ["entrance facility ds1", "entrance", `${ENTRANCE} ds1`],
  ["entrance facility 2-wire", "entrance", `${ENTRANCE} 2wire voice`],
  ["entrance facility 4-wire", "entrance", `${ENTRANCE} 4wire voice`],
  ["entrance facility ds1", "direct connect ds1", "entrance facility"],
  ["entrance facility 2-wire", "direct connect 2wire", "entrance facility"],
  ["entrance facility 4-wire", "direct connect 4wire", "entrance facility"],
  ["ds1 local channel", "local channel", "ds1"],
  ["ds1 local channel", "channel termination ds1"],
  ["ds1 local channel", "entrance", `${ENTRANCE} ds1`],
  ["entrance facility ds1", "channel local|termination ds1"],
  ["dedicated trunk port", "dedicated|direct|ds1 port", "trunk office local switching sw"],
  ["dedicated trunk port", "dedicated trunk", "ds1 office"],
  ["dedicated tandem trunk port", "tandem dedicated trunk", "ds1"],
  ["dedicated tandem trunk port", "tandem port", "dedicated direct ds1 trunk switching sw"],
  ["tandem common trunk port", "tandem port", "trunk switching sw"],
  ["common trunk port", "port trunk|office|local", "switching sw"],
  ["dedicated trunk port", "port trunk|office|local", "switching sw"],
  ["ds1 interoffice mileage", "direct|dedicated mile|facility", DEDICATED],
  ["direct-trunked transport", "direct|dedicated transport|facility|termination", `${DEDICATED} fixed`],
  ["ds1 interoffice fixed", "interoffice", "ds1 channel fixed transport termination"],
  ["ds1 interoffice mileage", "interoffice", "ds1 channel mile transport facility"],
  ["ds1 interoffice fixed", "direct|dedicated transport|termination ds1", `${DEDICATED} fixed`],
  ["direct-trunked transport", "direct|dedicated mile", DEDICATED],
  ["911 transport fixed", "911 transport|channel", "dedicated ds1 fixed"],
  ["911 transport fixed", "channel mile fixed", "911 dedicated ds1 transport"],
  ["911 transport mileage", "911 mile", "dedicated ds1 transport channel"],
  ["911 multiplexing", "911 multiplexing", "ds1 digital"],
  ["911 multiplexing", "ds1 digital multiplexing"],
  ["multiplexing ds1 to voice", "multiplexing", "ds1 voice"],
  ["multiplexing ds1 to ds0", "multiplexing", "ds1 ds0"],
  ["paper invoice", "paper invoice", "surcharge"],
  ["installation ds1", "installation|once ds1|entrance", INSTALLED],
  ["installation 2-wire", "installation|once 2wire|entrance", `${INSTALLED} voice`],
  ["installation 4-wire", "installation|once 4wire|entrance", `${INSTALLED} voice`],
  ["installation ds1", "installation|once trunk", "dedicated tandem office port ds1"],
  ["ds1 local channel installation", "installation|once local channel", "ds1"],
  ["ds1 local channel installation", "installation|once ds1|entrance", `${ENTRANCE} channel termination`],
  ["ds1 interoffice installation", "installation|once interoffice", "ds1 channel fixed mile"],
  ["multiplexing installation", "installation|once multiplexing", "ds1 ds0 voice"],
  ["service order", "order", "processing"],
  ["service date change", "date change", "due order"],
  ["design change", "design change", "order ds1"],
  ["design change ds3", "design change ds3", "order and higher"],
  ["expedite", "expedite", "order due date installation"],
  ["acna change", "acna change"],
  ["ban change", "ban change"],
  ["ckr change", "ckr change"],
  ["cic opening", "cic opening|order|installation|establishment"],
  ["cancellation", "cancellation", "order"],
  ["returned check", "returned check|payment"],
  ["restoration", "restoration"],
  ["lsr order electronic", "lsr", "order electronic processing"],
  ["lsr order manual", "lsr", "order manual processing"],
  ["lsr line", "lsr line", "electronic manual processing"],
  ["pic change", "pic", "change manual"],
  ["pic change simultaneous", "pic simultaneous", "change manual"],
  ["end office", `office ${SWITCHING}`, "local"],
  ["end office", `local|office ${SWITCHING} port`, "and common trunk"],
  ["end office", "office", "composite"],
  ["transport", "transport", `composite ${TRANSPORT}`],
  ["transport", "transport termination|fixed and facility|mile", TRANSPORT],
  ["tandem", "tandem", "composite switched"],
  ["tandem", `tandem ${SWITCHING} transport`, "and composite common switched"],
  ["switched access", "switchedaccess|composite"],
  ["switched access", `local|office ${SWITCHING} composite|transport|tandem and|composite`],
];

/** Any description may have these. */
const FREE = new Set("originating terminating 8yy interstate intrastate voip switchedaccess".split(" "));

export interface Rule {
  element: Element;
  group: Group | undefined;
  needs: readonly (readonly string[])[];
  /** Whether the part has a place in this element's name. */
  takes: (part: string) => boolean;
}

export const MEANINGS: readonly Rule[] = RULES.map(([meaning, needed, allowed = ""]) => {
  const group = meaning in GROUPS ? (meaning as Group) : undefined;
  const element = group ? GROUPS[group] : (meaning as Element);
  const isOnce = ELEMENTS[element].unit === "one-time";
  // A usage line may stand under "monthly charges".
  const units = isPerMinute(element) ? "minute month" : isMonthly(element) ? "month" : isOnce ? "once event" : "event";
  const known = new Set(`${needed} ${allowed} ${units}`.split(/[ |]/));
  const needs = needed.split(" ").map((choices) => choices.split("|"));
  return { element, group, needs, takes: (part) => known.has(part) || FREE.has(part) };
});

export interface Meaning {
  elements: readonly Element[];
  group: Group | undefined;
}

/** What the parts, sorted and joined by spaces, may mean. */
export const meaningOf = memoize((joined: string): Meaning => {
  const parts = joined.split(" ");
  const fitting = MEANINGS.filter(
    ({ needs, takes }) => parts.every(takes) && needs.every((choices) => choices.some((part) => parts.includes(part))),
  );
  const all = [...new Set(fitting.filter(({ group }) => !group).map(({ element }) => element))];
  const monthly = parts.includes("month") ? all.filter(isMonthly) : [];
  const isTollFreeQuery = parts.includes("8yy") && all[0] === "8yy query";
  const elements = isTollFreeQuery ? all.slice(0, 1) : monthly.length > 0 ? monthly : all;
  return { elements, group: fitting.find(({ group }) => group)?.group };
});

/** The element that stands for a group where one name is needed. */
export function leadOf(group: Group): Element {
  return GROUPS[group];
}
