import { Buffer } from "node:buffer";
import { debianPackage } from "./programs.ts";

export const FONT_NEEDS = [debianPackage("fonts-dejavu-core")];

/** A font of fixed width that no system has: DejaVu Sans Mono, renamed "Zebras Sans Mono". */
export function unknownFont() {
  const text = Buffer.from(Deno.readFileSync("/usr/share/fonts/truetype/dejavu/DejaVuSansMono.ttf"))
    .toString("latin1");
  const wide = (name) => [...name].join("\0");
  const renamed = text.replaceAll("DejaVu", "Zebras").replaceAll(wide("DejaVu"), wide("Zebras"));
  return Buffer.from(renamed, "latin1");
}

const be16 = (...numbers) => Buffer.from(numbers.flatMap((each) => [each >> 8, each & 255]));

/** A font file with nothing but names. Each is `[platform, language, id, text]`. */
export function fontWithNames(names, { inCollection = false } = {}) {
  const texts = names.map(([platform, , , text]) =>
    platform === 1 ? Buffer.from(text, "latin1") : Buffer.from(text, "utf16le").swap16()
  );
  let offset = 0;
  const records = names.map(([platform, language, id], index) => {
    const { length } = texts[index];
    return be16(
      platform,
      platform === 3 ? 1 : 0,
      language,
      id,
      length,
      (offset += length) - length,
    );
  });
  const table = Buffer.concat([be16(0, names.length, 6 + 12 * names.length), ...records, ...texts]);
  const head = inCollection ? [Buffer.from("ttcf"), be16(1, 0, 0, 1, 0, 16)] : [];
  const entry = [Buffer.from("name"), be16(0, 0, 0, inCollection ? 44 : 28, 0, table.length)];
  return Buffer.concat([...head, be16(1, 0, 1, 0, 0, 0), ...entry, table]);
}
