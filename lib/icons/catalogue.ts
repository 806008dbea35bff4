import type { PackageFile } from "../runtime/package_files.ts";
import { readPackageFile } from "../runtime/read_package_file.ts";
import { IconSet, type StockIcon } from "./icon_set.ts";
import { splitStockName } from "./name.ts";
import { readSetFile } from "./set_file.ts";
import biLicence from "./sets/bi.txt" with { type: "text" };
import lucideLicence from "./sets/lucide.txt" with { type: "text" };
import mdiLicence from "./sets/mdi.txt" with { type: "text" };
import tablerLicence from "./sets/tabler.txt" with { type: "text" };

interface BuiltInSet {
  title: string;
  url: string;
  file: PackageFile;
  licence: string;
}

/** The sets that we ship, the preferred one first. */
export const BUILT_IN_SETS: Record<string, BuiltInSet> = {
  lucide: {
    title: "Lucide",
    url: "https://lucide.dev",
    file: "lucide.json",
    licence: lucideLicence,
  },
  tabler: {
    title: "Tabler Icons",
    url: "https://tabler.io/icons",
    file: "tabler.json",
    licence: tablerLicence,
  },
  mdi: {
    title: "Material Design Icons",
    url: "https://pictogrammers.com/library/mdi",
    file: "mdi.json",
    licence: mdiLicence,
  },
  bi: {
    title: "Bootstrap Icons",
    url: "https://icons.getbootstrap.com",
    file: "bi.json",
    licence: biLicence,
  },
};

const loaded = new Map<string, Promise<IconSet>>();

async function loadBuiltIn({ title, url, file, licence }: BuiltInSet): Promise<IconSet> {
  const json = new TextDecoder().decode(await readPackageFile(file));
  return new IconSet(JSON.parse(json), `Icons from ${title} (${url})\n\n${licence.trim()}\n`);
}

/** The built-in sets and those of some files, which win over a built-in set with their prefix. */
export class Catalogue {
  readonly #given = new Map<string, IconSet>();

  constructor(files: readonly string[] = []) {
    for (const set of files.map(readSetFile)) this.#given.set(set.data.prefix, set);
  }

  /** The prefixes of all sets, the user's first. */
  prefixes(): string[] {
    return [...new Set([...this.#given.keys(), ...Object.keys(BUILT_IN_SETS)])];
  }

  /** A set is only read when it is first asked for. */
  async set(prefix: string): Promise<IconSet | undefined> {
    if (this.#given.has(prefix)) return this.#given.get(prefix);
    if (!Object.hasOwn(BUILT_IN_SETS, prefix)) return undefined;
    if (!loaded.has(prefix)) loaded.set(prefix, loadBuiltIn(BUILT_IN_SETS[prefix]));
    return await loaded.get(prefix);
  }

  async find(name: string): Promise<StockIcon | undefined> {
    const { prefix, icon } = splitStockName(name);
    return (await this.set(prefix))?.icon(icon);
  }
}
