import "npm:@expo-google-fonts/arimo@0.4.3/package.json" with { type: "json" };
import { readPackageFile } from "../../runtime/package_file.ts";

/** Arimo has the widths of Arial and Helvetica, so most labels keep their layout. */
const FAMILY = "Arimo";
const FILES = [
  "npm:@expo-google-fonts/arimo@0.4.3/400Regular/Arimo_400Regular.ttf",
  "npm:@expo-google-fonts/arimo@0.4.3/400Regular_Italic/Arimo_400Regular_Italic.ttf",
  "npm:@expo-google-fonts/arimo@0.4.3/700Bold/Arimo_700Bold.ttf",
  "npm:@expo-google-fonts/arimo@0.4.3/700Bold_Italic/Arimo_700Bold_Italic.ttf",
];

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
