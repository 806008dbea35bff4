import { posix } from "node:path";
import { DEFAULT_THEMES, isThemeFolder } from "../resources/names.ts";
import { type Scan, scanFolder } from "../resources/scan.ts";
import { moduleNameFor } from "./load.ts";

/** A folder of images that would make a module. */
export interface Discovery {
  /** Below the searched folder, with `/`. */
  folder: string;
  /** A file name that no other discovery has. */
  output: string;
  recursive: boolean;
  images: number;
}

/** Folders whose images are other people's, or copies. */
const NOT_OURS = "node_modules site-packages venv env __pycache__ build dist htmlcov *.egg-info";

/** Lists all of a project's own files. */
export function scanProject(root: string): Promise<Scan> {
  return scanFolder(root, { recursive: true, exclude: NOT_OURS.split(" ") });
}

/** The outermost folders below `root` that hold images, or `root` itself if only that does. */
export async function discoverFolders(root: string, withRoot = false): Promise<Discovery[]> {
  const { files } = await scanProject(root);
  const homes = files.map(({ relativePath }) => {
    const folders = relativePath.split("/").slice(0, -1);
    const theme = folders.findIndex((name) => isThemeFolder(name, DEFAULT_THEMES));
    return {
      own: folders.join("/"),
      home: (theme < 0 ? folders : folders.slice(0, theme)).join("/"),
    };
  });

  // An ancestor sorts before its descendants, so the first match is the outermost.
  const candidates = [...new Set(homes.map(({ home }) => home))].filter(Boolean).sort();
  const found = new Map<string, Omit<Discovery, "output">>();
  for (const { own, home } of homes) {
    const folder = candidates.find((each) => `${home}/`.startsWith(`${each}/`)) ?? "";
    // Loose images in a project's top folder are screenshots and logos, more often than not.
    if (folder === "" && candidates.length > 0 && !(withRoot && own === "")) continue;
    const entry = found.get(folder) ?? { folder: folder || ".", recursive: false, images: 0 };
    found.set(folder, {
      ...entry,
      recursive: entry.recursive || own !== folder,
      images: entry.images + 1,
    });
  }

  const taken = new Set<string>();
  return [...found.keys()].sort().map((key) => {
    const entry = found.get(key)!;
    const stem = moduleNameFor(posix.join(root, entry.folder));
    let name = stem;
    for (let n = 2; taken.has(name.toLowerCase()); n++) name = `${stem}_${n}`;
    taken.add(name.toLowerCase());
    return { ...entry, output: `${name}.py` };
  });
}
