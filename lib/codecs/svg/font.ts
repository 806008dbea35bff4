import "npm:@expo-google-fonts/arimo@0.4.3/package.json" with { type: "json" };
import { readPackageFile } from "../../runtime/read_package_file.ts";

/** Arimo has the widths of Arial and Helvetica, so most labels keep their layout. */
const FAMILY = "Arimo";
const FILES = ["regular.ttf", "italic.ttf", "bold.ttf", "bold_italic.ttf"] as const;

let buffers: Promise<Uint8Array[]> | undefined;

/** The renderer's options that set every family in our font, so that all machines draw the same. */
export async function fontOptions() {
  return {
    fonts: await (buffers ??= Promise.all(FILES.map(readPackageFile))),
    defaultFontFamily: {
      serifFamily: FAMILY,
      sansSerifFamily: FAMILY,
      cursiveFamily: FAMILY,
      fantasyFamily: FAMILY,
      monospaceFamily: FAMILY,
    },
  };
}
