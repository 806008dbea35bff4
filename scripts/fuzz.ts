// Feeds mutations of our own samples to everything that we parse. Any outcome but a result or one of
// our errors is a fault, and so is too much time or memory.
//
//   deno task fuzz [--seconds 60] [--seed 1] [--cases N] [svg | rest | TARGET...]
import { join } from "node:path";
import { parseArgs } from "node:util";
import { Pool } from "../lib/runtime/pool.ts";
import { type Case, inputOf, runCase, TARGETS } from "./fuzz/targets.ts";

/** For the process, which has about 200 MB at rest. */
const MOST_MEGABYTES = 800;

const { values, positionals } = parseArgs({
  args: Deno.args,
  allowPositionals: true,
  options: {
    seconds: { type: "string", default: "60" },
    seed: { type: "string", default: "1" },
    cases: { type: "string" },
  },
});
const names = Object.keys(TARGETS).filter((name) =>
  positionals.length === 0 || positionals.includes(name) || positionals.includes(TARGETS[name].side)
);
if (names.length === 0) throw new Error(`the targets are ${Object.keys(TARGETS).join(", ")}`);

const newPool = (): Pool<Case, string | undefined> =>
  new Pool({
    task: runCase,
    entry: new URL("./fuzz/fuzz_worker.ts", import.meta.url),
    workers: 1,
    signal: new AbortController().signal,
    overdue: ({ message }) => message,
  });
const megabytes = (): number => Deno.memoryUsage().rss / 1e6;

const end = values.cases ? Infinity : performance.now() + 1000 * Number(values.seconds);
const faults = new Set<string>();
let [pool, index, folder] = [newPool(), 0, ""];
for (; index < Number(values.cases ?? Infinity) && performance.now() < end; index++) {
  const each = { target: names[index % names.length], seed: Number(values.seed), index };
  const before = megabytes();
  let fault = await pool.run(each).catch((error) => `the worker died: ${error}`);
  if (megabytes() - before > MOST_MEGABYTES / 2) fault ??= "it takes too much memory";
  if (fault || megabytes() > MOST_MEGABYTES) {
    pool.close();
    pool = newPool();
  }
  if (!fault) continue;
  // Each slow case may have a cause of its own.
  const id = `${each.target}: ${fault}${/seconds|memory/.test(fault) ? ` (${index})` : ""}`;
  if (faults.has(id)) continue;
  faults.add(id);
  folder ||= Deno.makeTempDirSync({ prefix: "fuzz-" });
  const path = join(folder, `${each.target}-${index}`);
  Deno.writeFileSync(path, await inputOf(each));
  console.log(`${path}\n  ${id}`);
}
pool.close();
console.log(`${index} cases of ${names.join(", ")}: ${faults.size} faults`);
Deno.exit(faults.size > 0 ? 1 : 0);
