import { cpSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { PROGRAM } from "../../cli/commands.ts";
import { MAIN } from "../packaging/bundle.ts";
import { ROOT } from "../packaging/project.ts";
import { type Contestant, output } from "./measure.ts";
import { editorOf } from "./workloads.ts";

/** Debian's Pillow and wx belong to this one, which need not be the first on PATH. */
export const PYTHON = "/usr/bin/python3";

/** The ways to install our program. */
export const INSTALLERS = ["pip", "npm"] as const;
export type Installer = typeof INSTALLERS[number];

/** Installs the program of a source tree both ways, into a folder below the working one. */
export async function install(source: string = ROOT, folder = "ours"): Promise<void> {
  await output([PYTHON, "-m", "venv", join(folder, "pip")]);
  await output([join(folder, "pip", "bin", "pip"), "install", "--quiet", source]);
  await output([Deno.execPath(), "task", "--config", join(source, "deno.json"), "build:npm"]);
  cpSync(join(source, "dist", "npm"), join(folder, "npm"), { recursive: true });
  await Deno.writeTextFile(join(folder, "npm", "package.json"), '{ "type": "module" }');
}

/** The words that start an installed program. */
export function startOf(installer: Installer, folder = "ours"): string[] {
  return installer === "pip"
    ? [join(folder, "pip", "bin", PROGRAM)]
    : ["node", join(folder, "npm", MAIN)];
}

/** The Deno that pip has installed with our program. */
export function installedDeno(): string {
  return join("ours", "pip", "bin", "deno");
}

/** A first run of our program, making `INSTALLER_FOLDER.py`, or with `--sizes` `INSTALLER_FOLDER_sized.py`. */
export function ours(installer: Installer, folder: string, ...flags: string[]): Contestant {
  const writes = `${installer}_${folder}${flags.includes("--sizes") ? "_sized" : ""}.py`;
  const command = [...startOf(installer), "generate", "-f", folder, "-o", writes, ...flags];
  return { name: `Ours from ${installer}`, command: [...command, "--no-cache"], writes };
}

/** The same with a cache of its own, on a copy of the folder in which one file changes before each run. */
export function oursAgain(installer: Installer, folder: string, ...flags: string[]): Contestant {
  const home = Deno.makeTempDirSync({ dir: Deno.cwd() });
  const [copy, writes] = [join(home, folder), join(home, "images.py")];
  cpSync(folder, copy, { recursive: true });
  const { XDG_CACHE_HOME = join(homedir(), ".cache"), DENO_DIR = join(XDG_CACHE_HOME, "deno") } =
    Deno.env.toObject();
  return {
    name: `Ours from ${installer}`,
    command: [...startOf(installer), "generate", "-f", copy, "-o", writes, ...flags],
    writes,
    // Deno's cache of compiled code must not move with ours.
    env: { DENO_DIR, XDG_CACHE_HOME: home, GUI_IMAGE_STUDIO_NO_CACHE: "" },
    prepare: editorOf(copy),
  };
}

/** The other tools for a workload. The baseline is the first. */
export function peers(folder: string, paths: string[]): Contestant[] {
  const [baseline, pyrcc, img2py] = ["baseline", "pyrcc", "img2py"]
    .map((name) => `${name}_${folder}.py`);
  // All in one process, which is its fastest way.
  const eachWithImg2py = "import sys; from wx.tools.img2py import img2py\n" +
    "for i, path in enumerate(sys.argv[2:]): img2py(path, sys.argv[1], append=i > 0, imgName=f'i{i}')";
  return [
    {
      name: "Pillow baseline",
      command: [PYTHON, join(ROOT, "scripts", "bench", "baseline.py"), folder, baseline],
      writes: baseline,
    },
    { name: "pyrcc5", command: ["pyrcc5", `${folder}.qrc`, "-o", pyrcc], writes: pyrcc },
    ...folder !== "app" ? [] : [{
      name: "img2py",
      command: [PYTHON, "-c", eachWithImg2py, img2py, ...paths],
      writes: img2py,
    }],
    {
      name: "cat, base64",
      command: ["sh", "-c", `cat ${folder}/* | base64 -w0 >floor.txt`],
      writes: "floor.txt",
    },
  ];
}
