// npm runs this before packing, on an install from git, and after every install in a checkout. The last needs no build.
const { execSync } = require("node:child_process");
const { realpathSync } = require("node:fs");
const { sep } = require("node:path");

const { INIT_CWD = ".", npm_command: command, npm_config_global: isGlobal } = process.env;
const isInCheckout = (realpathSync(INIT_CWD) + sep).startsWith(realpathSync(".") + sep);

if (!isInCheckout || isGlobal || !["ci", "install", "update", "uninstall"].includes(command)) {
  // Standard output is `npm pack`'s, for the name of the file.
  execSync("npm run build", { stdio: ["ignore", process.stderr, process.stderr] });
}
