import { checkModule, type Differences, type Holdings } from "../output/check.ts";
import { pathOfOutput } from "../output/module.ts";
import { fingerprint } from "../resources/fingerprint.ts";
import { DEFAULT_THEME, type ImageKey } from "../resources/names.ts";
import { makeModule, type ModuleSummary } from "./make_module.ts";
import { type ModuleOptions, resolveOptions } from "./options.ts";
import { destinationOf, placeOf } from "./place.ts";

/** An image of a module, or another file, whose theme is `default`. */
export interface ImageId {
  name: string;
  theme: string;
}

/** How a module differs from what `generate` would write now. A change to a variant counts. */
export interface CheckResult extends ModuleSummary, Differences<ImageId> {
  /** The module's path. */
  output: string;
}

const REASONS = {
  unreadable: "it is not a module that we can read",
  otherHoldings: "its images differ from the folder's",
  otherText:
    "its images are up to date, but it was edited, or written with other options or by another version",
};

/**
 * Tells whether a module is what `generate` would write with these options, and writes nothing.
 * It throws as `generate` does.
 *
 * @example
 * ```ts
 * import { check } from "../../mod.ts";
 *
 * const { upToDate, added } = await check({ folder: "examples/icons", output: "icons.py" });
 * if (!upToDate) console.log(`${added.length} images are new`);
 * ```
 */
export async function check(options: ModuleOptions): Promise<CheckResult> {
  const resolved = resolveOptions(options);
  const output = pathOfOutput(resolved.output, "a check");
  const place = placeOf(output, resolved);
  const result = await checkModule<ImageId, ModuleSummary>(place, {
    async produce(files, holdings) {
      const destination = await destinationOf(output, resolved, files);
      return await makeModule(resolved, destination, undefined, (row) => note(holdings, row));
    },
    async read() {
      const { parseModule, parseOtherFiles, readSource } = await import(
        "../targets/read_module.ts"
      );
      const holdings: Holdings<ImageId> = new Map();
      readSource(place.path, (source, path) => {
        for (const image of parseModule(source, path)) note(holdings, image);
        for (const file of parseOtherFiles(source, path)) {
          note(holdings, { ...file, theme: DEFAULT_THEME, variant: "" });
        }
      });
      return holdings;
    },
    reasons: REASONS,
  });
  return { output, ...result };
}

function note(holdings: Holdings<ImageId>, row: ImageKey & { bytes: Uint8Array }): void {
  const { name, theme, variant, bytes } = row;
  const key = `${theme}/${name}`;
  const digest = (holdings.get(key)?.digest ?? "") + variant + fingerprint(bytes);
  holdings.set(key, { id: { name, theme }, digest });
}
