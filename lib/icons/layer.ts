// One SVG as a part of another.
import { StudioError } from "../base/errors.ts";
import { rootElement, withoutEntities } from "../codecs/xml.ts";
import type { Size } from "../image.ts";
import { hexColor } from "../svg/ink.ts";
import { isAllInk } from "../svg/pictures.ts";
import { openSvg } from "../svg/render.ts";
import { parseViewBox, statedSize } from "../svg/size.ts";
import { tooIntricate } from "../svg/tree.ts";

/** The side at which a layer is drawn to be measured. */
const MEASURED_SIDE = 192;
const GEOMETRY = ["xmlns", "x", "y", "width", "height", "viewBox"];

/** Where something is visible, in a layer's pixels. */
export interface Extent extends Size {
  /** The middle of its box. */
  x: number;
  y: number;
  /** How far its farthest point is from there. */
  radius: number;
  /** Its colour, if it has just one and that is not the ink. */
  color?: string;
}

/** A number as short as a drawing allows. */
export function short(value: number): number {
  return Number(value.toPrecision(6).replace(/^-?[\d.]+e-\d+$/, "0"));
}

/** An SVG that fills the box from the origin to its own size. */
export class Layer {
  readonly size: Size;
  readonly #svg: string;

  private constructor(svg: string, size: Size) {
    [this.#svg, this.size] = [svg, size];
  }

  static async of(svg: string): Promise<Layer> {
    const text = withoutEntities(svg, tooIntricate);
    const { size } = await openSvg(text);
    return new Layer(text, statedSize(rootElement(text)!.attributes) ?? size);
  }

  /** Its markup, with a tag that keeps its ids and classes apart from those of other layers. */
  markup(tag = ""): string {
    const root = rootElement(this.#svg)!;
    const open = this.#svg.indexOf(">", root.end) + 1;
    const content = tagged(
      this.#svg.slice(open, Math.max(open, this.#svg.lastIndexOf(`</${root.name}`))),
      tag,
    );
    const { width, height } = this.size;
    const box = parseViewBox(root.attributes.get("viewBox")) ?? [0, 0, width, height];
    const others = [...root.attributes].filter(([name]) => !GEOMETRY.includes(name))
      .map(([name, value]) => ` ${name}="${value.replaceAll('"', "&quot;")}"`).join("");
    const scale = width / box[2];
    // A stock icon needs no viewport of its own, and without one it is drawn sooner.
    if (others === "" && Math.abs(box[3] * scale - height) < 0.01) {
      const transform = `scale(${short(scale)}) translate(${-box[0]} ${-box[1]})`;
      return transform === "scale(1) translate(0 0)"
        ? content
        : `<g transform="${transform}">${content}</g>`;
    }
    return `<svg width="${short(width)}" height="${short(height)}" viewBox="${
      box.join(" ")
    }"${others}>${content}</svg>`;
  }

  /** The width of its first stroke, in the units of its view box and in its pixels. */
  stroke(): { units: number; pixels: number } | undefined {
    const stated = /stroke-width\s*[=:]\s*["']?\s*([\d.]+)/.exec(this.#svg)?.[1];
    if (!/stroke\s*[=:]\s*["']?\s*(?!["'\s]|none)/.test(this.#svg)) return undefined;
    const units = Number(stated ?? 1);
    return units > 0 ? { units, pixels: units / this.unitsPerPixel() } : undefined;
  }

  unitsPerPixel(): number {
    const box = parseViewBox(rootElement(this.#svg)!.attributes.get("viewBox"));
    return box ? box[2] / this.size.width : 1;
  }

  /** The same with all strokes wider by a factor. */
  thickened(factor: number): Layer {
    const svg = this.#svg.includes("stroke-width")
      ? this.#svg.replace(
        /(?<=stroke-width\s*[=:]\s*["']?\s*)[\d.]+/g,
        (width) => `${short(Number(width) * factor)}`,
      )
      : this.#svg.replace(/<svg\b/, `$& stroke-width="${short(factor)}"`);
    return new Layer(svg, this.size);
  }

  /** Whether all that it paints has the colour around it. */
  takesColor(): boolean {
    return /currentColor/.test(this.#svg) &&
      !/(?:fill|stroke|color)\s*[=:]\s*["']?\s*(?!["'\s]|none|currentColor)/.test(this.#svg);
  }

  /** @throws {StudioError} If nothing of it is visible. */
  async measure(): Promise<Extent> {
    const svg = await openSvg(this.#svg);
    const scale = MEASURED_SIDE / Math.max(this.size.width, this.size.height);
    const [width, height] = [this.size.width, this.size.height].map((side) =>
      Math.max(1, Math.round(side * scale))
    );
    const picture = await svg.drawPicture({ width, height });
    const points: number[][] = [];
    for (let i = 0; i < width * height; i++) {
      const alpha = "alpha" in picture ? picture.alpha[i] : picture.data[4 * i + 3];
      if (alpha > 32) {
        points.push([(i % width + 0.5) / scale, (Math.floor(i / width) + 0.5) / scale]);
      }
    }
    if (points.length === 0) throw new StudioError("nothing in it is visible");
    const [[left, right], [top, bottom]] = [0, 1].map((axis) =>
      [Math.min, Math.max].map((pick) =>
        points.reduce((found, point) => pick(found, point[axis]), points[0][axis])
      )
    );
    const [x, y] = [(left + right) / 2, (top + bottom) / 2];
    const radius = points.reduce((far, [px, py]) => Math.max(far, Math.hypot(px - x, py - y)), 0);
    const isColored = "color" in picture && !await isAllInk(svg, [{ variant: "", picture }]);
    const pixel = 1 / scale;
    return {
      x,
      y,
      width: right - left + pixel,
      height: bottom - top + pixel,
      radius: radius + pixel / 2,
      color: isColored ? hexColor(picture.color) : undefined,
    };
  }
}

function tagged(markup: string, tag: string): string {
  if (tag === "") return markup;
  const classes = (names: string): string => names.replace(/\S+/g, `${tag}-$&`);
  return markup
    .replace(/(?<=\sid\s*=\s*["']|href\s*=\s*["']#|url\(\s*["']?#)/g, `${tag}-`)
    .replace(/(?<=\sclass\s*=\s*["'])[^"']*/g, classes)
    .replace(
      /<style[^]*?<\/style>/g,
      (sheet) =>
        sheet.replace(/[^{}]*\{/g, (selector) => selector.replace(/[.#](?=[a-z_])/gi, `$&${tag}-`)),
    );
}
