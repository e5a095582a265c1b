import { AREA_CODES_SOURCE } from "../../calls/fields/area-codes";
import { countCalls } from "../../calls/count";
import { DIRECTIONS, MEASURES } from "../../calls/options";
import { describeLayouts, GROUP_COLUMNS, groupRow } from "../../reports/calls";
import type { CallTotals } from "../../calls/totals";
import { formatNumber } from "../../values/decimal";
import { countOf } from "../../values/names";
import type { Trace } from "../../values/trace";
import { declare, type Output } from "../declaration";
import { choice, optional, state, table, text } from "../parameters";

const REJECTIONS_SHOWN = 100;

/** Under the groups. The figures stay out of the last three columns, so that those can be summed whole. */
function accountRows(totals: CallTotals): Output[][] {
  const rows: Output[][] = [
    ...(["unanswered", "repeated", "rejected"] as const).map((fate) => [fate, totals[fate], ""]),
    ...totals.rejections.slice(0, REJECTIONS_SHOWN).map(({ row, reason }) => ["row", row, reason]),
    ...totals.notes.map((note) => ["note", "", note]),
  ];
  if (totals.rejected > REJECTIONS_SHOWN) {
    rows.push(["note", "", `Only the first ${REJECTIONS_SHOWN} rejected rows are listed.`]);
  }
  return rows.map((row) => [...row, "", "", ""]);
}

function traceTotals(totals: CallTotals, trace: Trace): void {
  const since = totals.measure === "talk" ? "the answer" : "the start of the attempt, answered or not";
  for (const layout of describeLayouts(totals.layouts)) trace.step("Layout", layout);
  trace.step("Measure", `Time counts from ${since}`, totals.measure);
  trace.step("Time zone", "A call belongs to the month in which it began there", totals.timeZone);
  trace.step("Records", "Rows other than titles, headers, totals and blanks", totals.records);
  trace.step("Rejected", "Could not be read", totals.rejected);
  trace.step("Repeated", "The same as an earlier record, or a further row of one call", totals.repeated);
  trace.step("Unanswered", `No ${totals.measure} time`, totals.unanswered);
  for (const { month, traffic, jurisdiction, calls, seconds, minutes } of totals.groups) {
    const detail = `${countOf(calls, "call")}, ${formatNumber(seconds)} seconds ÷ 60`;
    trace.step(`${month} ${traffic} ${jurisdiction}`, detail, minutes);
  }
  trace.rounding("Each group's seconds round up to a whole minute, once");
  trace.source(AREA_CODES_SOURCE);
  trace.caveat("Area codes cannot tell local calls from toll, nor where a mobile caller stood.");
  for (const note of totals.notes) trace.caveat(note);
}

export const CALL_FUNCTIONS = [
  declare({
    id: "CALL_MINUTES",
    group: "Checks",
    summary: "Spills the calls, seconds and minutes in call records, by month, traffic and jurisdiction.",
    notes:
      "Under the groups come the counts of unanswered, repeated and rejected records, in the second column, then each rejected row with its reason. Rows are numbered from the top of the range. EMI and the raw logs of other switches are read on the Calls tab.",
    parameters: {
      records: table(
        "The call records with their header row, or an Asterisk, FreePBX or FreeSWITCH export without one.",
      ),
      state,
      direction: optional(choice(DIRECTIONS, '"originating" or "terminating", for records that do not say.')),
      timeZone: optional(text('The zone whose months count, such as "Pacific". Blank gives the state\'s main one.')),
      measure: optional(choice(MEASURES, '"talk", the default, or "seizure", which counts ringing too.')),
      stampsIn: optional(text('The zone of stamps that state none, such as "UTC".')),
      durationUnit: optional(text('The unit of the durations, such as "minutes", "tenths" or "emi".')),
      dateOrder: optional(text('"month first" or "day first", where no date shows it.')),
    },
    result: "table",
    examples: [
      {
        args: [
          [
            ["Start", "From", "To", "Seconds"],
            ["2024-03-15 10:00", "304-555-0100", "304-555-0101", 50],
            ["2024-03-15 11:00", "304-555-0100", "681-555-0102", 65],
            ["2024-03-15 12:00", "304-555-0100", "212-555-0103", 0],
          ],
          "WV",
          "originating",
        ],
        result: [GROUP_COLUMNS, ["2024-03", "originating", "intrastate", 2, 115, 2], ["unanswered", 1, "", "", "", ""]],
        note: "Invented calls. 115 seconds round up once, to 2 minutes; call by call they would make 3.",
      },
    ],
    async run({ records, ...options }, { trace }) {
      const totals = await countCalls(records, options);
      if (trace) traceTotals(totals, trace);
      return [[...GROUP_COLUMNS], ...totals.groups.map(groupRow), ...accountRows(totals)];
    },
  }),
];
