// An icon that spins: an SVG that a browser animates, and that a module holds as an animated PNG.
import { bigEndian, concat, viewOf } from "../codecs/bytes.ts";
import { writeChunk } from "../codecs/png/chunks.ts";
import { copy, type Element, isElement, walk } from "./tree.ts";

/** A multiple of 8 and of 12, which are the numbers of spokes that spinners have. */
const FRAMES = 24;
const FRAME_MILLISECONDS = 42;
const MARK = "data-spin";

/** The end of a PNG's first chunk, and the length of its last. */
const [HEADER_END, END_LENGTH] = [33, 12];

/** Markup that turns about the point with this x and y. */
export function spinning(markup: string, middle: number): string {
  const about = `${middle} ${middle}`;
  return `<g ${MARK}="${about}"><animateTransform attributeName="transform" type="rotate" ` +
    `from="0 ${about}" to="360 ${about}" dur="1s" repeatCount="indefinite"/>${markup}</g>`;
}

/** The frames of an SVG that {@link spinning} has made, each as a still. Any other has none. */
export function spinFrames(root: Element, text: string): Element[] {
  const spinnerIn = (tree: Element): Element | undefined =>
    walk(tree).find(({ attributes }) => attributes.has(MARK));
  if (
    !text.includes(MARK) || !/^[\d.]+ [\d.]+$/.test(spinnerIn(root)?.attributes.get(MARK) ?? "")
  ) return [];
  return Array.from({ length: FRAMES }, (_, i) => {
    const frame = copy(root);
    const spinner = spinnerIn(frame)!;
    spinner.children = spinner.children.filter((child) =>
      !isElement(child) || child.name !== "animateTransform"
    );
    spinner.attributes.set(
      "transform",
      `rotate(${360 * i / FRAMES} ${spinner.attributes.get(MARK)})`,
    );
    return frame;
  });
}

/** An endless animation of PNGs that have one header, and one chunk of pixels each. */
export function animatedPng(frames: readonly Uint8Array[]): Uint8Array {
  const [first] = frames;
  const [width, height] = [16, 20].map((at) => viewOf(first).getUint32(at));
  const chunks = frames.flatMap((png, i) => {
    const pixels = png.subarray(HEADER_END + 8, -END_LENGTH - 4);
    const control = bigEndian(
      "44444222",
      Math.max(0, 2 * i - 1),
      width,
      height,
      0,
      0,
      FRAME_MILLISECONDS,
      1000,
      0,
    );
    return [
      writeChunk("fcTL", control),
      i === 0 ? writeChunk("IDAT", pixels) : writeChunk("fdAT", bigEndian("4", 2 * i), pixels),
    ];
  });
  return concat([
    first.subarray(0, HEADER_END),
    writeChunk("acTL", bigEndian("44", frames.length, 0)),
    ...chunks,
    first.subarray(-END_LENGTH),
  ]);
}
