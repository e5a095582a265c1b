import type { Command } from "commander";
import { readBaseUrl, writeSite } from "./deploy-site";

export function addDeployCommand(program: Command): void {
  program
    .command("deploy")
    .description("write the add-in, its help and the browser workbook as a folder for any static web host")
    .argument("<base-url>", "the https address at which the folder will be served")
    .option("--out <folder>", "a new or empty folder, or one that this command wrote", "ratebook-site")
    .action((address: string, { out }: { out: string }) => {
      const base = readBaseUrl(address);
      // The command is built into the same folder as the pages.
      writeSite(__dirname, out, base);
      console.log(`Wrote ${out}. Upload what it holds to ${base}\nThen give Excel the manifest: ${base}manifest.xml`);
    });
}
