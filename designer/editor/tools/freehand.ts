import type { Draft } from "../draft.ts";
import { pixelAt, type Point, samePoint } from "../geometry.ts";
import type { Ink } from "../paint/ink.ts";
import { linePixels, snapToAxis } from "../paint/lines.ts";
import { type Brush, sweep, type Tip, tipAt, tipCentre } from "../paint/tips.ts";
import { DraftGesture } from "./gesture.ts";
import type { ToolOptions } from "./options.ts";
import { defineTool, inkFor, type Pointer } from "./tool.ts";

/** Paints one piece of a stroke. */
type Nib = (from: Point, to: Point) => void;

const HINT = "Shift+click joins to the last stroke · Shift+drag keeps straight";
abstract class Stroke<Options> extends DraftGesture<Options> {
  override readonly freehand = true;
  #nib!: Nib;
  #last: Point = this.start.shift && this.context.editor.strokeEnd || this.start;
  #anchor: Point = this.start;

  protected abstract nibFor(draft: Draft): Nib;

  protected override onBegin(draft: Draft): void {
    this.#nib = this.nibFor(draft);
  }

  protected override onDraw(_draft: Draft, pointer: Pointer): void {
    if (!pointer.shift) this.#anchor = pointer;
    const to = snapToAxis(this.#anchor, pointer);
    this.#nib(this.#last, to);
    this.context.editor.strokeEnd = this.#last = to;
  }
}

function hardNib(ink: Ink, size: number, tip: Tip): Nib {
  return (from, to) => {
    for (const pixel of linePixels(pixelAt(from), pixelAt(to))) {
      ink.paint(...tipAt(pixel, size, tip));
    }
  };
}

/** Takes back the middle pixel of every L, which leaves a line that is one pixel thick throughout. */
function pixelPerfectNib(ink: Ink): Nib {
  let before: Point | undefined;
  let last: Point | undefined;
  let takeBack = () => {};
  return (from, to) => {
    for (const pixel of linePixels(pixelAt(from), pixelAt(to))) {
      if (last && samePoint(pixel, last)) continue;
      const turns = before && last && Math.abs(pixel.x - before.x) === 1 &&
        Math.abs(pixel.y - before.y) === 1 && (last.x === before.x || last.y === before.y) &&
        (last.x === pixel.x || last.y === pixel.y);
      if (turns) takeBack();
      else before = last;
      takeBack = ink.dot(last = pixel);
    }
  };
}

function softNib(ink: Ink, { size, hardness, antialias }: Brush): Nib {
  const brush = { size, hardness: hardness / 100, antialias };
  const centre = (position: Point) => antialias ? position : tipCentre(pixelAt(position), size);
  return (from, to) => sweep(ink, centre(from), centre(to), brush);
}

class PencilStroke extends Stroke<Pick<ToolOptions, "size" | "tip" | "opacity" | "pixelPerfect">> {
  protected readonly label = "Pencil";

  protected nibFor(draft: Draft): Nib {
    const { size, tip, pixelPerfect } = this.context.options;
    const ink = inkFor(draft, this.context);
    return pixelPerfect && size === 1 ? pixelPerfectNib(ink) : hardNib(ink, size, tip);
  }
}

class BrushStroke extends Stroke<Brush & Pick<ToolOptions, "opacity">> {
  protected readonly label = "Brush";

  protected nibFor(draft: Draft): Nib {
    return softNib(inkFor(draft, this.context), this.context.options);
  }
}

class EraserStroke extends Stroke<Brush & Pick<ToolOptions, "tip" | "opacity">> {
  protected readonly label = "Eraser";

  protected nibFor(draft: Draft): Nib {
    const { options } = this.context;
    const ink = inkFor(draft, this.context, "erase");
    return options.antialias ? softNib(ink, options) : hardNib(ink, options.size, options.tip);
  }
}

export const pencil = defineTool({
  label: "Pencil",
  key: "P",
  hint: HINT,
  kind: "paint",
  defaults: { size: 1, tip: "round", opacity: 100, pixelPerfect: false },
  unused: ({ size }) => [size > 1 && "pixelPerfect", size < 3 && "tip"],
  gesture: (context, start) => new PencilStroke(context, start),
});

export const brush = defineTool({
  label: "Brush",
  key: "B",
  hint: HINT,
  kind: "paint",
  defaults: { size: 4, hardness: 80, opacity: 100, antialias: true },
  gesture: (context, start) => new BrushStroke(context, start),
});

export const eraser = defineTool({
  label: "Eraser",
  key: "E",
  hint: HINT,
  kind: "paint",
  defaults: { size: 1, tip: "square", hardness: 100, opacity: 100, antialias: false },
  unused: ({ antialias, size }) => [(antialias || size < 3) && "tip", !antialias && "hardness"],
  gesture: (context, start) => new EraserStroke(context, start),
});
