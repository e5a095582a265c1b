// The invented bills that the pane offers. The tariffs are real; the bills and their errors are made up.

export type Charge = [description: string, quantity: number, rate: string, miles?: number];

export interface Section {
  /** The first stands over the second. */
  headings: [string, string?];
  charges: Charge[];
}

export interface SampleBill {
  file: string;
  carrier: string;
  account: string;
  number: string;
  date: string;
  period: string;
  sections: Section[];
  /** In cents. */
  credits?: [description: string, amount: number][];
}

const NORTH = "End Office: EXMPIDNODS0   Zone: North";
const SOUTH = "End Office: EXMPIDSODS0   Zone: South";

/** Five errors to claim, and two equal circuits to ask about. */
const ONE_BILL: SampleBill = {
  file: "bill.pdf",
  carrier: "Teliax, Inc.",
  account: "208 X00-0100 001",
  number: "SAMPLE-0001",
  date: "04/05/2024",
  period: "03/01/2024 - 03/31/2024",
  sections: [
    {
      headings: [NORTH, "Intrastate Usage"],
      charges: [
        ["Local Switching - Originating", 216_000, "0.0142160"],
        ["Common Trunk Port - Originating", 216_000, "0.0024000"],
        ["Transport Termination - Originating", 216_000, "0.0004800", 22],
        ["Transport Facility - Originating", 216_000, "0.0002300", 22],
        ["Carrier Common Line - Originating", 216_000, "0.0020000"],
      ],
    },
    { headings: [NORTH, "Interstate Usage"], charges: [["Local Switching - Originating", 184_000, "0.0007000"]] },
    {
      headings: [SOUTH, "Intrastate Usage"],
      charges: [
        ["Local Switching - Originating", 135_000, "0.0169180"],
        ["Tandem Switching - Originating", 135_000, "0.0039640"],
        ["8YY Query", 80_000, "0.0035000"],
      ],
    },
    { headings: [SOUTH, "Interstate Usage"], charges: [["Local Switching - Originating", 115_000, "0.0007000"]] },
    {
      headings: ["Monthly Recurring Charges"],
      charges: [
        ["Entrance Facility DS1", 2, "150.00"],
        ["Entrance Facility DS1", 2, "150.00"],
      ],
    },
  ],
};

function month(number: number, name: string, days: number, minutes: number, rates: [string, string]): SampleBill {
  const [office, [switching, interstate]] = ["End Office: EXMPWVCHDS0", rates];
  return {
    file: `${name}.pdf`,
    carrier: "Clear Rate Communications, Inc.",
    account: "304 X00-0200 001",
    number: `SAMPLE-240${number}`,
    date: `0${number + 1}/05/2024`,
    period: `0${number}/01/2024 - 0${number}/${days}/2024`,
    sections: [
      {
        headings: [office, "Intrastate Usage"],
        charges: [
          ["Local Switching - Originating", minutes, switching],
          ["Common Trunk Port - Originating", minutes, "0.0015810"],
        ],
      },
      { headings: [office, "Interstate Usage"], charges: [["Local Switching - Originating", 2 * minutes, interstate]] },
    ],
  };
}

/** January is overbilled by $347.34. February credits $200.00 of that, and March raises an interstate rate. */
const MONTHS: SampleBill[] = [
  month(1, "january", 31, 420_000, ["0.0031000", "0.0007000"]),
  {
    ...month(2, "february", 29, 405_000, ["0.0022730", "0.0007000"]),
    credits: [["Dispute credit for invoice SAMPLE-2401", 20_000]],
  },
  month(3, "march", 31, 430_000, ["0.0022730", "0.0009500"]),
];

export const SAMPLE_BILLS = [ONE_BILL, ...MONTHS];
