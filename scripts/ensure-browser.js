// The browser tests use the Chrome, Edge or Chromium that is installed. Where there is none, this installs one.
const { execSync } = require("node:child_process");
const { existsSync, readFileSync } = require("node:fs");
const { findBrowser } = require("./find-browser");

function installCommand() {
  // Ubuntu's chromium is a snap, which does not install in a container.
  const isDebian = existsSync("/etc/os-release") && /^ID=debian$/m.test(readFileSync("/etc/os-release", "utf8"));
  if (!isDebian) return "npx playwright-core install --with-deps --no-shell chromium";
  const apt = `${process.getuid() === 0 ? "" : "sudo "}env DEBIAN_FRONTEND=noninteractive apt-get`;
  return `${apt} update -q && ${apt} install -qy --no-install-recommends chromium fonts-liberation`;
}

if (!findBrowser()) {
  const command = installCommand();
  console.log(
    `The tests need Chrome, Edge or Chromium, and found none (CHROME_PATH can name one). Running: ${command}`,
  );
  execSync(command, { stdio: "inherit" });
}
