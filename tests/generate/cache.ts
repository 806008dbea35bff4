// What the tests of the build cache share.
import { globSync } from "node:fs";
import { writeOutput } from "../../lib/generate/generate.ts";
import { resolveOptions } from "../../lib/generate/options.ts";
import { Cache } from "../../lib/resources/cache/cache.ts";
import { DiskStore } from "../../lib/resources/cache/disk_store.ts";

/** An SVG in two colours, which only resvg can draw. */
export const coloredSvg = (fill) =>
  '<svg xmlns="http://www.w3.org/2000/svg" width="16" height="16">' +
  `<path d="M4 4h8v8H4z" fill="${fill}"/><path d="M0 0h3v3H0z" fill="red"/></svg>`;

/** The paths of the entries below a folder. */
export const entriesIn = (folder) => globSync(`${folder}/**/?/*`).sort();

/** A cache as a new run opens it, with the names of the entries that the run writes. */
export function cacheAt(folder, { build = "one", mostBytes } = {}) {
  const store = new DiskStore(folder, mostBytes);
  const written = [];
  const write = store.write.bind(store);
  store.write = (name, entry) => (written.push(name), write(name, entry));
  return Object.assign(new Cache(store, build), { written });
}

/** All that a user gets from `generate` on `in/`: the module and the result, or else the error. */
export async function outcomeOf(dir, options = {}, cache = undefined) {
  const chunks = [];
  const output = { write: (bytes) => void chunks.push(new TextDecoder().decode(bytes)) };
  const resolved = resolveOptions({ folder: dir.at("in"), ...options, output });
  try {
    return { result: await writeOutput({ ...resolved, cache }), module: chunks.join("") };
  } catch (error) {
    if (error.name !== "InputError") throw error;
    return { error: error.message, problems: error.problems };
  }
}
