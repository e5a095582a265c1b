const swc = {
  jsc: {
    target: "es2022",
    parser: { syntax: "typescript", tsx: true },
    transform: { react: { runtime: "automatic", importSource: "preact" } },
  },
};

// Folders of test/ that need more than `npm test` installs: ../shared, LibreOffice, the npm registry. .ci/run runs them.
const APART = ["shared", "libreoffice", "package"];

function project(displayName, testMatch, testPathIgnorePatterns = []) {
  return {
    displayName,
    roots: ["<rootDir>/test"],
    testMatch: [testMatch],
    testPathIgnorePatterns,
    transform: { "\\.tsx?$": ["@swc/jest", swc] },
    setupFiles: ["<rootDir>/test/support/seed.ts"],
  };
}

module.exports = {
  projects: [
    project("main", "**/*.test.ts", [`<rootDir>/test/(${APART.join("|")})/`]),
    ...APART.map((folder) => project(folder, `**/test/${folder}/**/*.test.ts`)),
  ],
  testTimeout: 120_000,
};
