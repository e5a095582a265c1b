const { readdirSync, readFileSync } = require("node:fs");
const path = require("node:path");
const { Compilation, sources } = require("webpack");

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(path.join(folder, "package.json"), "utf8"));
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((file) => file.isFile() && /^(licen[sc]e|notice|copying)/i.test(file.name))
    .map((file) => readFileSync(path.join(folder, file.name), "utf8").trim());
  return [`${name} ${version} (${license ?? "see below"})`, ...texts].join("\n\n");
}

/** Writes dist/licenses/NAME.txt: the licence of each package that one of these source files belongs to. */
function emitNotices(compilation, name, files) {
  const folders = new Set(files.flatMap((file) => PACKAGE_FOLDER.exec(file) ?? []));
  const parts = ["This bundle of Ratebook includes the following software.", ...[...folders].map(noticeOf).sort()];
  compilation.emitAsset(`licenses/${name}.txt`, new sources.RawSource(`${parts.join(`\n\n${"-".repeat(80)}\n`)}\n`));
}

exports.emitNotices = emitNotices;

exports.notices = (name) => (compiler) => {
  compiler.hooks.thisCompilation.tap("notices", (compilation) => {
    let files = [];
    compilation.hooks.finishModules.tap("notices", (modules) => {
      files = [...modules].flatMap((module) => module.resource ?? []);
    });
    compilation.hooks.processAssets.tap({ name: "notices", stage: Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL }, () =>
      emitNotices(compilation, name, files),
    );
  });
};
