import { join } from "node:path";
import { bundle, MAIN } from "../packaging/bundle.ts";
import { ROOT } from "../packaging/project.ts";
import type { Contestant } from "./measure.ts";

/** Debian's Pillow and wx belong to this one, which need not be the first on PATH. */
export const PYTHON = "/usr/bin/python3";

export const DENO = [Deno.execPath(), "run", "-A"];

/** How our program starts on each runtime: from the source on Deno, as the npm package on Node. */
export const STARTS = {
  Deno: [...DENO, join(ROOT, "cli", "main.ts")],
  Node: ["node", join("npm", MAIN)],
};

/** Builds the npm package's scripts in the working folder. */
export async function buildForNode(): Promise<void> {
  await bundle(join(Deno.cwd(), "npm"));
  await Deno.writeTextFile("npm/package.json", '{ "type": "module" }');
}

/** Our program, making `RUNTIME_FOLDER.py`. */
export function ours(runtime: keyof typeof STARTS, folder: string, ...flags: string[]): Contestant {
  const writes = `${runtime}_${folder}.py`;
  const command = [...STARTS[runtime], "generate", "-f", folder, "-o", writes, ...flags];
  return { name: `Ours on ${runtime}`, command, writes };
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
