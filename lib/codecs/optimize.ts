import * as oxipng from "npm:@jsquash/oxipng@2.3.0/codec/pkg/squoosh_oxipng.js";
import { readPackageFile } from "../runtime/read_package_file.ts";
import { smallest } from "./bytes.ts";
import { readPng } from "./png/chunks.ts";
import { freshScript, wasmCodec } from "./wasm.ts";

const EFFORT = 2;

const withOptimizer = wasmCodec(async (restarts) => {
  const script = await freshScript(oxipng, restarts, "oxipng.js.txt");
  script.initSync(await readPackageFile("oxipng.wasm"));
  return script;
});

/** Recompresses a PNG or APNG without changing a pixel. The result is never larger. */
export async function optimizePng(bytes: Uint8Array): Promise<Uint8Array> {
  readPng(bytes);
  // Transparent pixels keep their colour, which shows when a toolkit scales without regard to alpha.
  const optimized = await withOptimizer(
    "the PNG cannot be optimised",
    ({ optimise }) => optimise(bytes, EFFORT, false, false),
  ).catch(async () => {
    // The optimiser is stricter than viewers are. What they show stays as it is, and the rest throws.
    await (await import("./png/decode.ts")).decode(bytes);
    return bytes;
  });
  return smallest([bytes, optimized]);
}
