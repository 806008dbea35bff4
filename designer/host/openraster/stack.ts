// Reads stack.xml: which picture goes where, in which layer and frame.
import { parseXml, XmlElement } from "npm:@rgrove/parse-xml@4.2.3";
import { decodeText } from "../../../lib/codecs/xml.ts";
import { ImageError } from "../../../lib/base/errors.ts";
import type { Size } from "../../../lib/image.ts";
import { clamp, type Point } from "../../editor/geometry.ts";
import { DEFAULT_DELAY } from "../../editor/project.ts";
import { type ImageLink, NAMESPACE, PROJECT_VERSION } from "./layout.ts";

export interface StackLayer extends Point {
  name: string;
  src: string;
  opacity: number;
  visible: boolean;
}

export interface Stack extends Size {
  /** Each with the same number of layers, from the bottom up. */
  frames: { delay: number; layers: StackLayer[] }[];
  plays: number;
  leftOut: Set<string>;
  /** In an icon, how many other sizes it has. */
  otherSizes?: number;
  link?: ImageLink;
}

const DEEPEST_GROUP = 100;
const MOST_SIZES = 255;
/** OpenRaster's offsets are integers of 32 bits. */
const FURTHEST = 2 ** 31 - 1;

export function readStack(bytes: Uint8Array): Stack {
  const image = parse(bytes);
  const [width, height] = [numberOf(image, "w", 0), numberOf(image, "h", 0)];
  const root = childrenOf(image).find(({ name }) => name === "stack");
  if (!root || ![width, height].every((side) => Number.isInteger(side) && side > 0)) {
    throw new ImageError("the project's stack.xml gives no size or no layers");
  }

  // An XML tool may have given our namespace another prefix.
  const declared = Object.keys(image.attributes).find((key) => image.attributes[key] === NAMESPACE);
  const ours = (name: string) => `${declared?.replace("xmlns:", "") ?? NAMESPACE}:${name}`;
  if (numberOf(image, ours("version"), 0) > PROJECT_VERSION) {
    throw new ImageError("the project was saved by a newer GUI Image Studio");
  }

  const leftOut = new Set<string>();
  const frameOf = (group: XmlElement) => ({
    delay: Math.max(0, numberOf(group, ours("delay"), DEFAULT_DELAY)),
    layers: layersOf(group, leftOut, 0).reverse(),
  });
  const groups = childrenOf(root);
  let frames = groups.every((group) => ours("delay") in group.attributes)
    ? groups.map(frameOf)
    : [];
  // Frames that another program has made uneven are only groups now.
  const count = frames[0]?.layers.length;
  if (!count || frames.some(({ layers }) => layers.length !== count)) frames = [frameOf(root)];
  const plays = Math.max(0, Math.round(numberOf(image, ours("plays"), 0)));
  const sizes = Math.round(numberOf(image, ours("other-sizes"), -1));
  const [kind, digest] = [
    image.attributes[ours("image-kind")],
    image.attributes[ours("image-sha256")],
  ];
  const otherSizes = sizes < 0 ? undefined : Math.min(sizes, MOST_SIZES);
  return {
    width,
    height,
    frames,
    plays,
    leftOut,
    otherSizes,
    link: kind ? { kind, digest } : undefined,
  };
}

/** The layers in a group and in its groups, from the top down. */
function layersOf(group: XmlElement, leftOut: Set<string>, depth: number): StackLayer[] {
  if (depth > DEEPEST_GROUP) throw new ImageError("the project's groups are nested too deeply");
  return childrenOf(group).flatMap((element) => {
    const { name = "Layer", src, visibility, "composite-op": mode } = element.attributes;
    const opacity = clamp(numberOf(element, "opacity", 1), 0, 1);
    const visible = visibility !== "hidden";
    if (mode && mode !== "svg:src-over") leftOut.add("its blend modes");
    if (element.name === "stack") {
      leftOut.add("its layer groups");
      return layersOf(element, leftOut, depth + 1).map((layer) => ({
        ...layer,
        opacity: layer.opacity * opacity,
        visible: layer.visible && visible,
      }));
    }
    if (element.name !== "layer" || !src) {
      leftOut.add("its text and filter layers");
      return [];
    }
    const [x, y] = ["x", "y"].map((axis) =>
      clamp(Math.round(numberOf(element, axis, 0)), -FURTHEST, FURTHEST)
    );
    return [{ name, src: src.replace(/^\.?\//, ""), opacity, visible, x, y }];
  });
}

function parse(bytes: Uint8Array): XmlElement {
  try {
    return parseXml(decodeText(bytes)).root!;
  } catch (error) {
    const reason = (error as Error).message.split("\n")[0];
    throw new ImageError(`the project's stack.xml is damaged: ${reason}`);
  }
}

function childrenOf(element: XmlElement): XmlElement[] {
  return element.children.filter((child) => child instanceof XmlElement);
}

function numberOf({ attributes }: XmlElement, name: string, fallback: number): number {
  const value = parseFloat(attributes[name]);
  return Number.isFinite(value) ? value : fallback;
}
