import { Command, CommanderError } from "commander";
import manifest from "../../package.json";
import { RatebookError } from "../values/errors";
import { addCallsCommand } from "./calls";
import { addCheckCommand } from "./check";
import { addDeployCommand } from "./deploy";
import { addServeCommand } from "./serve";

/** An unusable file or call. Status 1 is kept for findings under --strict. */
const UNUSABLE = 2;

function createProgram(): Command {
  const program = new Command("ratebook")
    .description("Check US switched access bills against the filed tariffs and your own call records.")
    .version(manifest.version)
    .exitOverride()
    .configureOutput({ outputError: (message) => complain(message.replace(/^error: /, "")) });
  addCheckCommand(program);
  addCallsCommand(program);
  addServeCommand(program);
  addDeployCommand(program);
  return program;
}

/** One line, with no control character from a file or a name reaching the terminal. */
function complain(message: string): void {
  process.stderr.write(`ratebook: ${message.replace(/\p{Cc}+/gu, " ").trim()}\n`);
}

/** Sets the status and never calls exit, which would cut off output that a pipe has not yet taken. */
function fail(error: unknown): void {
  if (error instanceof CommanderError && error.exitCode === 0) return;
  process.exitCode = UNUSABLE;
  if (error instanceof RatebookError) complain(error.message);
  else if (!(error instanceof CommanderError)) console.error("ratebook: this is a defect in Ratebook.", error);
}

// A reader that has seen enough, as `head` has, is no error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") {
    complain(`Cannot write the output: ${error.message}.`);
    process.exitCode = UNUSABLE;
  }
  process.exit();
});
process.stderr.on("error", () => undefined);

createProgram().parseAsync().catch(fail);
