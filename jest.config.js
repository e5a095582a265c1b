const swc = {
  jsc: {
    target: "es2022",
    parser: { syntax: "typescript", tsx: true },
    transform: { react: { runtime: "automatic", importSource: "preact" } },
  },
};

// Folders of test/ that need more than `npm test` installs: ../shared, LibreOffice, the npm registry. .ci/run runs them.
const APART = ["shared", "libreoffice", "package"];

// Folders whose tests start Chromium. `npm test` runs them and the projects `slow` and `quick`.
const BROWSER = ["browser", "playground"];

// Tests that spend their time starting processes, or waiting on office.js's timers.
const SLOW = ["cli/*", "compatibility/snapshots", "host/dispatcher", "host/installation", "register/command"];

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
    project("quick", "**/*.test.ts", [
      `<rootDir>/test/(${[...APART, ...BROWSER].join("|")})/`,
      `<rootDir>/test/(${SLOW.join("|").replace("*", ".*")}).test.ts`,
    ]),
    project("slow", `**/test/{${SLOW}}.test.ts`),
    project("browser", `**/test/{${BROWSER}}/**/*.test.ts`),
    ...APART.map((folder) => project(folder, `**/test/${folder}/**/*.test.ts`)),
  ],
  testTimeout: 120_000,
  // Many tests wait on timers or a child process, so every core gets a worker.
  maxWorkers: "100%",
};
