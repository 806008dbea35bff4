import { generate } from "../../mod.ts";
import { readModule } from "../../lib/targets/read_module.ts";
import { scratch } from "./folders.ts";

/** A scratch folder with these files in `in/`. */
export const withImages = (files) =>
  scratch(Object.fromEntries(Object.entries(files).map(([name, bytes]) => [`in/${name}`, bytes])));

/** Generates `images.py` from `in/`, and gives the result with the stored files. */
export async function generateIn(dir, options = {}) {
  const output = dir.at(options.output ?? "images.py");
  const result = await generate({ folder: dir.at("in"), ...options, output });
  const stored = readModule(output);
  return {
    ...result,
    stored,
    keys: stored.map(({ name, theme, variant }) => `${theme}:${name}${variant && ` ${variant}`}`),
    bytesOf: (name) => stored.find((image) => image.name === name).bytes,
  };
}
