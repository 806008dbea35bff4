import { groupBy } from "../base/group_by.ts";
import { formatOfExtension, FORMATS } from "../codecs/formats.ts";
import { BACKGROUNDS } from "../ink/backgrounds.ts";
import { DEFAULT_THEME, describeKey, scaleOf } from "../resources/names.ts";
import { splitExtension, splitPath } from "../runtime/paths.ts";
import { formatBytes } from "../base/wording.ts";
import type { ImageFacts, Inspected } from "./facts.ts";

/** Something about a set of images that is probably not meant. */
export interface Advice {
  kind: "duplicate" | "twin-size" | "variant-size" | "huge" | "extension" | "themes" | "vanishes";
  message: string;
}

/** Larger than a 2560x1600 screen, or than anyone would want to wait for at start-up. */
const HUGE = { pixels: 4_096_000, bytes: 1_000_000 };

const sizeOf = ({ width, height }: ImageFacts): string => `${width}x${height}`;

const namesOf = (images: readonly Inspected[]): string =>
  images.map(({ facts }) => describeKey(facts)).join(", ");

/** Advice on images that are sorted as a module is. */
export function adviceOn(images: readonly Inspected[]): Advice[] {
  const advice: Advice[] = [];
  const say = (kind: Advice["kind"], message: string): number => advice.push({ kind, message });

  for (const group of groupBy(images, ({ print }) => print).values()) {
    const names = group.map(({ facts }) => describeKey(facts));
    if (names.length > 1) {
      say("duplicate", `${names.join(", ")} are duplicates; a module stores them once`);
    }
  }

  for (const group of groupBy(images.map(({ facts }) => facts), ({ name }) => name).values()) {
    const mains = group.filter(({ variant }) => variant === "");
    const usual = mains.find(({ theme }) => theme === DEFAULT_THEME) ?? mains[0];
    for (const twin of mains.filter((each) => sizeOf(each) !== sizeOf(usual))) {
      say(
        "twin-size",
        `${describeKey(twin)} is ${sizeOf(twin)}, but its ${usual.theme} twin is ${
          sizeOf(usual)
        }; ` +
          "the layout will shift with the theme",
      );
    }
    for (const image of group.filter(({ variant }) => variant.startsWith("@"))) {
      const main = mains.find(({ theme }) => theme === image.theme);
      const scale = scaleOf(image);
      const isOff = (side: "width" | "height"): boolean =>
        Math.abs(image[side] - main![side] * scale) > 1;
      if (main && (isOff("width") || isOff("height"))) {
        say(
          "variant-size",
          `${describeKey(image)} is ${sizeOf(image)}, which is not ${scale} times ${sizeOf(main)}`,
        );
      }
    }
  }

  const hardToRead = images.filter(({ facts }) => facts.needsTwin);
  if (hardToRead.length > 0) {
    say(
      "vanishes",
      `${namesOf(hardToRead)} will be hard to read on a dark background; ` +
        '"gui-image-studio icons twins" writes dark twins for the icons of a folder',
    );
  }
  for (const background of BACKGROUNDS) {
    const lost = images.filter(({ facts: { vanishesOn, needsTwin } }) =>
      vanishesOn.includes(background) && !(needsTwin && background === "dark")
    );
    if (lost.length === 0) continue;
    const { name } = splitPath(lost[0].facts.name);
    say(
      "vanishes",
      `${namesOf(lost)} will be invisible on a ${background} background; ` +
        `add a twin such as ${background}_${name}`,
    );
  }

  for (const { facts } of images) {
    if (facts.width * facts.height > HUGE.pixels || facts.bytes > HUGE.bytes) {
      say(
        "huge",
        `${describeKey(facts)} is huge for a GUI (${sizeOf(facts)}, ${
          formatBytes(facts.bytes)
        }); ` +
          "--max-size shrinks it",
      );
    }
    // A module's BMP, TIFF, ICO and SVG are meant to be PNG inside.
    const named = formatOfExtension(splitExtension(facts.name).extension);
    if (named === "png" && facts.format !== "png" && facts.format !== "gif") {
      say("extension", `${describeKey(facts)} is really a ${FORMATS[facts.format].label}`);
    }
  }
  return advice;
}
