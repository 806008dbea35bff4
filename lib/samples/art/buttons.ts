import { type Family, fitBox, type Stage, subjectsOf } from "../stage.ts";
import { area, box, element, group, line, linear, painted } from "../svg.ts";
import { drawFlatGlyph, type Glyph, GLYPHS } from "./glyphs.ts";

/** A generous width of a letter, in ems, for laying a label out without measuring it. */
const LETTER_WIDTH = 0.56;
const SMALLEST_TEXT = 9;

function drawButton(stage: Stage, glyph: Glyph, name: string): string {
  const label = name === "ok" ? "OK" : name[0].toUpperCase() + name.slice(1);
  const ems = Math.max(3, label.length) * LETTER_WIDTH;
  // Where a label could not be read, the button shows its symbol alone and may be square.
  const wide = fitBox(stage, 2.2, Infinity);
  const fontSize = Math.min(wide.height * 0.44, wide.width * 0.78 / ems);
  const hasLabel = fontSize >= SMALLEST_TEXT;
  const { x, y, width, height } = hasLabel ? wide : fitBox(stage, 1, Infinity);
  const { face, ink } = drawFace(stage, width, height);

  const side = Math.round(hasLabel ? fontSize * 1.1 : height * 0.375) * (hasLabel ? 1 : 2);
  const symbol = (left: number) =>
    group(
      { transform: `translate(${Math.round(left)} ${(height - side) >> 1}) scale(${side / 16})` },
      drawFlatGlyph(glyph, ink),
    );
  const text = (left: number, anchor: string) =>
    element("text", {
      x: left,
      y: Math.round(height / 2 + fontSize * 0.36),
      fill: ink,
      "font-family": "sans-serif",
      "font-size": fontSize,
      "font-weight": "bold",
      "text-anchor": anchor,
    }, label);

  const gap = fontSize * 0.4;
  const left = (width - side - gap - (name === "ok" ? 1.5 : ems) * fontSize) / 2;
  let content = symbol((width - side) / 2);
  if (hasLabel) {
    content = left >= height * 0.3
      ? symbol(left) + text(left + side + gap, "start")
      : text(width / 2, "middle");
  }
  return group({ transform: `translate(${x} ${y})` }, face, content);
}

function drawFace({ style, palette }: Stage, width: number, height: number) {
  const { main, to, second, on, soft, ink, background } = palette;
  const radius = height * 0.24;
  const edge = Math.max(1, Math.round(height / 22));
  const whole = (paint: string, rx = radius) => painted(paint, box(0, 0, width, height, rx));
  switch (style) {
    case "pill": {
      const paint = linear("face", [main, second], [0, 0, width, height]);
      return { face: paint + whole("url(#face)", height), ink: on };
    }
    case "outline": {
      const inside = box(edge, edge, width - 2 * edge, height - 2 * edge, radius - edge);
      return { face: whole(main) + (height > 2 ? painted(background, inside) : ""), ink };
    }
    case "soft":
      return { face: whole(soft), ink };
    default: {
      const paint = linear("face", [main, to], [0, 0, 0, height]);
      const top = painted("url(#face)", box(0, 0, width, height - edge, radius));
      return { face: paint + whole(second) + top, ink: on };
    }
  }
}

export const BUTTONS: Family = {
  noun: "button",
  styles: ["raised", "pill", "outline", "soft"],
  subjects: subjectsOf<Glyph>({
    ok: ["green", { body: line("M2.5 8.5l3.7 3.7 7.3-8", 2.4) }],
    save: ["blue", GLYPHS.save[1]],
    cancel: ["red", { body: line("M3.5 3.5l9 9m0-9-9 9", 2.4) }],
    add: ["violet", { body: line("M8 2.5v11M2.5 8h11", 2.6) }],
    open: ["orange", GLYPHS.folder[1]],
    play: ["pink", { body: area("M4.5 3v10L13 8z", 2) }],
    send: ["sky", { body: area("M2 2.5 14.5 8 2 13.5l1.5-4.3L8 8 3.5 6.8z", 1) }],
    next: ["indigo", { body: line("M2.5 8h11M9 3.5 13.5 8 9 12.5", 2.4) }],
    back: ["teal", { body: line("M13.5 8h-11M7 3.5 2.5 8 7 12.5", 2.4) }],
    edit: ["magenta", GLYPHS.edit[1]],
    delete: ["red", GLYPHS.trash[1]],
    search: ["blue", GLYPHS.search[1]],
  }, drawButton),
};
