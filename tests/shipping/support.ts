import { cpSync } from "node:fs";
import { basename } from "node:path";
import assert from "node:assert/strict";
import { ROOT, run } from "../support/programs.ts";

/** Copies the repository without what is built or installed in it. */
export function copySource(folder) {
  const filter = (path) => ![".git", "dist", "node_modules"].includes(basename(path));
  cpSync(ROOT, folder, { recursive: true, filter });
}

/** Runs a program that must succeed, and gives what it printed. */
export async function must(command, args, options) {
  const { code, stdout, stderr } = await run(command, args, options);
  assert.equal(code, 0, `${command} ${args.join(" ")}\n${stdout}${stderr}`);
  return stdout;
}
