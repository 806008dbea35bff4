/** Deno takes some milliseconds to load what the first turn needs, so short work has none. */
const FIRST_TURN_MS = 80;

/**
 * Gives a function to await between steps of long work on this thread. Now and then it lets the event
 * loop turn, without which no timer, signal or abort could get through.
 *
 * @param milliseconds The time between one turn and the next.
 */
export function pacer(milliseconds = FIRST_TURN_MS): () => Promise<void> | undefined {
  let due = performance.now() + FIRST_TURN_MS;
  return () => {
    if (performance.now() < due) return;
    due = performance.now() + milliseconds;
    return nextTurn();
  };
}

/** Lets the event loop turn once. For its first `setTimeout`, Deno would load its Node layer. */
export function nextTurn(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(undefined);
  });
}
