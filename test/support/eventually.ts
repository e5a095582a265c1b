export const PATIENCE_MS = 20_000;

/** Repeats a check until it passes, and otherwise fails as it last did. */
export async function eventually(check: () => unknown) {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
  }
}
