import { getIconData } from "npm:@iconify/utils@3.1.8/lib/icon-set/get-icon";
import { iconToSVG } from "npm:@iconify/utils@3.1.8/lib/svg/build";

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

/** A set of icons in Iconify's format. */
export class IconSet {
  readonly data: IconifyJson;
  readonly notice: string;
  #drawings: Map<string, string[]> | undefined;

  constructor(data: IconifyJson, notice: string) {
    this.data = data;
    this.notice = notice;
  }

  /** The names of its icons and aliases, without those that are only kept for older programs. */
  names(): string[] {
    const { icons, aliases = {} } = this.data;
    return [...Object.entries(icons), ...Object.entries(aliases)]
      .filter(([, { hidden }]) => !hidden)
      .map(([name]) => name);
  }

  /** Each distinct drawing with its other names. An alias that turns or flips is one of its own. */
  drawings(): ReadonlyMap<string, string[]> {
    if (this.#drawings) return this.#drawings;
    const { icons, aliases = {} } = this.data;
    const drawings = this.#drawings = new Map<string, string[]>();
    for (const name in icons) if (!icons[name].hidden) drawings.set(name, []);
    for (const [name, { parent, hidden, rotate, hFlip, vFlip }] of Object.entries(aliases)) {
      if (hidden) continue;
      if (rotate || hFlip || vFlip) drawings.set(name, []);
      else drawings.get(parent)?.push(name);
    }
    return drawings;
  }

  /** All names of the drawing that has this one. */
  namesOfSame(name: string): string[] {
    const main = this.drawings().has(name) ? name : this.data.aliases?.[name]?.parent ?? "";
    const others = this.drawings().get(main);
    return others ? [main, ...others] : [];
  }

  /** An icon or an alias, turned and flipped as the set says. */
  icon(name: string): StockIcon | undefined {
    const { prefix, icons, aliases = {} } = this.data;
    if (!Object.hasOwn(icons, name) && !Object.hasOwn(aliases, name)) return undefined;
    const icon = getIconData(this.data, name);
    if (!icon) return undefined;
    const { body, viewBox } = iconToSVG(icon);
    const longer = Math.max(viewBox[2], viewBox[3]);
    const scale = longer > LARGEST_OWN_SIZE ? USUAL_SIZE / longer : 1;
    const [width, height] = viewBox.slice(2).map((side) => Number((side * scale).toFixed(3)));
    const xlink = body.includes("xlink:") ? ' xmlns:xlink="http://www.w3.org/1999/xlink"' : "";
    const svg = `<svg xmlns="http://www.w3.org/2000/svg"${xlink} width="${width}" ` +
      `height="${height}" viewBox="${viewBox.join(" ")}">${body}</svg>\n`;
    return { name: `${prefix}:${name}`, svg, notice: this.notice };
  }
}
