import { resolve } from "node:path";
import { counted } from "../../lib/base/wording.ts";
import type { Action } from "../command.ts";
import {
  addItem,
  checkFree,
  checkWritable,
  isPresent,
  refreshMenus,
  removeItem,
} from "../integration/apply.ts";
import { describe, itemsFor } from "../integration/items.ts";
import { findInstallation, isInNpxCache, isOnPath } from "../integration/installation.ts";
import { printable } from "../terminal.ts";
import type { FLAGS } from "./integrate.ts";

export const run: Action<typeof FLAGS> = ({ flags, reporter }) => {
  const { dryRun = false, remove = false, binDir } = flags;
  const installation = findInstallation(binDir && resolve(binDir));
  const all = itemsFor(installation);
  const items = remove ? all.filter(isPresent) : all;
  const { binFolder, platform } = installation;
  if (!remove) {
    checkFree(items);
    if (binFolder !== undefined) checkWritable(binFolder);
  }

  for (const item of items) {
    if (!dryRun) (remove ? removeItem : addItem)(item);
    if (reporter.json || reporter.quiet) continue;
    reporter.stdout.write(`${remove ? "-" : "+"} ${printable(describe(item))}\n`);
  }
  if (!dryRun) refreshMenus(items);

  if (!remove) {
    if (binFolder === undefined) {
      reporter.note("note: pip or npm has already installed the long names");
    } else if (!isOnPath(binFolder)) reporter.warn(`${binFolder} is not on your PATH`);
    if (installation.command.some(isInNpxCache)) {
      reporter.warn(
        "this copy is in npx's cache, which npm may empty; install it, and run this again",
      );
    }
    if (platform === "darwin") {
      reporter.note("note: the designer is not added to Finder, which lists only applications");
    }
  }
  const verbs = remove ? ["Removed", "Would remove"] : ["Added", "Would add"];
  reporter.success(`${verbs[dryRun ? 1 : 0]} ${counted(items.length, "item")}`);
  const changes = items.map(({ kind, path }) => ({ kind, path }));
  reporter.data({ ok: true, dryRun, [remove ? "removed" : "added"]: changes });
};
