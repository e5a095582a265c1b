const MID_GREY = 128;

function officeBackground(): string | undefined {
  try {
    return Office.context.officeTheme.bodyBackgroundColor;
  } catch {
    // Where Excel does not tell its theme, the property is missing or throws.
    return undefined;
  }
}

/** Whether Office is dark. Builds that do not say follow the system. */
function isDark(): boolean {
  const channels = officeBackground()
    ?.match(/[\da-f]{2}/gi)
    ?.slice(-3);
  if (!channels) return matchMedia("(prefers-color-scheme: dark)").matches;
  return channels.reduce((sum, channel) => sum + parseInt(channel, 16), 0) / channels.length < MID_GREY;
}

export function followTheme(): void {
  const apply = (): void => {
    document.documentElement.dataset.theme = isDark() ? "dark" : "light";
  };
  apply();
  // Excel has no event for a change of theme.
  addEventListener("focus", apply);
}
