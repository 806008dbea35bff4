// Makes the Python environments of the tests, in .venv: deno task test:environments
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../packaging/project.ts";

/** The arguments of `pip install` for each. */
const ENVIRONMENTS = {
  current: readFileSync(join(ROOT, ".ci", "requirements.txt"), "utf8").match(/^[^#\s]\S*/gm)!,
  customtkinter5: ["customtkinter~=5.2", "packaging", "pillow"],
};

/** Debian's Python comes first, as in CI. Many lack venv or tkinter. */
const PYTHONS = [
  Deno.env.get("GUI_IMAGE_STUDIO_PYTHON") ?? [],
  "/usr/bin/python3",
  "python3",
  "python",
].flat();

/** Compiling every package takes most of an install, so only those that many tests import are. */
const COMPILE = `import compileall, sysconfig
for name in "PIL PyInstaller PySide6 customtkinter packaging pygame shiboken6 ttkbootstrap".split():
    compileall.compile_dir(f"{sysconfig.get_path('purelib')}/{name}", quiet=2)`;

/** Gives what a program has printed if it fails, and else nothing. */
async function failureOf(command: string, ...args: string[]): Promise<string | undefined> {
  try {
    const { success, stderr } = await new Deno.Command(command, { args }).output();
    return success ? undefined : new TextDecoder().decode(stderr);
  } catch (error) {
    return `${error}`;
  }
}

async function findPython(): Promise<string | undefined> {
  for (const modules of ["ensurepip, tkinter", "ensurepip"]) {
    for (const python of PYTHONS) {
      if (await failureOf(python, "-c", `import ${modules}`) === undefined) return python;
    }
  }
}

/** Makes those that are missing or have other packages, and gives the reasons why any could not be. */
export async function makeEnvironments(): Promise<string[]> {
  const python = await findPython();
  if (!python) return ["no Python with the module venv was found"];
  const failures = await Promise.all(
    Object.entries(ENVIRONMENTS).map(async ([name, packages]) => {
      const folder = join(ROOT, ".venv", name);
      const [record, wanted] = [join(folder, "installed.txt"), [python, ...packages].join("\n")];
      if (existsSync(record) && readFileSync(record, "utf8") === wanted) return [];
      console.error(`Installing the tests' Python packages into .venv/${name}`);
      const own = join(folder, Deno.build.os === "windows" ? "Scripts" : "bin", "python");
      const failure = await failureOf(python, "-m", "venv", "--clear", folder) ??
        await failureOf(
          own,
          "-m",
          "pip",
          "install",
          "--disable-pip-version-check",
          "--no-compile",
          ...packages,
        ) ??
        await failureOf(own, "-c", COMPILE);
      if (failure === undefined) writeFileSync(record, wanted);
      return failure ?? [];
    }),
  );
  return failures.flat();
}

if (import.meta.main) {
  const failures = await makeEnvironments();
  for (const failure of failures) console.error(`error: ${failure}`);
  Deno.exit(failures.length > 0 ? 1 : 0);
}
