import assert from "node:assert/strict";
import { globSync } from "node:fs";
import { posix } from "node:path";
import { ROOT, run } from "../../support/programs.ts";

const UI = `${ROOT}designer/ui/`;
const FILES = globSync("*/**/*.{ts,tsx}", { cwd: UI });
const read = (file) => Deno.readTextFileSync(UI + file);
const folderOf = (file) => file.split("/")[0];

/** A folder may import those before it. */
const ORDER = "kit connection state canvas colour dialogs files folder commands tools panels shell"
  .split(" ");

Deno.test("the page's folders import one way", () => {
  assert.deepEqual(new Set(FILES.map(folderOf)), new Set(ORDER));
  const wrong = FILES.flatMap((file) =>
    [...read(file).matchAll(/(?:from |import\(?) ?"(\.[^"]+)"/g)]
      .map(([, name]) => posix.join(posix.dirname(file), name))
      .filter((target) => !target.startsWith("../"))
      .filter((target) =>
        !ORDER.slice(0, ORDER.indexOf(folderOf(file)) + 1).includes(folderOf(target))
      )
      .map((target) => `${file} -> ${target}`)
  );
  assert.deepEqual(wrong, []);
});

Deno.test("the page's shared signals are all in ui/state", () => {
  // The kit keeps its own stacks of dialogs and messages.
  const strays = FILES.filter((file) => !["state", "kit"].includes(folderOf(file)))
    .filter((file) => /^(export )?(const|let) [^=]+=\s+(signal|setting)\b/m.test(read(file)));
  assert.deepEqual(strays, []);
});

Deno.test("importing the page's files starts nothing", async () => {
  const calling = FILES.filter((file) => /^(await |new )?[\w.]+\(/m.test(read(file)));
  assert.deepEqual(calling, []);

  // There is no document here, so a file that reaches for it fails to load.
  const script = `
    await import("${UI}kit/preact.ts");
    const { Signal } = await import("npm:@preact/signals@2.11.4");
    const refuse = (name) => () => { throw new Error(name + " was used"); };
    for (const name of ["addEventListener", "setTimeout", "setInterval", "fetch", "EventSource"]) {
      Object.defineProperty(globalThis, name, { get: refuse(name) });
    }
    Signal.prototype.subscribe = refuse("a subscription");
    for (const file of ${JSON.stringify([...FILES, "styles.ts"])}) await import("${UI}" + file);
    console.log("loaded");`;
  const { stdout, stderr } = await run(Deno.execPath(), ["eval", script], { cwd: ROOT });
  assert.equal(stdout, "loaded\n", stderr);
});
