import { absoluteSegments, commonLength } from "../runtime/absolute_path.ts";
import { formatOfExtension } from "../codecs/formats.ts";
import { extensionOf } from "../resources/file_kinds.ts";
import { composed } from "../resources/names.ts";
import type { EmbeddedFolder } from "../targets/target.ts";

/** What a module is to know of the folder that it is made from. One that is made from one image has none. */
export function embeddedFolder(
  folder: string,
  output: string,
  isPackage: boolean,
): EmbeddedFolder | undefined {
  const [above, module] = [absoluteSegments(folder), absoluteSegments(output)];
  const name = composed(above.at(-1) ?? "");
  if (formatOfExtension(extensionOf(name))) return undefined;
  const levelsUp = module.length + Number(isPackage) - above.length;
  return commonLength(above, module) === above.length ? { name, levelsUp } : { name };
}
