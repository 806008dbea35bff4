// The parts that a self-contained module has only if its contents need them.
import type { Contents, ImageRow } from "../target.ts";
import { isAnimatedWebp, needsFrameCode } from "./frames.ts";
import animation from "./parts/animation.py" with { type: "text" };
import apng from "./parts/apng.py" with { type: "text" };
import enlarge from "./parts/enlarge.py" with { type: "text" };
import folder from "./parts/folder.py" with { type: "text" };
import fonts from "./parts/fonts.py" with { type: "text" };
import gif from "./parts/gif.py" with { type: "text" };
import gifPixels from "./parts/gif_pixels.py" with { type: "text" };
import otherFiles from "./parts/other_files.py" with { type: "text" };
import player from "./parts/player.py" with { type: "text" };
import qtSvg from "./parts/qt_svg.py" with { type: "text" };
import spin from "./parts/spin.py" with { type: "text" };
import tkAlpha from "./parts/tk_alpha_workaround.py" with { type: "text" };

/** However its transparency is scattered; twice `_MOST_RUNS` of that part. */
const MOST_PIXELS_QUICK_IN_TK = 24_000;

const FOR_IMAGES: { parts: string[]; isFor(row: ImageRow): boolean }[] = [
  { parts: [animation, gif, apng, player], isFor: needsFrameCode },
  { parts: [spin], isFor: (row) => row.source !== undefined && needsFrameCode(row) },
  { parts: [qtSvg], isFor: ({ source }) => source !== undefined },
  { parts: [player], isFor: isAnimatedWebp },
  { parts: [gifPixels], isFor: ({ format }) => format === "gif" },
  { parts: [tkAlpha], isFor: ({ width, height }) => width * height > MOST_PIXELS_QUICK_IN_TK },
  { parts: [enlarge], isFor: ({ enlarges }) => enlarges !== undefined },
];

/** All of them. */
export const EXTENSIONS: string[] = [
  ...new Set(FOR_IMAGES.flatMap(({ parts }) => parts)),
  otherFiles,
  fonts,
  folder,
];

/** Collects the parts that some rows need. */
export class NeededExtensions {
  readonly #needed = new Set<typeof FOR_IMAGES[number]>();

  see(row: ImageRow): void {
    for (const each of FOR_IMAGES) {
      if (!this.#needed.has(each) && each.isFor(row)) this.#needed.add(each);
    }
  }

  /** `givesFolder` tells whether the module may be asked for its files as a folder. */
  parts(contents: Contents, givesFolder: boolean): string[] {
    const needed = [...this.#needed].flatMap(({ parts }) => parts)
      .concat(contents.files.length > 0 ? otherFiles : [], contents.fonts.size > 0 ? fonts : [])
      .concat(givesFolder ? folder : []);
    return EXTENSIONS.filter((part) => needed.includes(part));
  }
}
