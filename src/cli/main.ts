import { Command, CommanderError } from "commander";
import manifest from "../../package.json";
import { RatebookError } from "../values/errors";
import { addCallsCommand } from "./calls";
import { addCheckCommand } from "./check";
import { addDeployCommand } from "./deploy";
import { complain, UNUSABLE } from "./layout";
import { addPiuCommand } from "./piu";
import { addRatesCommand } from "./rates";
import { addReadCommand } from "./read";
import { addRegisterCommand } from "./register";
import { addServeCommand } from "./serve";

function createProgram(): Command {
  const program = new Command("ratebook")
    .description("Check US switched access bills against the filed tariffs and your own call records.")
    .version(manifest.version)
    .exitOverride()
    .configureOutput({ outputError: (message) => complain(message.replace(/^error: /, "")) });
  addCheckCommand(program);
  addRegisterCommand(program);
  addReadCommand(program);
  addRatesCommand(program);
  addCallsCommand(program);
  addPiuCommand(program);
  addServeCommand(program);
  addDeployCommand(program);
  return program;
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
