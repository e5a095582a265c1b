const path = require("node:path");
const esbuild = require("esbuild");
const { Compilation, sources } = require("webpack");
const { emitNotices } = require("./notices");

// Univer's word processor brings hyphenation patterns for seventy languages. A grid does not hyphenate, yet it guesses
// a cell's language and loads that pattern, so each import resolves to an empty one.
const EMPTY_PATTERN = 'export const then = (resolve) => resolve(["", "{}"]);';
const withoutHyphenation = {
  name: "without-hyphenation",
  setup(build) {
    build.onResolve({ filter: /^\.\// }, ({ kind, importer }) =>
      kind === "dynamic-import" && importer.includes("engine-render")
        ? { path: "none", namespace: "empty" }
        : undefined,
    );
    build.onLoad({ filter: /./, namespace: "empty" }, () => ({ contents: EMPTY_PATTERN }));
  },
};

/** Bundles Univer into dist/univer.js and .css with esbuild, which is ten times as quick at it as webpack. */
exports.prebuiltUniver = (entry, globalName) => (compiler) => {
  let built;
  compiler.hooks.thisCompilation.tap("univer", (compilation) => {
    built ??= esbuild.build({
      absWorkingDir: compiler.context,
      entryPoints: { univer: entry },
      outdir: compiler.outputPath,
      globalName,
      bundle: true,
      minify: true,
      metafile: true,
      write: false,
      target: "es2021",
      plugins: [withoutHyphenation],
    });
    const stage = Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL;
    compilation.hooks.processAssets.tapPromise({ name: "univer", stage }, async () => {
      const { outputFiles, metafile } = await built;
      for (const file of outputFiles) {
        compilation.emitAsset(path.basename(file.path), new sources.RawSource(file.text), { minimized: true });
      }
      const inputs = Object.keys(metafile.inputs).map((file) => path.resolve(compiler.context, file));
      emitNotices(compilation, "univer", inputs);
    });
  });
};
