const { createHash } = require("node:crypto");
const { readFileSync } = require("node:fs");
const path = require("node:path");
const esbuild = require("esbuild");
const { Compilation, sources } = require("webpack");
const { emitNotices } = require("./notices");

const ENTRY = "src/files/read/pdf/worker/main.ts";

// What pdf.js has no option for. Its version is pinned, and the build fails if one of these no longer applies.
const EDITS = [
  // Every word gets a place of its own, and only a space that was drawn is reported. pdf.js would run cells together
  // across a gap of up to two spaces.
  [
    "function addFakeSpaces(width, transf, textOrientation) {",
    `function addFakeSpaces(width, transf, textOrientation) {
      flushTextContentItem();
      if (shouldAddWhitepsace()) textContent.items.push({ str: " " });
      resetLastChars();
      return true;`,
  ],
  // A narrow glyph that is struck twice gets two places.
  ["const NEGATIVE_SPACE_FACTOR = -0.2;", "const NEGATIVE_SPACE_FACTOR = -0.15;"],
  // A picture is reported with the text, so that a scan is known without decoding it.
  [
    'if (type.name !== "Form") {\n                emptyXObjectCache.set(name, dict.objId, true);',
    `if (type.name !== "Form") {
      const [a, b, c, d] = textState.ctm;
      textContent.items.push({ pictureArea: Math.abs(a * d - b * c) });`,
  ],
  // A changed byte must not pass as a changed digit. See worker/inflate.ts.
  [
    'const {\n        readable,\n        writable\n      } = new DecompressionStream("deflate");',
    "return globalThis.inflateStream(bytes); let readable, writable;",
  ],
  // The same for the packed objects that hold the pages' sizes and fonts.
  [
    "this.dict = str.dict;\n    const cmf = str.getByte();",
    `this.dict = str.dict;
    if (this.dict?.get("Type")?.name === "ObjStm") globalThis.inflateStream(str.getBytes()), str.reset();
    const cmf = str.getByte();`,
  ],
];

function edited(file) {
  return EDITS.reduce(
    (code, [old, replacement]) => {
      if (code.split(old).length !== 2) throw new Error(`pdf.js does not have this exactly once: ${old}`);
      return code.replace(old, replacement);
    },
    readFileSync(file, "utf8"),
  );
}

let built;

/** One script for the pages and for Node. With `process` hidden, pdf.js looks for no canvas package and no file. */
function build(folder) {
  const edit = (builder) =>
    builder.onLoad({ filter: /pdf\.worker\.mjs$/ }, (file) => ({ contents: edited(file.path) }));
  return (built ??= esbuild.build({
    absWorkingDir: folder,
    entryPoints: [ENTRY],
    bundle: true,
    minify: true,
    metafile: true,
    write: false,
    target: "es2022",
    define: { process: "undefined", "import.meta.url": '""' },
    plugins: [{ name: "edit-pdf.js", setup: edit }],
  }));
}

/** Emits dist/pdf-worker.js, and gives a bundle its hash as PDF_WORKER_HASH. */
exports.pdfWorker = (compiler) => {
  let hash;
  const { DefinePlugin } = compiler.webpack;
  new DefinePlugin({
    PDF_WORKER_HASH: DefinePlugin.runtimeValue(() => JSON.stringify(hash)),
    // Webpack would write the builder's own folder into a branch of pdf.js that only Node takes.
    "import.meta.url": '""',
  }).apply(compiler);
  compiler.hooks.beforeCompile.tapPromise("pdf-worker", async () => {
    const { outputFiles } = await build(compiler.context);
    hash = createHash("sha256").update(outputFiles[0].contents).digest("hex").slice(0, 20);
  });
  compiler.hooks.thisCompilation.tap("pdf-worker", (compilation) => {
    const stage = Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL;
    compilation.hooks.processAssets.tapPromise({ name: "pdf-worker", stage }, async () => {
      const { outputFiles, metafile } = await build(compiler.context);
      compilation.emitAsset("pdf-worker.js", new sources.RawSource(outputFiles[0].text), { minimized: true });
      const inputs = Object.keys(metafile.inputs).map((file) => path.resolve(compiler.context, file));
      emitNotices(compilation, "pdf-worker", inputs);
    });
  });
};
