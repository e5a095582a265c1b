// Keeps out of functions.js what no cell can reach: the help text of each function, which Excel gets from
// functions.json and the pane from its own bundle, and the parts of decimal.js that have nothing to do with money.
const path = require("node:path");
const ts = require("typescript");

const HELP = ["group", "summary", "notes", "examples"];
/** No rule of a tariff has an inexact result. A test holds that the source calls none of these on a Decimal. */
const INEXACT =
  "a?(?:sin|cos|tan)h?|atan2|hypot|cbrt|sqrt|pow|exp|ln|log|log2|log10|random|to(?:Binary|Hex|Octal|Fraction|Nearest)";
const isInexact = (name) => new RegExp(`^(?:${INEXACT})$`).test(name);

/** The source without the nodes for which `replacement` gives text. */
function rewrite(file, replacement) {
  let [result, copied] = ["", 0];
  const visit = (node) => {
    const text = replacement(node);
    if (text === undefined) return void ts.forEachChild(node, visit);
    result += file.text.slice(copied, node.getStart()) + text;
    copied = node.getEnd();
  };
  visit(file);
  return result + file.text.slice(copied);
}

function withoutHelp(file) {
  // The only text that a builder of parameters takes is its description.
  const builders = file.statements
    .filter((each) => ts.isImportDeclaration(each) && each.moduleSpecifier.text.endsWith("/parameters"))
    .flatMap((each) => each.importClause.namedBindings.elements.map(({ name }) => name.text));
  const calls = (node, names) => ts.isCallExpression(node) && names.includes(node.expression.getText());
  return rewrite(file, (node) => {
    const { parent } = node;
    if (!parent) return undefined;
    const isValue = ts.isPropertyAssignment(parent) && parent.initializer === node;
    if (isValue && HELP.includes(parent.name.getText()) && calls(parent.parent.parent, ["declare"])) return "undefined";
    if (!ts.isStringLiteralLike(node) && !ts.isTemplateExpression(node)) return undefined;
    return calls(parent, builders) || (isValue && parent.name.getText() === "description") ? '""' : undefined;
  });
}

/** Drops `P.sine = P.sin = …` and `Decimal.sin = sin`. The minifier then drops what only they used. */
function withoutInexact(file) {
  const assigns = (node) =>
    ts.isBinaryExpression(node) &&
    ts.isPropertyAccessExpression(node.left) &&
    ["P", "Decimal"].includes(node.left.expression.getText()) &&
    (isInexact(node.left.name.text) || assigns(node.right));
  return rewrite(file, (node) => {
    // A thousand digits each of pi and of the logarithm of ten.
    if (ts.isStringLiteral(node) && node.text.length > 1000) return '"0"';
    return ts.isExpressionStatement(node) && assigns(node.expression) ? "" : undefined;
  });
}

module.exports = function (source) {
  const file = ts.createSourceFile(this.resourcePath, source, ts.ScriptTarget.Latest, true);
  return this.resourcePath.endsWith(".ts") ? withoutHelp(file) : withoutInexact(file);
};

module.exports.INEXACT = INEXACT;

/** The plugin that puts this loader before the others. */
module.exports.cellsOnly = (compiler) => {
  const include = [path.join(compiler.context, "src/functions/declarations"), /decimal\.mjs$/];
  compiler.options.module.rules = [...compiler.options.module.rules, { include, enforce: "pre", loader: __filename }];
};
