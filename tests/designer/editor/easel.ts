// An editor to replay gestures on, with pictures written as rows of letters.
import assert from "node:assert/strict";
import { createBitmap, stillImage } from "../../../lib/image.ts";
import { pixelsIn } from "../../../designer/editor/cel.ts";
import { toHex } from "../../../designer/editor/colour.ts";
import { Editor } from "../../../designer/editor/editor.ts";
import { wholeOf } from "../../../designer/editor/geometry.ts";
import { colourAt } from "../../../designer/editor/pixels.ts";
import { createProject, projectFromImage } from "../../../designer/editor/project.ts";
import { covers } from "../../../designer/editor/selection/mask.ts";
import { activeCel } from "../../../designer/editor/state.ts";
import { pressTool } from "../../../designer/editor/tools/tool.ts";
import { TOOLS } from "../../../designer/editor/tools/tools.ts";

export const INKS = {
  ".": [0, 0, 0, 0],
  "#": [0, 0, 0, 255],
  o: [255, 255, 255, 255],
  r: [255, 0, 0, 255],
  s: [240, 0, 0, 255],
  g: [0, 255, 0, 255],
  b: [0, 0, 255, 255],
  h: [0, 0, 0, 128],
};
const LETTERS = new Map(Object.entries(INKS).map(([letter, colour]) => [toHex(colour), letter]));

export const rows = (picture) => picture.trim().split(/\s+/);

export function bitmapOf(picture) {
  const lines = rows(picture);
  const bitmap = createBitmap(lines[0].length, lines.length);
  bitmap.data.set([...lines.join("")].flatMap((letter) => INKS[letter]));
  return bitmap;
}

const grid = ({ width, height }, letterAt) =>
  Array.from(
    { length: height },
    (_, y) => Array.from({ length: width }, (_, x) => letterAt(x, y)).join(""),
  );

/** A colour that has no letter is a question mark. */
export const rowsOf = (bitmap) =>
  grid(bitmap, (x, y) => LETTERS.get(toHex(colourAt(bitmap, { x, y }))) ?? "?");

/** Stands in for a browser's fonts: an L whose foot is faint, as wide as the text is long. */
function rasterize(text, { font, fontSize, bold, italic }) {
  const width = Math.max(1, text.length + Number(bold) + 2 * Number(italic));
  const bitmap = createBitmap(width, fontSize / 4 + Number(font !== "sans-serif"));
  for (let y = 0; text && y < bitmap.height; y++) bitmap.data[y * width * 4 + 3] = 255;
  for (let x = 1; x < width; x++) bitmap.data[((bitmap.height - 1) * width + x) * 4 + 3] = 128;
  return bitmap;
}

/** `easel("..# ...")`, or `easel(8, 4)` for an empty one. */
export function easel(picture, height) {
  const editor = new Editor(
    height ? createProject(picture, height) : projectFromImage(stillImage(bitmapOf(picture))),
  );
  const self = {
    editor,
    picked: [],
    pans: [],
    /** What the active layer has on the canvas. */
    get cel() {
      return pixelsIn(activeCel(editor.state), wholeOf(editor.state.project));
    },
    context(tool, { colour = "#", other = "o", mirror = "", right = false, ...options } = {}) {
      return {
        editor,
        options: { ...TOOLS[tool].defaults, ...options },
        colour: INKS[colour] ?? colour,
        otherColour: INKS[other] ?? other,
        rightButton: right,
        mirror: { x: mirror.includes("x"), y: mirror.includes("y") },
        zoom: 20,
        pickColour: (colour) => self.picked.push(colour),
        pan: (by) => self.pans.push(by),
        rasterize,
      };
    },
    /** Presses and moves through pixels, each `[x, y]` or `[x, y, "shift"]`, and does not let go. */
    hold(tool, path, settings) {
      const [first, ...rest] = path.map(([x, y, ...keys]) => ({
        x: x + 0.5,
        y: y + 0.5,
        ...Object.fromEntries(keys.map((key) => [key, true])),
      }));
      const gesture = pressTool(TOOLS[tool], self.context(tool, settings), first);
      for (const pointer of rest) gesture.onMove(pointer);
      return gesture;
    },
    drag(tool, path, settings) {
      self.hold(tool, path, settings).onRelease();
      return self;
    },
    shows(expected) {
      assert.deepEqual(rowsOf(self.cel), rows(expected));
      return self;
    },
    selects(expected) {
      const { selection } = editor.state;
      const letterAt = (x, y) => selection && covers(selection, x, y) ? "#" : ".";
      assert.deepEqual(grid(self.cel, letterAt), rows(expected));
      return self;
    },
  };
  return self;
}

/** A deep copy of all that a save would hold. */
export const snapshot = (editor) => structuredClone(editor.state.project);
