// The invented bills, which scripts/write-samples.ts prints.
import bill from "../../../assets/samples/bill.pdf";
import february from "../../../assets/samples/february.pdf";
import january from "../../../assets/samples/january.pdf";
import march from "../../../assets/samples/march.pdf";

const fileOf = (bytes: Uint8Array<ArrayBuffer>, name: string): File => new File([bytes], `Invented ${name}.pdf`);

export const SAMPLE_FILES = {
  sample: [fileOf(bill, "bill")],
  months: [fileOf(january, "January"), fileOf(february, "February"), fileOf(march, "March")],
};
