// Part of the build: checks the catalog's data, then writes functions.json and the help pages.
import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CATALOG } from "../src/catalog/embedded";
import { FUNCTIONS } from "../src/functions";
import { checkCatalog } from "./check-catalog";
import { helpPages } from "./pages/help";
import { metadataOf } from "./pages/metadata";

checkCatalog();

const dist = join(__dirname, "../dist");
mkdirSync(join(dist, "help"), { recursive: true });
writeFileSync(join(dist, "functions.json"), JSON.stringify(metadataOf(FUNCTIONS), null, 2));
for (const [path, page] of helpPages(FUNCTIONS, CATALOG.version)) writeFileSync(join(dist, path), page);
copyFileSync(join(__dirname, "pages/help.css"), join(dist, "help/help.css"));
