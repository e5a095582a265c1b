// Lets `npm start` and `npm test` work on a fresh clone, with no install step before them.
const { execSync } = require("node:child_process");
const { existsSync } = require("node:fs");
const path = require("node:path");
const { dependencies, devDependencies } = require("../package.json");

const root = path.join(__dirname, "..");
const isInstalled = (name) => existsSync(path.join(root, "node_modules", name, "package.json"));

if (!Object.keys({ ...dependencies, ...devDependencies }).every(isInstalled)) {
  execSync("npm ci --include=dev --no-audit --no-fund", { cwd: root, stdio: "inherit" });
}
