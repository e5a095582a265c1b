// Prints the invented PDF bills into assets/samples: npx tsx scripts/write-samples.ts
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { SAMPLE_BILLS } from "./samples/bills";
import { printBill } from "./samples/print";

for (const bill of SAMPLE_BILLS) {
  void printBill(bill).then((bytes) => writeFile(join(__dirname, "../assets/samples", bill.file), bytes));
}
