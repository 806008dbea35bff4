import { type Diagnosis, wordingOf } from "../base/errors.ts";
import { checkOptions, type Given } from "../base/options.ts";
import { encodeIcns, encodeIco, encodeImage } from "../codecs/encode.ts";
import { ICNS_SIDES } from "../codecs/icns/types.ts";
import { readColor } from "../effects/parameters.ts";
import { type Bitmap, stillImage } from "../image.ts";
import { type IconSource, openArtwork } from "./artwork.ts";
import { ICON_STYLE_OPTIONS } from "./options.ts";
import { painterFor } from "./painter.ts";

export type { IconSource };

/** What Windows shows in its title bars, taskbar and Explorer, at 100 to 200 % scaling. */
const WINDOWS_SIDES = [16, 20, 24, 32, 40, 48, 64, 256];
const HICOLOR_SIDES = [16, 22, 24, 32, 48, 64, 128, 256, 512];
const FAVICON_SIDES = [16, 32, 48];

/** The name of an icon's files, by default `app`, and its colours. */
export type IconStyle = Given<typeof ICON_STYLE_OPTIONS>;

/** One of an icon's files. */
export interface IconFile {
  /** Within the icon's folder, with `/`. */
  path: string;
  /** The sides of its pictures; none for an SVG or a licence. */
  sizes: readonly number[];
  content: Uint8Array;
}

/** Only a stock icon has this file. */
export function licencePath(name: string): string {
  return `${name}.LICENSE.txt`;
}

/** Only some SVGs give this file. */
export function scalablePath(name: string): string {
  return `hicolor/scalable/apps/${name}.svg`;
}

/**
 * All the files of an application's icon: an ICO, an ICNS, a favicon and a `hicolor` tree. An SVG is
 * drawn afresh at each size; of bitmaps, that of the size is taken, or else the next larger one.
 * It reads and writes no file of the user's.
 *
 * @throws {OptionError} If an option cannot work.
 * @throws {ImageError} If the source cannot be read.
 */
export async function appIconFiles(
  source: IconSource,
  style: IconStyle = {},
): Promise<{ files: IconFile[]; warnings: string[]; diagnoses: Diagnosis[] }> {
  const { name = "app", ...colors } = checkOptions(ICON_STYLE_OPTIONS, style);
  const [color, background] = [colors.color, colors.background].map((text) =>
    readColor(text ?? "")
  );
  const artwork = await openArtwork(source);
  const { paint, warnings } = await painterFor(artwork, color, background);

  const files: IconFile[] = [];
  async function add(
    path: string,
    sizes: readonly number[],
    encode: (pictures: Bitmap[]) => Promise<Uint8Array>,
  ): Promise<void> {
    const pictures = [];
    for (const side of sizes) pictures.push(await paint(side, encode === encodeIcns));
    files.push({ path, sizes, content: await encode(pictures) });
  }
  await add(`${name}.ico`, WINDOWS_SIDES, encodeIco);
  await add(`${name}.icns`, ICNS_SIDES, encodeIcns);
  if (name.toLowerCase() !== "favicon") await add("favicon.ico", FAVICON_SIDES, encodeIco);
  for (const side of HICOLOR_SIDES) {
    await add(
      `hicolor/${side}x${side}/apps/${name}.png`,
      [side],
      ([picture]) => encodeImage(stillImage(picture), "png"),
    );
  }

  // A desktop prefers the SVG at other sizes, so it has to show the same picture, and be plain text.
  const { svg, size } = artwork;
  const isGzip = svg?.[0] === 0x1f;
  if (svg && !isGzip && !color && !background && size.width === size.height) {
    files.push({ path: scalablePath(name), sizes: [], content: svg });
  }
  const diagnoses = warnings();
  return { files, warnings: diagnoses.map(wordingOf), diagnoses };
}

/** {@link appIconFiles} as the task of a worker. */
export function drawIcon(
  { source, style }: { source: IconSource; style: IconStyle },
): ReturnType<typeof appIconFiles> {
  return appIconFiles(source, style);
}
