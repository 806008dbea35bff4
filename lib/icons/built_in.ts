// The sets that we ship.
import type { PackageFile } from "../runtime/package_files.ts";
import { readPackageFile } from "../runtime/read_package_file.ts";
import { IconSet, type SetData, type Styles } from "./icon_set.ts";
import { APACHE, CHANGED } from "./licences.ts";
import bi from "./sets/bi.txt" with { type: "text" };
import fa6 from "./sets/fa6.txt" with { type: "text" };
import fluent from "./sets/fluent.txt" with { type: "text" };
import lucide from "./sets/lucide.txt" with { type: "text" };
import materialSymbols from "./sets/material-symbols.txt" with { type: "text" };
import mdi from "./sets/mdi.txt" with { type: "text" };
import ph from "./sets/ph.txt" with { type: "text" };
import tabler from "./sets/tabler.txt" with { type: "text" };

interface BuiltInSet {
  title: string;
  url: string;
  /** The paragraphs of its notice. */
  licence: string[];
  styles?: Styles;
}

const FONT_AWESOME = {
  title: "Font Awesome",
  url: "https://fontawesome.com",
  licence: [fa6, CHANGED],
};

/** By prefix, the preferred one first. */
export const BUILT_IN_SETS: Record<string, BuiltInSet> = {
  "lucide": { title: "Lucide", url: "https://lucide.dev", licence: [lucide] },
  "tabler": { title: "Tabler Icons", url: "https://tabler.io/icons", licence: [tabler] },
  "mdi": {
    title: "Material Design Icons",
    url: "https://pictogrammers.com/library/mdi",
    licence: [mdi, CHANGED, APACHE],
  },
  "bi": { title: "Bootstrap Icons", url: "https://icons.getbootstrap.com", licence: [bi] },
  "ph": {
    title: "Phosphor",
    url: "https://phosphoricons.com",
    licence: [ph],
    styles: { suffix: /-(?:thin|light|bold|fill|duotone)$/, preferred: [""] },
  },
  "fa6-solid": FONT_AWESOME,
  "material-symbols": {
    title: "Material Symbols",
    url: "https://fonts.google.com/icons",
    licence: [materialSymbols, CHANGED, APACHE],
    styles: { suffix: /-(?:(?:outline-)?(?:rounded|sharp)|outline)$/, preferred: ["-outline", ""] },
  },
  "fluent": {
    title: "Fluent UI System Icons",
    url: "https://github.com/microsoft/fluentui-system-icons",
    licence: [fluent],
    styles: {
      suffix: /-\d\d-(?:regular|filled|light)$/,
      preferred: ["-24-regular", "-20-regular", "-16-regular"],
    },
  },
  "fa6-regular": FONT_AWESOME,
  "fa6-brands": FONT_AWESOME,
};

const loaded = new Map<string, Promise<IconSet>>();

/** A set is read when it is first asked for. */
export function builtInSet(prefix: string): Promise<IconSet> | undefined {
  if (!Object.hasOwn(BUILT_IN_SETS, prefix)) return undefined;
  if (!loaded.has(prefix)) loaded.set(prefix, load(prefix));
  return loaded.get(prefix);
}

/** The notice of a built-in set. */
export function builtInNotice(prefix: string): string {
  const { title, url, licence } = BUILT_IN_SETS[prefix];
  return `${
    [`Icons from ${title} (${url})`, ...licence.map((text) => text.trimEnd())].join("\n\n")
  }\n`;
}

async function load(prefix: string): Promise<IconSet> {
  const json = new TextDecoder().decode(await readPackageFile(`${prefix}.json` as PackageFile));
  return new IconSet(outlineOf(json), builtInNotice(prefix), BUILT_IN_SETS[prefix].styles);
}

/**
 * Parsing all 34 MB would double the time of a search, so an icon is parsed when it is asked for. This
 * relies on the tabs with which Iconify's packages are indented.
 */
export function outlineOf(json: string): SetData {
  const start = json.indexOf('\n\t"icons": {');
  const starts = new Map<string, number>();
  const hidden = new Set<string>();
  let nextHidden = json.indexOf('"hidden": true', start);
  let at = json.indexOf("\n", start + 1);
  while (json.startsWith('\n\t\t"', at)) {
    const nameEnd = json.indexOf('"', at + 4);
    const name = json.slice(at + 4, nameEnd);
    starts.set(name, nameEnd + 2);
    at = json.indexOf("\n", json.indexOf("\n\t\t}", nameEnd) + 1);
    if (nextHidden < 0 || nextHidden > at) continue;
    hidden.add(name);
    nextHidden = json.indexOf('"hidden": true', at);
  }
  return {
    head: JSON.parse(`${json.slice(0, start)}"icons": {${json.slice(at)}`),
    names: starts,
    hidden,
    iconOf: (name) =>
      JSON.parse(`${json.slice(starts.get(name), json.indexOf("\n\t\t}", starts.get(name)))}}`),
  };
}
