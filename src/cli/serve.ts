import type { Command } from "commander";
import { badInput } from "../values/errors";
import { serveSite, type Site } from "./serve-site";

const USUAL_PORT = 8400;
const HIGHEST_PORT = 65_535;

export function addServeCommand(program: Command): void {
  program
    .command("serve")
    .description("serve the browser workbook on this machine")
    .option("--port <number>", `the port; 0 takes any free one (default: ${USUAL_PORT} if it is free)`)
    .action(async ({ port }: { port?: string }) => {
      const site = await (port === undefined ? serveOn(String(USUAL_PORT)).catch(() => serveOn("0")) : serveOn(port));
      console.log(`The Ratebook browser workbook is at ${site.url}\nPress Ctrl+C to stop.`);
    });
}

async function serveOn(port: string): Promise<Site> {
  if (!/^\d+$/.test(port) || Number(port) > HIGHEST_PORT) {
    throw badInput(`--port "${port}" is not a whole number from 0 to ${HIGHEST_PORT}.`);
  }
  try {
    // The command is built into the same folder as the pages.
    return await serveSite(__dirname, Number(port));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code !== "EADDRINUSE" && code !== "EACCES") throw error;
    throw badInput(`Port ${port} is ${code === "EACCES" ? "reserved" : "in use"}. Choose another with --port.`);
  }
}
