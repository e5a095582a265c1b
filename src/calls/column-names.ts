import type { Cell, Row } from "../values/cell";
import { memoize } from "../values/memoize";

/** What a column of call records can hold. */
export const CALL_FIELDS = {
  start: "When the attempt began",
  date: "The date, where the times have none",
  answer: "When the call was answered",
  end: "When the call ended",
  calling: "The calling number",
  called: "The called number",
  sentCalling: "The calling number as it was sent to the network",
  sentCalled: "The called number as it was sent to the network",
  jip: "The caller's JIP or LRN",
  lrn: "The called number's LRN",
  talk: "Talk time, in seconds or h:mm:ss",
  minutes: "Talk time, in decimal minutes",
  duration: "A duration that may or may not include ringing",
  seizure: "Time from the start of the attempt",
  ring: "Ringing time",
  direction: "Originating or terminating",
  status: "Whether the call was answered",
  id: "The record's identifier",
  call: "An identifier that the rows of one call share",
  leg: "The identifier of the call's other leg",
  event: "Whether the row is a call's start or its end",
  zone: "The time zone of the row's stamps",
} as const;

export type CallField = keyof typeof CALL_FIELDS;
/** Column indexes, from 0. */
export type CallColumns = Partial<Record<CallField, number>>;

const WHEN = "(?:date)?(?:and)?(?:time)?(?:stamp)?(?:at|on|epoch|dt|ts)?(?:ms)?";
const NUMBER = "(?:party)?(?:phone|telephone)?(?:number|num|no|nbr|tn|did|uri|user(?:name)?)?";
const SENT = "(?:outpulsed|outbound|outgoing|translated|egress|sent|network)";
const LENGTH = "(?:time)?(?:duration|dur|length)?";
/** "(sec)" in "Duration (sec)". */
const UNIT =
  "(?:in)?(?:s|secs?|seconds|ms|msec|milliseconds|mins?|minutes|hours|hrs|h*m+s+|(?:ten|hundred)ths(?:ofa?seconds?)?)?";

/** Each field's usual names, without spaces or a leading "call". Where a table has two, the earlier one wins. */
const NAMES: Record<CallField, readonly string[]> = {
  start: [
    "(?:start|begin|origination|setup|seizure)(?:date)?(?:and)?time(?:stamp)?|datetime(?:origination|start)|timestart",
    `(?:start(?:ed)?|begin|originat(?:ion|ed)|setup|seizure|seized|initiated|attempt)(?!date$)${WHEN}`,
    "date(?:and)?time|(?:event)?time(?:stamp|ofday|ofcall)?|when|created(?:at)?|datecreated",
  ],
  date: ["(?:start|record|connect)?date(?:ofcall)?", "day"],
  answer: [`(?:answer(?:ed)?|connect(?:ed)?)(?!date$)${WHEN}|(?:date)?time(?:connect|answer)(?:ed)?`],
  end: [
    `(?:end(?:ed)?|stop|disconnect(?:ed)?|release|hangup|finish)(?!date$)${WHEN}|(?:date)?time(?:disconnect|end)`,
    "enddate",
  ],
  calling: [
    `(?:calling|originating|orig|from|source|src|a)${NUMBER}(?:number|num|no|nbr|tn)|calling(?:party)?|ani|src|cpn|cgpn`,
    `(?:from|source|src|caller(?:id)?|callingstationid|cli|origin(?:ation|ator)?|aparty)${NUMBER}`,
    "clid|cid(?:num)?|(?:charge|billing)number",
  ],
  called: [
    "finalcalledpartynumber",
    `(?:called|diall?ed|terminating|term|to|destination|dest|dst|b)${NUMBER}(?:number|num|no|nbr|tn|digits)|called(?:party)?|dnis|dst|cdpn`,
    `(?:to|destination|dest|dst|callee(?:id)?|calledstationid|cld|diall?ed|termination|bparty)${NUMBER}|number(?:called|diall?ed)`,
    "originalcalledpartynumber",
  ],
  sentCalling: [`${SENT}(?:calling|caller(?:id)?|cid|cli|ani|cnum|from)${NUMBER}`],
  sentCalled: [`${SENT}(?:called|dest(?:ination)?|dst|dnis|to|digits)${NUMBER}|(?:outpulsed|translated|sent)number`],
  jip: [
    "(?:calling|orig(?:inating)?)?(?:jip|jurisdictioninformationparameter)",
    "(?:calling|caller|orig(?:inating)?|from|source|src|ani)(?:party)?lrn|lrn(?:from|source|calling)",
  ],
  lrn: ["(?:called|term(?:inating)?|dest(?:ination)?|dst|to)?(?:party)?(?:lrn|(?:location)?routingnumber)"],
  talk: [
    `billm?secs?|acctsessiontime|(?:talk(?:ing)?|conversation|actual)${LENGTH}${UNIT}`,
    `(?:connect(?:ed)?|answer(?:ed)?)(?:duration${UNIT}|secs?|seconds|minutes)|billablesec(?:ond)?s?`,
  ],
  minutes: [],
  duration: [
    `(?:duration|dur|length|elapsed)${LENGTH}${UNIT}|secs?|seconds`,
    "minutes(?:ofuse)?|mins?|mou",
    // The last resort, since carriers round these up.
    `(?:billable|billed|billing|bill|rated|charged|chargeable)(?=time|dur|sec|min)${LENGTH}${UNIT}`,
  ],
  seizure: [`(?:seizure|total|holding|access|attempt)(?=time|dur|sec|min)${LENGTH}${UNIT}`],
  ring: [`(?:ring(?:ing)?|alerting)${LENGTH}${UNIT}|setup(?:secs?|seconds|duration)`],
  direction: ["(?:traffic)?(?:direction|dir)|inout|origterm", "traffic(?:type)?", "type"],
  status: ["disposition|status|result|outcome|answered", "(?:sip|response)code"],
  id: ["pkid|(?:cdr|record|unique)(?:uu)?id|uuid", "id|sid|guid|sipcallid"],
  call: ["linkedid|(?:acct)?sessionid|(?:globalcall|correlation)id", "(?:sip)?call(?:uu)?id"],
  leg: ["(?:[ab]|other)leg(?:uu|unique)?id|bridgeuuid"],
  event: ["(?:sip)?method|event(?:type|name)?|acctstatustype|(?:record|cdr)?type"],
  zone: ["timezone|tz|(?:utc|gmt)offset"],
};

const PATTERNS = Object.entries(NAMES).flatMap(([field, names]) => {
  return names.map((name, rank) => ({
    field: field as CallField,
    rank,
    pattern: new RegExp(`^(?:call)?(?:${name})$`),
  }));
});

/** A header in lower case, with one space between its words: "CallStart_UTC" is "call start utc". */
export function wordsOf(cell: Cell | undefined): string {
  const text = typeof cell === "string" ? cell.slice(0, 80) : "";
  return text
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .replace(/[^a-z\d]+/g, " ")
    .trim();
}

/** The time zone that ends a header, as in "Start (UTC)". */
export const ZONE_IN_HEADER =
  /(?:\b(?:in )?(local|[ecmp][sd]?t|eastern|central|mountain|pacific)|(utc|gmt))(?: time)?$/;

const meaningsOf = memoize((cell: string) => {
  const key = wordsOf(cell).replace(ZONE_IN_HEADER, "").replaceAll(" ", "");
  return key ? PATTERNS.filter(({ pattern }) => pattern.test(key)) : [];
});

/** The columns that a row names, if it is a header. `fits` says whether a column's cells can be that field. */
export function columnsNamedBy(row: Row, fits: (field: CallField, index: number) => boolean): CallColumns {
  const meanings = row.flatMap((cell, index) => {
    return typeof cell === "string" ? meaningsOf(cell).map((meaning) => ({ ...meaning, index })) : [];
  });
  const columns: CallColumns = {};
  for (const { field, index } of meanings.sort((one, other) => one.rank - other.rank)) {
    if (field in columns || Object.values(columns).includes(index)) continue;
    if (fits(field, index)) columns[field] = index;
  }
  return columns;
}
