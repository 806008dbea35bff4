import { readdirSync } from "node:fs";
import { join } from "node:path";
import { PROGRAM } from "../../cli/commands.ts";
import { logoSvg } from "../../cli/integration/logo_svg.ts";
import { WINDOW_LIBRARIES } from "../../designer/host/window_library.ts";
import { appIconFiles } from "../../lib/app_icon/files.ts";
import { addAsset, bundle, MAIN } from "./bundle.ts";
import { deno } from "./project.ts";

/** Each system that gets a binary: Deno's name for it, and Node's. */
export const SYSTEMS = {
  "linux-x64": { target: "x86_64-unknown-linux-gnu", platform: "linux-x64" },
  "linux-arm64": { target: "aarch64-unknown-linux-gnu", platform: "linux-arm64" },
  "macos-x64": { target: "x86_64-apple-darwin", platform: "darwin-x64" },
  "macos-arm64": { target: "aarch64-apple-darwin", platform: "darwin-arm64" },
  "windows-x64": { target: "x86_64-pc-windows-msvc", platform: "win32-x64" },
} as const;

/** A system that gets a binary. */
export type System = keyof typeof SYSTEMS;

/** The system that this runs on, if it gets one. */
export const THIS_SYSTEM: System | undefined = (Object.keys(SYSTEMS) as System[])
  .find((name) => SYSTEMS[name].target === Deno.build.target);

/** The name of a system's binary. */
export function binaryName(system: System): string {
  return system.startsWith("windows") ? `${PROGRAM}.exe` : PROGRAM;
}

/** Fills `folder` with all that a system's binary holds besides the runtime. */
export async function writePayload(folder: string, system: System): Promise<void> {
  await bundle(folder);
  addAsset(folder, WINDOW_LIBRARIES[SYSTEMS[system].platform]!);
}

/** Makes a binary from a payload. Deno downloads the system's runtime, unless DENORT_BIN names it. */
export async function compile(payload: string, system: System, output: string): Promise<void> {
  const workers = readdirSync(payload).filter((name) => name.endsWith("_worker.js"));
  await deno(
    "compile",
    // Our own settings would bring every package of the lock file, the tests' too.
    "--no-config",
    "--no-check",
    "--no-npm",
    "--no-remote",
    // Anything less is refused network shares and /dev/shm, and would be no sandbox: the designer
    // loads libraries and starts programs.
    "--allow-all",
    ...system.startsWith("windows") ? [`--icon=${await writeIcon(payload)}`] : [],
    `--target=${SYSTEMS[system].target}`,
    ...[...workers, "assets"].map((name) => `--include=${join(payload, name)}`),
    `--output=${output}`,
    join(payload, MAIN),
  );
}

/** Writes our own icon as an ICO file, and gives its path. */
async function writeIcon(folder: string): Promise<string> {
  const { files } = await appIconFiles(logoSvg(), { name: PROGRAM });
  const { path, content } = files.find(({ path }) => path === `${PROGRAM}.ico`)!;
  await Deno.writeFile(join(folder, path), content);
  return join(folder, path);
}
