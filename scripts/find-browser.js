const { existsSync } = require("node:fs");
const path = require("node:path");

const COMMANDS = ["chromium", "google-chrome", "google-chrome-stable", "microsoft-edge", "chromium-browser"];
const ON_MAC = ["Google Chrome", "Microsoft Edge", "Chromium"];
const ON_WINDOWS = ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"];

/** The path of an installed Chrome, Edge or Chromium, or undefined. CHROME_PATH names one that lives elsewhere. */
exports.findBrowser = () => {
  const { CHROME_PATH, PATH = "", PROGRAMFILES, LOCALAPPDATA, "PROGRAMFILES(X86)": PROGRAMFILES_X86 } = process.env;
  const within = (folders, names) =>
    names.flatMap((name) => folders.filter(Boolean).map((folder) => path.join(folder, name)));
  const installed = [
    CHROME_PATH,
    ...within(PATH.split(path.delimiter), COMMANDS),
    ...ON_MAC.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
    ...within([PROGRAMFILES, PROGRAMFILES_X86, LOCALAPPDATA], ON_WINDOWS),
    require("playwright-core").chromium.executablePath(),
  ];
  return installed.find((file) => file && existsSync(file));
};
