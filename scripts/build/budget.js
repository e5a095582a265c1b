const { readFileSync } = require("node:fs");
const path = require("node:path");
const { gzipSync } = require("node:zlib");
const { WebpackError } = require("webpack");

const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} KB`;

/** Fails the build when the entry's own files and these others of dist, gzipped, exceed the limit. */
exports.budget = (what, limit, otherFiles) => (compiler) => {
  compiler.hooks.afterEmit.tap("budget", (compilation) => {
    const ownFiles = [...compilation.entrypoints.values()].flatMap((entry) => entry.getFiles());
    const size = [...new Set([...ownFiles, ...otherFiles])]
      .map((file) => gzipSync(readFileSync(path.join(compiler.outputPath, file))).length)
      .reduce((sum, bytes) => sum + bytes);
    const report = `${what}: ${kilobytes(size)} gzipped, of a budget of ${kilobytes(limit)}`;
    if (size > limit) compilation.errors.push(new WebpackError(report));
    else console.error(report);
  });
};
