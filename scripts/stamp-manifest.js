// `npm version` runs this. Office fetches an add-in's functions anew only when its manifest's version rises.
const { readFileSync, writeFileSync } = require("node:fs");
const { version } = require("../package.json");

const stamp = `<Version>${version.replace(/[-+].*/, "")}.0</Version>`;
writeFileSync("manifest.xml", readFileSync("manifest.xml", "utf8").replace(/<Version>.*<\/Version>/, stamp));
