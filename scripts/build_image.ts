// Lays out all that the Docker image holds, on Debian: deno run -A scripts/build_image.ts ROOT
import { chmodSync, copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { LONG_NAMED, PROGRAM } from "../cli/commands.ts";
import { bundle, hideImports, MAIN } from "./packaging/bundle.ts";
import { DENO_NOTICE, thirdPartyNotices } from "./packaging/notices.ts";
import { ROOT } from "./packaging/project.ts";

const BUNDLE = `/usr/local/lib/${PROGRAM}`;
const DENO = `${BUNDLE}/deno`;
const LICENCES = "/usr/share/doc";
const [root] = Deno.args;

/** Where a path of the image is, with its folder made. */
function inImage(path: string): string {
  mkdirSync(join(root, dirname(path)), { recursive: true });
  return join(root, path);
}

await bundle(inImage(BUNDLE));
await hideImports(inImage(BUNDLE));
copyFileSync(Deno.execPath(), inImage(DENO));
// The program learns its name from the path of the file that was started.
for (const name of [PROGRAM, ...LONG_NAMED.map((command) => `${PROGRAM}-${command}`)]) {
  const script = `#!${DENO} -A\nimport "${BUNDLE}/${MAIN}";\n`;
  writeFileSync(inImage(`/usr/local/bin/${name}`), script, { mode: 0o755 });
}

// The loader and the few libraries that Deno is linked to.
const linked = await new Deno.Command("ldd", { args: [Deno.execPath()] }).output();
const libraries = new TextDecoder().decode(linked.stdout).match(/\/\S+/g);
if (libraries === null) throw new Error("ldd names no library of Deno");
for (const library of libraries) copyFileSync(library, inImage(library));

for (const name of ["libc6", "libgcc-s1"]) {
  copyFileSync(`${LICENCES}/${name}/copyright`, inImage(`${LICENCES}/${name}.txt`));
}
copyFileSync(join(ROOT, "LICENSE"), inImage(`${LICENCES}/${PROGRAM}/LICENSE.txt`));
writeFileSync(
  inImage(`${LICENCES}/${PROGRAM}/THIRD_PARTY_NOTICES.txt`),
  await thirdPartyNotices() + DENO_NOTICE,
);

// Whoever `--user` names can write in both.
for (const folder of ["tmp", "workspace"]) {
  mkdirSync(join(root, folder));
  chmodSync(join(root, folder), 0o1777);
}
