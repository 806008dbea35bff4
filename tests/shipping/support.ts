import { cpSync } from "node:fs";
import { basename } from "node:path";
import assert from "node:assert/strict";
import { writeImageModules } from "../../scripts/packaging/built_in_images.ts";
import { ROOT, run } from "../support/programs.ts";

const NOT_SOURCE = [".git", ".venv", ".mypy_cache", "dist", "node_modules"];

/** Copies the repository without what is built or installed in it. */
export function copySource(folder) {
  const filter = (path) => !NOT_SOURCE.includes(basename(path));
  cpSync(ROOT, folder, { recursive: true, filter });
}

/** Makes a git repository of the source, and gives its URL as npm and pip take it. */
export async function commitSource(folder) {
  copySource(folder);
  const author = ["-c", "user.name=test", "-c", "user.email=test@example.org"];
  for (const words of [["init"], ["add", "."], ["commit", "--message", "Test"]]) {
    await must("git", [...author, ...words], { cwd: folder });
  }
  return `git+file://${folder}`;
}

/** Puts the Python package into a folder as the wheel has it, but without the bundle. */
export async function writePythonPackage(folder) {
  cpSync(`${ROOT}python/gui_image_studio`, `${folder}/gui_image_studio`, { recursive: true });
  await writeImageModules(`${folder}/gui_image_studio`);
}

/** The same with the bundle. */
export async function writeWholePythonPackage(folder) {
  cpSync(`${ROOT}python/gui_image_studio`, `${folder}/gui_image_studio`, { recursive: true });
  const script = `${ROOT}scripts/build_python.ts`;
  await must(Deno.execPath(), ["run", "-A", "--quiet", script, `${folder}/gui_image_studio`]);
}

/** A module as the original writes it, from files' bytes by theme and name. */
export function originalModule(themes, table = "embedded_images") {
  const base64 = (_, value) => value instanceof Uint8Array ? value.toBase64() : value;
  return `${table} = ${JSON.stringify(themes, base64)}\n`;
}

/** Runs a program that must succeed, and gives what it printed. */
export async function must(command, args, options) {
  const { code, stdout, stderr } = await run(command, args, options);
  assert.equal(code, 0, `${command} ${args.join(" ")}\n${stdout}${stderr}`);
  return stdout;
}
