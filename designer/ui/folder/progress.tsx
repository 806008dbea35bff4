import { Button } from "../kit/mod.ts";
import { generating } from "../state/folder.ts";

/** How far the module is, with the way to stop. */
export function Progress() {
  const { done, run } = generating.value ?? {};
  return (
    <>
      <progress class="generating spacer" aria-label="Generating" value={done} />
      <Button kind="quiet" onClick={() => run?.abort()}>Cancel</Button>
    </>
  );
}
