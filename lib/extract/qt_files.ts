import { formatQrc } from "../qt/qrc.ts";
import {
  compareResources,
  describeResource,
  resourceId,
  type StoredResource,
} from "../qt/resource.ts";
import { splitExtension, splitPath } from "../runtime/paths.ts";
import { safeName } from "./paths.ts";

/** A file below the output folder. */
interface Placed<Content> {
  relativePath: string;
  content: Content;
}

/** In bytes. A disk takes 255, and a number may be added. */
const LONGEST_NAME = 200;

/**
 * A file for each resource of a Qt module, and the .qrc file that makes the same resources of them.
 * A file lies at its path in Qt, or for a language below `lang-de`. Where that cannot be, as when
 * two paths differ only in letter case, it gets another name and the .qrc file an alias.
 */
export function qtFilesOf(
  resources: readonly StoredResource[],
  module: string,
  warn: (message: string) => void,
): { files: Placed<Uint8Array>[]; qrc: Placed<string> } {
  const place = placer();
  const listed = new Map<string, StoredResource & { file: string }>();
  const files = resources.toSorted(compareResources).map((resource) => {
    const { path, language, bytes } = resource;
    const file = place([...language ? [`lang-${language}`] : [], ...path.split("/").slice(1)]);
    if (listed.has(resourceId(resource))) {
      warn(`${file} is not in the .qrc file, as Qt finds another ${describeResource(resource)}`);
    } else listed.set(resourceId(resource), { ...resource, file });
    if (language.startsWith("unknown")) warn(`${file} is for a language whose number is unknown`);
    return { relativePath: file, content: bytes };
  });

  const name = splitExtension(splitPath(module).name).stem.replace(/^q?rc_(?=.)|(?<=.)_q?rc$/, "");
  const content = formatQrc([...listed.values()]);
  return { files, qrc: { relativePath: place([`${name}.qrc`]), content } };
}

/** Gives each file a relative path that no earlier file or folder has, on any system. */
function placer(): (parts: readonly string[]) => string {
  /** Each path so far as a disk may see it, with its spelling if it is a folder. */
  const taken = new Map<string, string | undefined>();
  const idOf = (path: string): string => path.normalize().toLowerCase();
  return (parts) => {
    let folder = "";
    for (const [index, part] of parts.entries()) {
      const isFolder = index < parts.length - 1;
      const { stem, extension } = splitExtension(fileNameOf(part));
      let path = folder + stem + extension;
      for (let n = 2; taken.has(idOf(path)) && !(isFolder && taken.get(idOf(path)) === path); n++) {
        path = `${folder}${stem}-${n}${extension}`;
      }
      taken.set(idOf(path), isFolder ? path : undefined);
      folder = isFolder ? `${path}/` : path;
    }
    return folder;
  };
}

/** A .qrc file's text has no control characters, its backslashes separate, and it is trimmed. */
function fileNameOf(part: string): string {
  const characters = [...part.replace(/[\p{Cc}\p{Cs}\\/\ufffd-\uffff]|^\s|\s$/gu, "_")];
  while (new TextEncoder().encode(characters.join("")).length > LONGEST_NAME) characters.shift();
  return safeName(characters.join(""));
}
