// The dark twins of the images that .qrc files list, for `rcc --twins`.
import type { Problem } from "../base/errors.ts";
import { formatOfExtension } from "../codecs/formats.ts";
import { CONVENTIONS, darkTwinPath } from "../resources/twin_paths.ts";
import { splitExtension, splitPath } from "../runtime/paths.ts";
import { readFile, statIfAny } from "../runtime/read_file.ts";
import type { Source } from "./collect.ts";

/** Where a module stores the twins. `themes.py` looks there. */
const TWINS_FOLDER = "/.dark";

/** The twin of a listed image, if one lies beside it or in a folder `dark` above it. */
export function twinOf(source: Source): Source | undefined {
  const { qrc } = source;
  if (source.isEmpty || !formatOfExtension(splitExtension(source.onDisk).extension)) return;
  // Only the folders below the .qrc file's may name a theme.
  const { folder } = splitPath(
    source.onDisk.startsWith(splitPath(qrc).folder) ? qrc : source.onDisk,
  );
  const steps = source.onDisk.slice(folder.length).split(/[\\/]/);
  const paths = [
    ...CONVENTIONS.map((convention) => darkTwinPath(steps.join("/"), convention)),
    ...steps.map((_, at) => steps.toSpliced(at, 0, "dark").join("/")),
  ];
  for (const onDisk of paths.map((path) => folder + path)) {
    const info = statIfAny(onDisk);
    if (info?.kind === "file") return { ...source, path: TWINS_FOLDER + source.path, onDisk, info };
  }
}

/**
 * The sources without the twins that are clearly darker than their originals, each of which goes into
 * `warnings`. Some people give the suffix `_dark` to the dark drawing.
 */
export async function withoutDarkerTwins(
  sources: readonly Source[],
  warnings: Problem[],
): Promise<Source[]> {
  const { compareDrawings } = await import("../resources/drawings.ts");
  const { CLEARLY_LIGHTER } = await import("../resources/suffixes.ts");
  const byTwinPath = new Map(sources.map((each) => [TWINS_FOLDER + each.path, each]));
  const kept: Source[] = [];
  for (const source of sources) {
    const original = /[_-]dark[^\\/]*$/.test(source.onDisk) && byTwinPath.get(source.path);
    const isDarker = original &&
      (await compareDrawings([readFile(original.onDisk), readFile(source.onDisk)])).lighter >=
        CLEARLY_LIGHTER;
    if (!isDarker) kept.push(source);
    else {
      const message = `it is darker than ${original.onDisk}, so it is not taken as its dark twin`;
      warnings.push({ path: source.onDisk, message });
    }
  }
  if (!kept.some(({ path }) => byTwinPath.has(path)) && sources.length > 0) {
    const message = 'no image has a dark twin; "gui-image-studio icons twins --all" makes them';
    warnings.push({ path: sources[0].qrc, message });
  }
  return kept;
}
