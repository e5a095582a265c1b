const { createHash } = require("node:crypto");
const { chmodSync, readFileSync } = require("node:fs");
const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const HtmlPlugin = require("html-webpack-plugin");
const CssPlugin = require("mini-css-extract-plugin");
const Minimizer = require("minimizer-webpack-plugin");
const { BannerPlugin } = require("webpack");
const { budget } = require("./scripts/build/budget");
const { cellsOnly } = require("./scripts/build/cells-only");
const { notices } = require("./scripts/build/notices");
const { pdfWorker } = require("./scripts/build/pdf-worker");
const { ADD_IN_POLICY, WORKBOOK_POLICY } = require("./scripts/build/policies");
const { prebuiltUniver } = require("./scripts/build/univer");

const DIST = path.join(__dirname, "dist");
const EXTENSIONS = [".ts", ".tsx", ".js"];

/** Each bundle builds alone with `webpack --config-name NAME`. Types are checked by `npm run typecheck`. */
function bundle(name, { output, plugins = [], ...rest }) {
  return {
    name,
    mode: "production",
    context: __dirname,
    target: ["web", "es2021"],
    stats: "errors-warnings",
    performance: false,
    // Where a module differs between a page and Node, the page's is NAME.web.ts.
    resolve: { extensions: [".web.ts", ...EXTENSIONS] },
    module: {
      rules: [
        { test: /\.tsx?$/, loader: "ts-loader", options: { transpileOnly: true } },
        { test: /\.css$/, use: [CssPlugin.loader, "css-loader"] },
        // The content policy forbids fetching, so a sample bill rides in a script.
        { test: /\.pdf$/, type: "asset/bytes" },
      ],
    },
    optimization: {
      minimizer: [
        new Minimizer({ minify: Minimizer.esbuildMinify, parallel: false }),
        new Minimizer({ minify: Minimizer.esbuildMinifyCss, parallel: false, test: /\.css$/ }),
      ],
    },
    output: { path: DIST, uniqueName: name, chunkFilename: `chunks/${name}.[contenthash:8].js`, ...output },
    plugins: [...plugins, notices(name)],
    ...rest,
  };
}

function functionsHash() {
  const script = readFileSync(path.join(DIST, "functions.js"));
  return createHash("sha256").update(script).digest("hex").slice(0, 20);
}

function page(filename, template, chunk, policy) {
  // The hashes make Office's cache fetch the scripts of a new release.
  return new HtmlPlugin({
    filename,
    template,
    chunks: [chunk],
    hash: true,
    templateParameters: { policy, functionsHash },
  });
}

function styles(name) {
  return new CssPlugin({ chunkFilename: `chunks/${name}.[contenthash:8].css` });
}

function forNode(name, entry, { output, plugins = [], ...rest }) {
  return bundle(name, {
    entry: { [name]: entry },
    target: "node20.19",
    resolve: { extensions: EXTENSIONS },
    plugins: [pdfWorker, ...plugins],
    optimization: { minimize: false },
    output: { asyncChunks: false, ...output },
    ...rest,
  });
}

module.exports = [
  bundle("functions", {
    entry: { functions: "./src/functions/register.ts" },
    output: { asyncChunks: false, publicPath: "" },
    // Terser is slower than esbuild, and drops unused functions.
    optimization: { minimizer: [new Minimizer({ parallel: false, extractComments: false })] },
    plugins: [cellsOnly, budget("functions.js", 115_000, ["functions.js"])],
  }),
  bundle("taskpane", {
    entry: { taskpane: "./src/taskpane/excel/main.ts" },
    dependencies: ["functions"],
    plugins: [
      pdfWorker,
      styles("taskpane"),
      page("taskpane.html", "src/taskpane/excel/taskpane.html", "taskpane", ADD_IN_POLICY),
      budget("The pane's first load", 250_000, ["taskpane.html", "functions.js"]),
    ],
  }),
  bundle("playground", {
    entry: { workbook: "./src/playground/main.ts", "workbook-pane": "./src/playground/pane-frame.ts" },
    externals: { "./univer": "RatebookUniver" },
    plugins: [
      pdfWorker,
      styles("playground"),
      page("index.html", "src/playground/index.html", "workbook", WORKBOOK_POLICY),
      page("workbook-pane.html", "src/playground/pane-frame.html", "workbook-pane", WORKBOOK_POLICY),
      prebuiltUniver("src/playground/univer.ts", "RatebookUniver"),
      new CopyPlugin({ patterns: [{ from: "assets", to: "assets" }, "manifest.xml"] }),
    ],
  }),
  forNode("cli", "./src/cli/main.ts", {
    entry: { cli: "./src/cli/main.ts", "calls-worker": "./src/cli/calls-worker.ts" },
    // The Word and register libraries are most of the code, and most runs need neither.
    output: { asyncChunks: true, chunkFilename: "command/[id].js" },
    plugins: [
      new BannerPlugin({ banner: "#!/usr/bin/env node", raw: true, entryOnly: true }),
      (compiler) => compiler.hooks.afterEmit.tap("executable", () => chmodSync(path.join(DIST, "cli.js"), 0o755)),
    ],
  }),
  // Node finds the named exports of CommonJS only in plain `exports.name =` statements.
  forNode("index", "./src/index.ts", { output: { library: { type: "commonjs-static" } } }),
];
