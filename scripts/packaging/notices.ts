import { globSync } from "node:fs";
import { join } from "node:path";
import { builtInNotice } from "../../lib/icons/built_in.ts";
import { deno, ROOT } from "./project.ts";

interface Package {
  name: string;
  version: string;
  dependencies: string[];
  localPath: string;
}

/** What is compiled into a package's wasm or libraries, where the package does not say so. */
const COMPILED_IN: Record<string, string> = {
  "svg2png-wasm": "Its wasm holds resvg, under the Mozilla Public License 2.0, unchanged. " +
    "The source is at https://github.com/linebender/resvg.",
  "webview-bun": "Its libraries are builds of https://github.com/webview/webview, under the MIT " +
    "licence, copyright (c) 2017 Serge Zaitsev and (c) 2022 Steffen André Langnes.",
  "@jsquash/avif": "Its wasm holds libavif and libaom.",
  "@jsquash/jpeg": "This software is based in part on the work of the Independent JPEG Group.",
  "imagescript": "Used under its MIT option.",
};

/**
 * The licences that a package's wasm needs and the package does not hold. Each is a file in
 * `licences/`, copied from that project's source or from Debian's package of it. Rust crates that
 * offer the Apache licence are used under that one, whose text the notices have already.
 */
export const MISSING_LICENCES: Record<string, string[]> = {
  "@jsquash/avif": ["libavif", "libaom", "libaom-patents", "emscripten"],
  "@jsquash/jpeg": ["libjpeg", "emscripten"],
  "@jsquash/oxipng": ["libdeflate", "bitvec", "wyz"],
  "@jsquash/webp": ["libwebp-patents", "emscripten"],
  "imagescript": ["emscripten"],
  "svg2png-wasm": ["resvg", "tiny-skia", "rustybuzz", "fontdb", "rctree", "imagesize"],
};

/** The notice for the runtime that a binary is made from. */
export const DENO_NOTICE = section(
  `Deno ${Deno.version.deno}`,
  "The executable holds the Deno runtime, copyright the Deno authors, under the MIT licence, with " +
    "V8 and Rust crates under their own permissive licences. Their texts are with the source at " +
    `https://github.com/denoland/deno/tree/v${Deno.version.deno}.`,
);

/** The licences of every package that the program or the designer's page imports. */
export async function thirdPartyNotices(): Promise<string> {
  const sources = globSync("{cli,lib,designer}/**/*.{ts,tsx}", { cwd: ROOT })
    .map((path) => Deno.readTextFileSync(join(ROOT, path))).join("");
  const locked: Record<string, Package> =
    JSON.parse(await deno("info", "--json", "mod.ts")).npmPackages;
  const ids = new Set(
    Object.keys(locked).filter((id) => sources.includes(`"npm:${locked[id].name}@`)),
  );
  for (const id of ids) for (const dependency of locked[id].dependencies) ids.add(dependency);
  const sections = [...ids]
    // These are only named for their types.
    .filter((id) => !/^(@types\/|typescript@)/.test(id))
    .sort()
    .map((id) => noticeOf(locked[id]));
  const compiledIn = [...new Set(Object.values(MISSING_LICENCES).flat())].map(compiledInNotice);
  const text = [...sections, ...compiledIn].join("");
  return `GUI Image Studio includes the following software.\n${text}`;
}

function compiledInNotice(name: string): string {
  const packages = Object.keys(MISSING_LICENCES).filter((id) =>
    MISSING_LICENCES[id].includes(name)
  );
  const text = Deno.readTextFileSync(join(ROOT, "scripts", "packaging", "licences", `${name}.txt`));
  return section(`${name}, for the wasm of ${packages.join(", ")}`, text.trim());
}

function noticeOf({ name, version, localPath }: Package): string {
  // These packages name their icons' licence but do not hold it, so we keep a copy.
  const iconSet = /^@iconify-json\/(.+)/.exec(name)?.[1];
  if (iconSet) return section(`${name} ${version}`, builtInNotice(iconSet).trim());
  const files = globSync("{.,codec}/{LICENSE,LICENCE,NOTICE,license}*", { cwd: localPath })
    .filter((path) => !path.includes("AGPL"))
    .sort();
  if (files.length === 0) throw new Error(`${name} has no licence file to pass on`);
  const texts = files.map((path) => Deno.readTextFileSync(join(localPath, path)).trim());
  return section(`${name} ${version}`, [COMPILED_IN[name] ?? [], texts].flat().join("\n\n"));
}

function section(title: string, text: string): string {
  return `\n${"=".repeat(80)}\n${title}\n${"=".repeat(80)}\n\n${text}\n`;
}
