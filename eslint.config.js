const js = require("@eslint/js");
const { defineConfig } = require("eslint/config");
const globals = require("globals");
const typescript = require("typescript-eslint");
const { noCircle } = require("./scripts/lint/no-circle");

// A layer imports only from those before it. See docs/architecture.md.
const LAYERS = [
  "values",
  "catalog",
  "rating",
  "files",
  "tables",
  "bills",
  "calls",
  "rate-pages",
  "audit",
  "disputes",
  "reports",
  "review",
  "workbook",
  "functions",
  "library",
  "taskpane",
  "playground",
  "cli",
];
const OFFICE_GLOBALS = ["Office", "Excel", "CustomFunctions", "OfficeRuntime", "OfficeExtension"];

// The pane has folders named as layers are, so only an import that climbs out of its own layer counts.
const importRules = LAYERS.flatMap((layer, place) =>
  [1, 2, 3].map((depth) => {
    const barred = layer === "cli" ? ["taskpane", "playground"] : LAYERS.slice(place + 1);
    const patterns = [
      { regex: `^(\\.\\./){${depth}}(${barred.join("|")})(/|$)`, message: "Imports run one way, down to values." },
    ];
    if (layer !== "cli") patterns.push({ regex: "^node:", message: "Only the command line may use Node." });
    if (layer !== "playground")
      patterns.push({ regex: "^@univerjs/", message: "Univer stays in the browser workbook." });
    const files = [`src/${layer}/${"*/".repeat(depth - 1)}*.{ts,tsx}`];
    return { files, rules: { "no-restricted-imports": ["error", { patterns }] } };
  }),
);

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
      "no-restricted-syntax": [
        "error",
        {
          selector: "Literal[regex.pattern=/\\(\\?<[=!]/], TemplateElement[value.raw=/\\(\\?<[=!]/]",
          message: "Excel for Mac has no lookbehind before Safari 16.4, and one stops the whole script.",
        },
      ],
    },
  },
  {
    files: ["src/**"],
    ignores: ["src/functions/register.ts", "src/workbook/excel/**", "src/taskpane/excel/**"],
    rules: { "no-restricted-globals": ["error", ...OFFICE_GLOBALS] },
  },
  {
    files: ["src/**/*.{ts,tsx}"],
    plugins: { ratebook: { rules: { "no-circle": noCircle } } },
    rules: { "ratebook/no-circle": "error" },
  },
  importRules,
);
