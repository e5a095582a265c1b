const js = require("@eslint/js");
const { defineConfig } = require("eslint/config");
const globals = require("globals");
const typescript = require("typescript-eslint");

// A layer imports only from those before it. See docs/architecture.md.
const LAYERS = [
  "values",
  "catalog",
  "rating",
  "tables",
  "audit",
  "functions",
  "library",
  "taskpane",
  "playground",
  "cli",
];
const OFFICE_GLOBALS = ["Office", "Excel", "CustomFunctions", "OfficeRuntime", "OfficeExtension"];

const importRules = LAYERS.map((layer, depth) => {
  const barred = layer === "cli" ? ["taskpane", "playground"] : LAYERS.slice(depth + 1);
  const patterns = [
    { regex: `^(\\.\\./)+(${barred.join("|")})(/|$)`, message: "Imports run one way, down to values." },
  ];
  if (layer !== "cli") patterns.push({ regex: "^node:", message: "Only the command line may use Node." });
  if (layer !== "playground") patterns.push({ regex: "^@univerjs/", message: "Univer stays in the browser workbook." });
  return { files: [`src/${layer}/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
});

module.exports = defineConfig(
  { ignores: ["dist"] },
  js.configs.recommended,
  { files: ["**/*.{js,mjs}"], languageOptions: { globals: globals.node } },
  { files: ["{test,bench,scripts}/**/*.ts"], extends: [typescript.configs.recommended] },
  {
    files: ["src/**/*.{ts,tsx}"],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: __dirname } },
    rules: {
      "@typescript-eslint/consistent-type-imports": ["error", { fixStyle: "inline-type-imports" }],
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      eqeqeq: "error",
    },
  },
  {
    files: ["src/**"],
    ignores: ["src/functions/register.ts", "src/taskpane/excel/**"],
    rules: { "no-restricted-globals": ["error", ...OFFICE_GLOBALS] },
  },
  importRules,
);
