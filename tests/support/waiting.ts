/** Resolves with the first truthy answer of `probe`, asked again and again. */
export async function eventually(probe, milliseconds = 60_000) {
  for (const deadline = Date.now() + milliseconds; Date.now() < deadline;) {
    const started = Date.now();
    const answer = await probe();
    if (answer) return answer;
    // A probe that starts a program would otherwise take the processor from what it waits for.
    const pause = Math.min(250, Math.max(20, 2 * (Date.now() - started)));
    await new Promise((resolve) => setTimeout(resolve, pause));
  }
  throw new Error(`waited in vain for ${probe}`);
}
