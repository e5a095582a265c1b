// Builds, unless the last file that a build writes is newer than everything that goes into it.
const { execSync } = require("node:child_process");
const { readdirSync, statSync } = require("node:fs");
const path = require("node:path");

const FOLDERS = ["src", "scripts", "assets"];
const FILES = ["package.json", "package-lock.json", "webpack.config.js", "tsconfig.json", "manifest.xml"];

const changed = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const within = (folder) => readdirSync(folder, { recursive: true }).map((name) => path.join(folder, name));

const built = changed("dist/types/index.d.ts");
if ([...FILES, ...FOLDERS, ...FOLDERS.flatMap(within)].some((file) => changed(file) >= built))
  execSync("npm run build", { stdio: "inherit" });
