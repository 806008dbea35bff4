import type { Editor } from "../editor.ts";
import { pixelAt, type Point, samePoint } from "../geometry.ts";
import type { Ink } from "../paint/ink.ts";
import { linePixels, snapToAxis } from "../paint/lines.ts";
import { type Brush, sweep, type Tip, tipAt, tipCentre } from "../paint/tips.ts";
import { type Context, defineTool, drafting, type Gesture, inkFor, type Pointer } from "./tool.ts";

/** Paints one piece of a stroke. */
type Nib = (from: Point, to: Point) => void;

const HINT = "Shift+click joins to the last stroke · Shift+drag keeps straight";
const strokeEnds = new WeakMap<Editor, Point>();

function stroke(
  context: Context<{ opacity: number }>,
  start: Pointer,
  label: string,
  nibOf: (ink: Ink) => Nib,
  colour?: "erase",
): Gesture {
  const { editor } = context;
  const gesture = drafting(editor, label, start, (draft) => {
    const nib = nibOf(inkFor(draft, context, colour));
    let last = start.shift && strokeEnds.get(editor) || start;
    let anchor: Point = start;
    return (pointer) => {
      if (!pointer.shift) anchor = pointer;
      const to = snapToAxis(anchor, pointer);
      nib(last, to);
      strokeEnds.set(editor, last = to);
    };
  });
  return Object.assign(gesture, { freehand: true });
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

export const pencil = defineTool({
  label: "Pencil",
  key: "P",
  hint: HINT,
  kind: "paint",
  defaults: { size: 1, tip: "round", opacity: 100, pixelPerfect: false },
  unused: ({ size }) => [size > 1 && "pixelPerfect", size < 3 && "tip"],
  start(context, pointer) {
    const { size, tip, pixelPerfect } = context.options;
    const perfect = pixelPerfect && size === 1;
    const nib = (ink: Ink) => perfect ? pixelPerfectNib(ink) : hardNib(ink, size, tip);
    return stroke(context, pointer, "Pencil", nib);
  },
});

export const brush = defineTool({
  label: "Brush",
  key: "B",
  hint: HINT,
  kind: "paint",
  defaults: { size: 4, hardness: 80, opacity: 100, antialias: true },
  start: (context, pointer) =>
    stroke(context, pointer, "Brush", (ink) => softNib(ink, context.options)),
});

export const eraser = defineTool({
  label: "Eraser",
  key: "E",
  hint: HINT,
  kind: "paint",
  defaults: { size: 1, tip: "square", hardness: 100, opacity: 100, antialias: false },
  unused: ({ antialias, size }) => [(antialias || size < 3) && "tip", !antialias && "hardness"],
  start(context, pointer) {
    const { options } = context;
    const nib = (ink: Ink) =>
      options.antialias ? softNib(ink, options) : hardNib(ink, options.size, options.tip);
    return stroke(context, pointer, "Eraser", nib, "erase");
  },
});
