// The folder's side of the journal: its steps take turns, and each can be undone from its message.
import type { Outcome, Travelled } from "../../protocol/messages.ts";
import type { Action, Request } from "../../protocol/requests.ts";
import { call } from "../connection/host.ts";
import { reopenTabs } from "../files/closed_tabs.ts";
import { someNames } from "../files/objections.ts";
import { catchUpAll } from "../files/reload.ts";
import { changeFiles, follow, LATEST_STEP } from "../files/write.ts";
import { showError, toast } from "../kit/mod.ts";
import { imageAt, selectedPaths, stepInHand } from "../state/folder.ts";
import { noteTravel, type Way } from "../state/step_order.ts";
import { refreshFolder } from "./folder.ts";

/** A change, ready to be made. */
export interface Prepared extends Pick<Request<"change">, "seen"> {
  actions: readonly Action[];
  message(outcome: Outcome): string;
}

/** Shows the result at once, without waiting for the host to notice it. */
async function show({ written, moved }: Outcome): Promise<void> {
  await Promise.all([refreshFolder(), catchUpAll()]);
  const paths = [...written, ...moved.map(({ after }) => after)].map(({ path }) => path);
  selectedPaths.value = paths.filter(imageAt);
}

/** Makes one step. Preparing it may take long, and gives nothing if there is nothing to do. */
export async function makeStep(
  label: string,
  prepare: () => Prepared | undefined | Promise<Prepared | undefined>,
): Promise<Outcome | undefined> {
  const before = stepInHand.value?.done.catch(() => {});
  async function run(): Promise<Outcome | undefined> {
    await before;
    const prepared = await prepare();
    const outcome = prepared && await changeFiles(label, prepared.actions, { seen: prepared.seen });
    if (!outcome) return undefined;
    await show(outcome);
    const action = { label: "Undo", run: () => travel(outcome.folder, "undo").catch(showError) };
    toast(
      prepared.message(outcome),
      outcome.isStep ? { kind: "success", topic: LATEST_STEP, action } : {},
    );
    return outcome;
  }
  const step = stepInHand.value = { label, done: run() };
  try {
    return await step.done;
  } finally {
    if (stepInHand.value === step) stepInHand.value = undefined;
  }
}

export async function travel(folder: string, way: Way): Promise<void> {
  const inHand = stepInHand.value;
  if (inHand && !(await inHand.done.catch(() => undefined))?.isStep) return;
  const travelled = await call("travel", { folder, way });
  if (!travelled) return;
  noteTravel(travelled);
  reopenTabs(travelled);
  await show(follow(travelled));
  const [done, back] = way === "undo" ? ["Undid", "redo"] as const : ["Redid", "undo"] as const;
  const run = () => travel(folder, back).catch(showError);
  toast([`${done} ${travelled.step.label}`, ...exceptions(travelled)].join("\n"), {
    topic: LATEST_STEP,
    action: { label: back === "redo" ? "Redo" : "Undo", run },
  });
}

function exceptions({ passedOver }: Travelled): string[] {
  const reasons = {
    changed: "Left alone, as changed since",
    forgotten: "No longer in Deleted images",
  };
  return [...Map.groupBy(passedOver, ({ why }) => why)].map(([why, files]) =>
    `${reasons[why]}: ${someNames(files.map(({ path }) => path))}`
  );
}
