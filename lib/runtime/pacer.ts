/**
 * Gives a function to await between steps of long work on this thread. Now and then it lets the event
 * loop turn, without which no timer, signal or abort could get through.
 */
export function pacer(): () => Promise<void> | undefined {
  let due = performance.now() + 80;
  return () => {
    if (performance.now() < due) return;
    due = performance.now() + 80;
    return new Promise((resolve) => setTimeout(resolve));
  };
}
