// Adding a bill to a register of 50 carriers and 36 months, against reading and writing that register alone.
import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { withRegisterFile } from "../src/cli/register-file";
import { EMPTY_REGISTER, type Register } from "../src/disputes/register";
import { openRegisterFile } from "../src/disputes/register/xlsx";
import { reviewOf } from "../src/library/checks";
import { count, type Figure, timesAsLong } from "./report";
import { race, runCommand } from "./timing";

const [CARRIERS, MONTHS, OFFICES] = [50, 36, 5];
const TODAY = "2025-02-10";
const HEADER =
  "Carrier,State,Account,Invoice,Invoice Date,End Office,From,To,Description,Traffic,Quantity,Rate,Amount".split(",");
const RATES = {
  "Local Switching": 0.002273,
  "Common Trunk Port": 0.001581,
  "Tandem Switching": 0.0011,
  "Transport Termination": 0.0002,
};

const dateOf = (month: number, day: number) => new Date(Date.UTC(2022, month, day)).toISOString().slice(0, 10);

/** Each bill shows the last one's payment. One in three repeats a line of the month before, and the next credits half of that. */
function billOf(carrier: number, month: number) {
  const heading = [
    `Example Tel ${carrier + 1}`,
    "WV",
    `A-${carrier}`,
    `EX-${carrier}-${month + 100}`,
    dateOf(month + 1, 5),
  ];
  const usage = (of: number) =>
    Array.from({ length: OFFICES }, (_, office) =>
      Object.entries(RATES).map(([name, rate]) => {
        const minutes = 10_000 + ((carrier * 7_919 + of * 613 + office * 104_729) % 90_000);
        return [
          `EXMPWV${office}DS0`,
          dateOf(of, 1),
          dateOf(of + 1, 0),
          name,
          "Originating",
          minutes,
          rate,
          Math.round(minutes * rate * 100) / 100,
        ];
      }),
    ).flat();
  const posting = (text: string, amount: number) => ["", "", "", text, "", "", "", -Math.round(amount * 100) / 100];
  const lines = usage(month);
  if (month > 0)
    lines.push(
      posting(
        `Payment received ${dateOf(month, 25)}`,
        usage(month - 1).reduce((sum, line) => sum + Number(line[7]), 0),
      ),
    );
  if (month % 3 === 1) lines.push(usage(month - 1)[0]);
  if (month % 3 === 2)
    lines.push(posting(`Credit for invoice EX-${carrier}-${month + 99}`, Number(usage(month - 2)[0][7]) / 2));
  return lines.map((line) => [...heading, ...line]);
}

export async function* registerFigures(folder: string): AsyncIterable<Figure> {
  const [start, copy, bill, output] = ["start.xlsx", "register.xlsx", "next.csv", "register.json"].map((name) =>
    join(folder, name),
  );
  const lines = Array.from({ length: CARRIERS * MONTHS }, (_, at) =>
    billOf(at % CARRIERS, Math.floor(at / CARRIERS)),
  ).flat();
  const { register = EMPTY_REGISTER } = await reviewOf([HEADER, ...lines], { today: TODAY }, EMPTY_REGISTER);
  if (register.bills.length !== CARRIERS * MONTHS || register.disputes.length !== (CARRIERS * MONTHS) / 3)
    throw new Error(`The register has ${register.bills.length} bills and ${register.disputes.length} disputes.`);
  writeFileSync(start, (await (await openRegisterFile(start)).withRegister(register)) ?? "");
  writeFileSync(bill, [HEADER, ...billOf(0, MONTHS)].join("\n"));

  let megabytes = 0;
  const onCopy = (run: () => unknown) => () => (copyFileSync(start, copy), run());
  const [adding, alone] = await race(
    3,
    onCopy(() => (megabytes = runCommand(["check", bill, "--register", copy, "--today", TODAY, "--json"], output))),
    onCopy(() => withRegisterFile(copy, async (read) => ({ register: touched(read) }))),
  );
  const what = `Adding a bill to a register of ${count(register.bills.length)} bills and ${count(register.charges.length)} charges (${megabytes.toFixed(0)} MB)`;
  yield timesAsLong(what, adding, "Reading and writing it alone", alone, 2);
}

/** One changed cell has the file written. No bill is read, and nothing is worked out. */
function touched(register: Register): Register {
  return {
    ...register,
    carriers: register.carriers.map((row, at) => (at === 0 ? { ...row, signer: "Pat Example" } : row)),
  };
}
