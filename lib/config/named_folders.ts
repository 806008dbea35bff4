// Which of a project's asset folders its code refers to.
import { Catalogue } from "../icons/catalogue.ts";
import { DEFAULT_MODULE_NAME } from "../generate/options.ts";
import { mentionsIn } from "../project/code/mentions.ts";
import { readSource } from "../project/code/sources.ts";
import { FileFinder, type Findable } from "../project/file_finder.ts";
import { ImageSelector } from "../project/image_selector.ts";
import { asideIn, type Program, type Source } from "../project/program.ts";
import { DEFAULT_THEMES, keyOf } from "../resources/names.ts";
import { childPath } from "../runtime/paths.ts";
import { type AssetFolder, isBelow } from "./asset_folders.ts";

const NAMING = { themes: DEFAULT_THEMES, prefix: "" };
/** Tiled's maps and tile sets. They are XML, as Qt's forms are. */
const MAP = /\.t[ms]x$/i;

/** The folders with a file that the code names, or that a map in such a folder does, and whether it names a stock icon. */
export async function namedFolders(
  project: string,
  program: Program,
  folders: readonly AssetFolder[],
): Promise<{ named: Set<AssetFolder>; namesStockIcons: boolean }> {
  const home = program.home();
  const [catalogue, folderOf] = [
    new Catalogue(),
    new Map(folders.flatMap((each) => each.files.map((file) => [file, each]))),
  ];
  const selectorOf = (paths: readonly string[]): ImageSelector<Findable> => {
    const files = paths.map((relativePath) => ({ relativePath, key: keyOf(relativePath, NAMING) }));
    return new ImageSelector({ images: new FileFinder(files, NAMING, "") }, catalogue);
  };
  // A name is looked for among the program's own files first, as others are often copies of those.
  const paths = [...folderOf.keys()];
  const imported = new Set([undefined, ...program.sources.map(({ path }) => asideIn(path))]);
  const own = paths.filter((path) => imported.has(asideIn(path)));
  const [all, inside, outside, aside] = [
    paths,
    own.filter((path) => isBelow(path, home)),
    own.filter((path) => !isBelow(path, home)),
    paths.filter((path) => asideIn(path)),
  ].map(selectorOf);

  const read = async ({ path, text }: Source): Promise<void> => {
    for (const mention of await mentionsIn(path, text, DEFAULT_MODULE_NAME, all)) {
      // Of docs and the like, only those count whose folder the code spells out.
      if (mention.text.includes(".") && asideIn(mention.text.replaceAll("\\", "/"))) {
        await aside.take(mention);
      }
      // Further away, a bare word is too little to go by.
      const isPath = /[\\/]|\.\w+$/.test(mention.text);
      if (!await inside.take(mention) && isPath) await outside.take(mention);
    }
  };
  const found = (): AssetFolder[] =>
    [inside, outside, aside].flatMap(({ files }) =>
      [...files].map(({ relativePath }) => folderOf.get(relativePath)!)
    );

  for (const source of program.sources) if (isBelow(source.path, home)) await read(source);
  const named = new Set(found());
  for (const { files } of named) {
    const maps = files.filter((path) => MAP.test(path));
    for (const path of maps) {
      await read({ path: "map.ui", text: readSource(childPath(project, path)) });
    }
    for (const folder of maps.length > 0 ? found() : []) named.add(folder);
  }
  return { named, namesStockIcons: inside.icons.size > 0 };
}
