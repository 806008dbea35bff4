// Folders of real images, taken from Debian's packages.
import { copyFileSync, lstatSync, mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { concat, latin1 } from "../../lib/codecs/bytes.ts";
import { writeChunk } from "../../lib/codecs/png/chunks.ts";
import { output } from "./measure.ts";

/** Each workload's package, and those of its files that it takes; the group is the new name. */
export const WORKLOADS = {
  app: { debianPackage: "tango-icon-theme", files: /\/32x32\/(.+\.png)$/ },
  theme: { debianPackage: "oxygen-icon-theme", files: /\/base\/(.+\.png)$/ },
  photos: { debianPackage: "lomiri-wallpapers-16.04", files: /\/backgrounds\/(.+\.jpg)$/ },
};

export type Workload = keyof typeof WORKLOADS;

/** Ends the program with the line that installs them, unless it has the workloads' packages and these. */
export async function requirePackages(more: readonly string[] = []): Promise<void> {
  const packages = [...Object.values(WORKLOADS).map((each) => each.debianPackage), ...more];
  await output(["dpkg", "-L", ...packages]).catch(() => {
    console.error(`error: the benchmark needs Node, and: apt-get install ${packages.join(" ")}`);
    Deno.exit(1);
  });
}

/** Makes the flat folder `name` in the working folder, and `name.qrc` for pyrcc5. Gives its files. */
export async function layOut(name: Workload): Promise<string[]> {
  const { debianPackage, files } = WORKLOADS[name];
  mkdirSync(name);
  for (const path of (await output(["dpkg", "-L", debianPackage])).split("\n")) {
    const tail = files.exec(path)?.[1];
    // Without underscores, no name has a theme.
    if (tail && lstatSync(path).isFile()) {
      copyFileSync(path, join(name, tail.replace(/[/_]/g, "-")));
    }
  }
  const paths = readdirSync(name).sort().map((file) => `${name}/${file}`);
  const entries = paths.map((path) => `<file>${path}</file>`).join("\n");
  await Deno.writeTextFile(`${name}.qrc`, `<RCC><qresource>${entries}</qresource></RCC>`);
  return paths;
}

/** Fills a folder with copies of some PNGs. Each gets a chunk of its own, so no two are equal. */
export function multiply(paths: readonly string[], times: number, folder: string): void {
  mkdirSync(folder);
  for (const [index, path] of paths.entries()) {
    const png = Deno.readFileSync(path);
    for (let copy = 0; copy < times; copy++) {
      const name = `${copy}-${index}`;
      Deno.writeFileSync(join(folder, `${name}.png`), markedPng(png, name));
    }
  }
}

/** Gives a function that changes a folder's file of the median size, each time to new bytes. */
export function editorOf(folder: string): () => void {
  const paths = readdirSync(folder).sort().map((name) => join(folder, name))
    .map((path) => ({ path, size: lstatSync(path).size })).sort((a, b) => a.size - b.size);
  const { path } = paths[paths.length >> 1];
  const original = Deno.readFileSync(path);
  let edits = 0;
  return () => {
    // An SVG and a JPEG may both have this after their end.
    const edited = path.endsWith(".png")
      ? markedPng(original, `${++edits}`)
      : concat([original, latin1(`<!-- ${++edits} -->`)]);
    Deno.writeFileSync(path, edited);
  };
}

/** A PNG with up to eight letters in a chunk that a module keeps. */
function markedPng(png: Uint8Array, text: string): Uint8Array {
  const AFTER_HEADER = 33;
  const mark = writeChunk("cLLI", latin1(text.padEnd(8)));
  return concat([png.subarray(0, AFTER_HEADER), mark, png.subarray(AFTER_HEADER)]);
}
