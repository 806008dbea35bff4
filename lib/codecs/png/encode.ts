import type { Bitmap, Frame, Image } from "../../image.ts";
import { bigEndian, type Bytes, concat, latin1, smallest } from "../bytes.ts";
import { deflate } from "../deflate.ts";
import { allFrames, type LazyImage } from "../lazy_image.ts";
import { changedPart } from "../pixels.ts";
import { SIGNATURE, writeChunk } from "./chunks.ts";
import { chunksOfProfile } from "./color.ts";
import { filteredRows, unfilteredRows } from "./filter.ts";
import { type Layout, layoutsFor, startSurvey, surveyFrame } from "./layout.ts";

/** Up to this many pixels a palette may cost more than it saves, and trying both is cheap. */
const SMALL = 64 * 64;
/** How many bytes of a large picture are packed on trial. */
const SAMPLE_BYTES = 1 << 16;

export function encode(image: Image): Bytes {
  const { width, height, frames, profile } = image;
  const layouts = layoutsFor(frames.reduce(surveyFrame, startSurvey(profile)));
  const tried = width * height * frames.length <= SMALL ? layouts : layouts.slice(0, 1);
  return smallest(tried.map((layout) => writePng(image, layout)));
}

export async function encodeLazy(image: LazyImage): Promise<Bytes> {
  const { width, height, count, profile } = image;
  if (count === 1 || width * height * count <= SMALL) return encode(await allFrames(image));
  let survey = startSurvey(profile);
  for await (const frame of image.frames()) survey = surveyFrame(survey, frame);
  const [layout] = layoutsFor(survey);
  const chunksOf = frameWriter(layout);
  const chunks = [];
  for await (const frame of image.frames()) chunks.push(...chunksOf(frame));
  return writeFile(image, count, layout, chunks);
}

export function writePng(image: Image, layout: Layout): Bytes {
  const { frames } = image;
  const chunks = frames.length > 1
    ? frames.flatMap(frameWriter(layout))
    : [writeChunk("IDAT", pack(frames[0], layout))];
  return writeFile(image, frames.length, layout, chunks);
}

function writeFile(
  { width, height, plays, profile }: Omit<Image, "frames">,
  count: number,
  layout: Layout,
  pictures: Bytes[],
): Bytes {
  return concat([
    latin1(SIGNATURE),
    writeChunk("IHDR", bigEndian("44113", width, height, layout.depth, layout.colorType, 0)),
    ...profile
      ? [
        chunksOfProfile(profile) ?? writeChunk("iCCP", latin1("ICC profile\0\0"), deflate(profile)),
      ]
      : [],
    ...layout.chunks,
    ...count > 1 ? [writeChunk("acTL", bigEndian("44", count, plays))] : [],
    ...pictures,
    writeChunk("IEND"),
  ]);
}

/** A function that gives the chunks of an animation's next frame. */
function frameWriter(layout: Layout): (frame: Frame) => Bytes[] {
  let sequence = 0;
  let before: Frame | undefined;
  return (frame) => {
    const part = changedPart(frame, before);
    before = frame;
    const perSecond = [1000, 100, 10].find((each) => frame.delay * each <= 65_535_000) ?? 1;
    const ticks = Math.round(frame.delay * perSecond / 1000);
    const { width, height, x, y } = part;
    const isFirst = sequence === 0;
    return [
      writeChunk(
        "fcTL",
        bigEndian("44444222", sequence++, width, height, x, y, ticks, perSecond, 0),
      ),
      isFirst
        ? writeChunk("IDAT", pack(part, layout))
        : writeChunk("fdAT", bigEndian("4", sequence++), pack(part, layout)),
    ];
  };
}

function pack(bitmap: Bitmap, layout: Layout): Bytes {
  const samples = layout.pack(bitmap);
  const choices = [
    unfilteredRows(samples, bitmap.height),
    filteredRows(samples, bitmap.height, layout.channels),
  ];
  if (samples.length <= 2 * SAMPLE_BYTES) return smallest(choices.map(deflate));
  const [unfiltered, filtered] = choices.map((rows) => {
    const bands = [1, 3, 5, 7].map((eighth) => Math.floor(rows.length * eighth / 8))
      .map((start) => rows.subarray(start, start + SAMPLE_BYTES / 4));
    return deflate(concat(bands)).length;
  });
  return deflate(choices[unfiltered < filtered ? 0 : 1]);
}
