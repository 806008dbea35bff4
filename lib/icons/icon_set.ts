import { getIconData } from "npm:@iconify/utils@3.1.8/lib/icon-set/get-icon";
import { iconToSVG } from "npm:@iconify/utils@3.1.8/lib/svg/build";
import { StudioError } from "../base/errors.ts";

/** What an alias may change of its parent. */
interface Alias {
  parent: string;
  hidden?: boolean;
  rotate?: number;
  hFlip?: boolean;
  vFlip?: boolean;
}

/** What we read of an Iconify JSON file. It is spelt out, as our published types name no package. */
export interface IconifyJson {
  prefix: string;
  icons: Record<string, { body: string; hidden?: boolean }>;
  aliases?: Record<string, Alias>;
}

/** The same, for a file whose icons need not all be parsed. */
export interface SetData {
  /** All but its icons. */
  head: Omit<IconifyJson, "icons">;
  /** Those of its icons, and of the ones that are only kept for older programs. */
  names: Pick<ReadonlySet<string>, "has"> & { keys(): Iterable<string> };
  hidden: ReadonlySet<string>;
  iconOf(name: string): IconifyJson["icons"][string];
}

/** How a set names the weights and sizes of one icon. */
export interface Styles {
  suffix: RegExp;
  /** The suffixes of those to show first. */
  preferred: string[];
}

/** One icon of a set, ready to draw or to save. */
export interface StockIcon {
  /** With its set, as in `lucide:save`. */
  name: string;
  /** A whole SVG file. Its lines take the colour `currentColor`. */
  svg: string;
  /** The licence notice of its set, which has to go wherever the icon goes. */
  notice: string;
}

/** A grid larger than this, such as 512, is no size to show an icon at. */
const LARGEST_OWN_SIZE = 48;
const USUAL_SIZE = 24;
const LONGEST_CHAIN = 100;

/** A set of icons in Iconify's format. */
export class IconSet {
  readonly prefix: string;
  readonly notice: string;
  readonly styles: Styles | undefined;
  readonly #data: SetData;
  readonly #aliases: Record<string, Alias>;
  #drawings: Map<string, string[]> | undefined;

  constructor(data: SetData, notice: string, styles?: Styles) {
    [this.#data, this.notice, this.styles] = [data, notice, styles];
    this.prefix = data.head.prefix;
    this.#aliases = data.head.aliases ?? {};
  }

  /** The names of its icons and aliases, without those that are only kept for older programs. */
  names(): string[] {
    const { names, hidden } = this.#data;
    const aliases = Object.keys(this.#aliases).filter((name) => !this.#aliases[name].hidden);
    return [...names.keys()].filter((name) => !hidden.has(name)).concat(aliases);
  }

  /**
   * Each distinct drawing with its other names. An alias is one of its own if it turns or flips, or if
   * its parent is not listed.
   */
  drawings(): ReadonlyMap<string, string[]> {
    if (this.#drawings) return this.#drawings;
    const { names, hidden } = this.#data;
    const drawings = this.#drawings = new Map<string, string[]>();
    for (const name of names.keys()) if (!hidden.has(name)) drawings.set(name, []);
    for (const name in this.#aliases) {
      const { parent, hidden, rotate, hFlip, vFlip } = this.#aliases[name];
      if (hidden || names.has(name)) continue;
      if (rotate || hFlip || vFlip || !drawings.get(parent)?.push(name)) drawings.set(name, []);
    }
    return drawings;
  }

  /** All names of the drawing that has this one. */
  namesOfSame(name: string): string[] {
    const main = this.drawings().has(name) ? name : this.#aliases[name]?.parent ?? "";
    const others = this.drawings().get(main);
    return others ? [main, ...others] : [];
  }

  has(name: string): boolean {
    return this.#data.names.has(name) || Object.hasOwn(this.#aliases, name);
  }

  /**
   * An icon or an alias, turned and flipped as the set says.
   *
   * @throws {StudioError} If it is an alias that leads to no icon.
   */
  icon(name: string): StockIcon | undefined {
    if (!this.has(name)) return undefined;
    const root = this.#rootOf(name);
    const icon = getIconData(
      { ...this.#data.head, icons: { [root]: this.#data.iconOf(root) } },
      name,
    )!;
    const { body, viewBox } = iconToSVG(icon);
    const longer = Math.max(viewBox[2], viewBox[3]);
    const scale = longer > LARGEST_OWN_SIZE ? USUAL_SIZE / longer : 1;
    const [width, height] = viewBox.slice(2).map((side) => Number((side * scale).toFixed(3)));
    const xlink = body.includes("xlink:") ? ' xmlns:xlink="http://www.w3.org/1999/xlink"' : "";
    const svg = `<svg xmlns="http://www.w3.org/2000/svg"${xlink} width="${width}" ` +
      `height="${height}" viewBox="${viewBox.join(" ")}">${body}</svg>\n`;
    return { name: `${this.prefix}:${name}`, svg, notice: this.notice };
  }

  /** The icon that a name leads to through aliases. */
  #rootOf(name: string): string {
    const fault = (cause: string): Error =>
      new StudioError(`no icon "${this.prefix}:${name}": ${cause}`);
    let at = name;
    for (let steps = 0; !this.#data.names.has(at); steps++) {
      const { parent } = this.#aliases[at];
      if (!this.has(parent)) {
        throw fault(
          `the alias "${at}" has the parent ${JSON.stringify(parent)}, which is not in the set`,
        );
      }
      if (steps === LONGEST_CHAIN) {
        throw fault(`its aliases form a loop, or a chain of more than ${LONGEST_CHAIN} steps`);
      }
      at = parent;
    }
    return at;
  }
}
