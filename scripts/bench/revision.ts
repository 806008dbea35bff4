// Races `generate` against that of another commit that pip can install, which must store the same images:
//   deno task bench:against REVISION
import assert from "node:assert/strict";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { formatDuration } from "../../lib/base/wording.ts";
import { readModule } from "../../lib/targets/read_module.ts";
import { inScratchFolder, ROOT } from "../packaging/project.ts";
import { install, type Installer, INSTALLERS, ours, startOf } from "./contestants.ts";
import { type Contestant, output, printTable, race } from "./measure.ts";
import { layOut, requirePackages, type Workload } from "./workloads.ts";

/** Enough to tell a few percent from a virtual machine's noise. */
const ROUNDS: Record<Workload, number> = { app: 301, theme: 31, photos: 61 };

async function checkOut(revision: string): Promise<void> {
  mkdirSync("other");
  await output(["git", "-C", ROOT, "archive", `--output=${Deno.cwd()}/other.tar`, revision]);
  await output(["tar", "-xf", "other.tar", "-C", "other"]);
  await install(join(Deno.cwd(), "other"), "theirs");
}

async function compare(name: Workload, installer: Installer): Promise<string[]> {
  const writes = `other_${name}.py`;
  const command = [...startOf(installer, "theirs"), "generate", "-f", name, "-o", writes];
  // An older commit has no cache, and would refuse the flag.
  const env = { GUI_IMAGE_STUDIO_NO_CACHE: "1" };
  const contestants: Contestant[] = [
    { name: "other", command, writes, env },
    ours(installer, name),
  ];
  const [before, now] = await race(contestants, ROUNDS[name]);
  const [theirImages, ourImages] = contestants.map((each) =>
    readModule(each.writes!).map(({ name, theme, variant, bytes }) => [name, theme, variant, bytes])
  );
  assert.deepEqual(ourImages, theirImages, `the images of ${name} differ`);

  // The true median lies within about the root of their number of places from the middle one.
  const ratios = now.times.map((time, round) => time / before.times[round]).sort((a, b) => a - b);
  const [middle, reach] = [ratios.length >> 1, Math.round(Math.sqrt(ratios.length))];
  const [least, median, most] = [-reach, 0, reach].map((by) => ratios[middle + by].toFixed(2));
  const times = [before, now].map(({ milliseconds }) => formatDuration(milliseconds));
  return [name, installer, ...times, median, `${least} to ${most}`];
}

const [revision] = Deno.args;
if (Deno.args.length !== 1) {
  console.error("usage: deno task bench:against REVISION");
  Deno.exit(2);
}
await requirePackages(["time", "python3-venv"]);
await inScratchFolder(async (folder) => {
  Deno.chdir(folder);
  await checkOut(revision);
  await install();
  const rows: string[][] = [];
  for (const name of Object.keys(ROUNDS) as Workload[]) {
    await layOut(name);
    for (const installer of INSTALLERS) rows.push(await compare(name, installer));
  }
  const head = ["Workload", "From", "Then", "Now", "Of the time then", "With 95% confidence"];
  printTable(`Against ${revision}`, head, rows);
});
