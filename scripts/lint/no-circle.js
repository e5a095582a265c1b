// The usual no-cycle rules pass over imports of types, which tie files together just as tightly for a reader.
const { existsSync, readFileSync } = require("node:fs");
const path = require("node:path");
const { preProcessFile } = require("typescript");

const ENDINGS = [".ts", ".tsx", "/index.ts", "/index.tsx"];
const importsByFile = new Map();

function importsIn(file, text) {
  return preProcessFile(text).importedFiles.flatMap(({ fileName, pos }) => {
    const base = path.resolve(path.dirname(file), fileName);
    const target = fileName.startsWith(".") && ENDINGS.map((ending) => path.normalize(base + ending)).find(existsSync);
    return target ? { target, pos } : [];
  });
}

/** The files that lead from one to another, if any do. */
function chainTo(goal, file, seen) {
  if (file === goal) return [file];
  if (seen.has(file)) return undefined;
  seen.add(file);
  if (!importsByFile.has(file)) importsByFile.set(file, importsIn(file, readFileSync(file, "utf8")));
  for (const { target } of importsByFile.get(file)) {
    const chain = chainTo(goal, target, seen);
    if (chain) return [file, ...chain];
  }
  return undefined;
}

exports.noCircle = {
  meta: { type: "problem", messages: { circle: "This import closes a circle: {{chain}}." } },
  create: (context) => ({
    Program() {
      const { filename, sourceCode, cwd } = context;
      const seen = new Set();
      for (const { target, pos } of importsIn(filename, sourceCode.text)) {
        const chain = chainTo(filename, target, seen)?.map((file) => path.relative(cwd, file));
        if (!chain) continue;
        context.report({
          loc: sourceCode.getLocFromIndex(pos),
          messageId: "circle",
          data: { chain: chain.join(" > ") },
        });
      }
    },
  }),
};
