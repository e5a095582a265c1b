import type { Host } from "../workbook";

const NAMES: Partial<Record<string, string>> = {
  PC: "Excel for Windows",
  Mac: "Excel for Mac",
  iOS: "Excel for iPad",
  OfficeOnline: "Excel on the web",
};

export function describeHost(): Host {
  const { diagnostics } = Office.context;
  const platform = String(diagnostics.platform);
  // Apple's web view ignores a download and print().
  const isBrowser = platform !== "Mac" && platform !== "iOS";
  return {
    name: NAMES[platform] ?? "Excel",
    version: diagnostics.version,
    canDownload: isBrowser,
    canPrint: isBrowser,
  };
}
