// Builds the binaries: deno task compile [all | linux-x64 | macos-arm64 | ...]...
// Each goes with its licences into dist/SYSTEM and into an archive, and dist/SHA256SUMS lists those.
import { createHash } from "node:crypto";
import { copyFileSync, globSync, mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { PROGRAM } from "../cli/commands.ts";
import { writeArchive } from "./packaging/archive.ts";
import {
  binaryName,
  compile,
  type System,
  SYSTEMS,
  THIS_SYSTEM,
  writePayload,
} from "./packaging/binary.ts";
import { DENO_NOTICE, thirdPartyNotices } from "./packaging/notices.ts";
import { inScratchFolder, ROOT } from "./packaging/project.ts";

const known = Object.keys(SYSTEMS);
const asked = Deno.args.length > 0 ? Deno.args : [THIS_SYSTEM ?? Deno.build.target];
const systems = asked.includes("all") ? known : asked;
const unknown = systems.find((name) => !known.includes(name));
if (unknown !== undefined) {
  console.error(`error: there is no binary for "${unknown}"; choose from all, ${known.join(", ")}`);
  Deno.exit(2);
}

const dist = join(ROOT, "dist");
const notices = await thirdPartyNotices() + DENO_NOTICE;
for (const system of systems as System[]) {
  const folder = join(dist, system);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  await inScratchFolder(async (payload) => {
    await writePayload(payload, system);
    await compile(payload, system, join(folder, binaryName(system)));
  });
  copyFileSync(join(ROOT, "LICENSE"), join(folder, "LICENSE.txt"));
  await Deno.writeTextFile(join(folder, "THIRD_PARTY_NOTICES.txt"), notices);
  const extension = system.startsWith("windows") ? "zip" : "tar.gz";
  await writeArchive(folder, join(dist, `${PROGRAM}-${system}.${extension}`));
  console.log(`Wrote ${join(folder, binaryName(system))}`);
}

const sums = globSync(`${PROGRAM}-*.{zip,tar.gz}`, { cwd: dist }).sort().map((name) =>
  `${createHash("sha256").update(Deno.readFileSync(join(dist, name))).digest("hex")}  ${name}\n`
);
await Deno.writeTextFile(join(dist, "SHA256SUMS"), sums.join(""));
