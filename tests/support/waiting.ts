/** Resolves with the first truthy answer of `probe`, asked again and again. */
export async function eventually(probe, milliseconds = 60_000) {
  for (const deadline = Date.now() + milliseconds; Date.now() < deadline;) {
    const answer = await probe();
    if (answer) return answer;
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
  throw new Error(`waited in vain for ${probe}`);
}
