// The PIU report as a letter, in the same blocks as a notice of dispute.
import type { PiuFigure, PiuReport } from "../disputes/register/piu";
import type { LetterDetails } from "../disputes/register/register";
import { type Day, formatDay } from "../values/calendar";
import { formatNumber } from "../values/decimal";
import { capitalised } from "../values/names";
import { stateName } from "../values/states";
import { given, type Notice, paragraph, type Phrase } from "./notice/document";

function basisOf({ direction, interstate, intrastate, unknown }: PiuFigure): string {
  const rest = unknown > 0 ? ` Another ${formatNumber(unknown)} had no known jurisdiction, and are not counted.` : "";
  return `${capitalised(direction)}: ${formatNumber(interstate)} interstate and ${formatNumber(intrastate)} intrastate minutes.${rest}`;
}

export function piuLetter(report: PiuReport, details: Partial<LetterDetails>, today: Day): Notice {
  const { carrier, state, addressee, source, from, to } = report;
  const figures = report.figures.filter(({ piu }) => piu !== undefined);
  const period = `${formatDay(from)} to ${formatDay(to)}`;
  const facts: [string, Phrase][] = [
    ["Account", details.account || { blank: "Account number" }],
    ["State", stateName(state)],
    ["Period", period],
    ...figures.map(({ direction, piu = 0 }): [string, Phrase] => [`PIU, ${direction}`, `${piu}%`]),
  ];
  return {
    subject: `PIU report for ${stateName(state)}, ${period}`,
    fileName: `PIU report ${carrier} ${state} ${formatDay(to)}`.replace(/[^\p{L}\p{N}&_-]+/gu, " "),
    blocks: [
      { kind: "title", text: "Report of percent interstate usage" },
      paragraph(...given(details.company, "Your company"), ...given(details.address, "Your address"), formatDay(today)),
      paragraph(addressee, ...given(details.carrierAddress, "The carrier's address")),
      paragraph(
        `This is our report of percent interstate usage (PIU)${source ? ` under ${source}` : ""}. Please apply it from your next bill, until we send another.`,
      ),
      { kind: "facts", facts },
      paragraph(
        "Each PIU is the interstate share of the minutes in our call records, to the nearest whole number. International minutes count as interstate.",
      ),
      { kind: "list", items: figures.map(basisOf) },
      paragraph("Sincerely,"),
      paragraph(...given(details.signer, "Your name and title"), ...given(details.contact, "Your phone and email")),
    ],
  };
}
