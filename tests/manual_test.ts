import assert from "node:assert/strict";
import { globSync } from "node:fs";
import { join } from "node:path";
import { reference } from "../scripts/reference.ts";
import { ROOT } from "./support/programs.ts";

const PAGES = globSync(["*.md", "docs/*.md"], { cwd: ROOT });
const read = (page) => Deno.readTextFileSync(join(ROOT, page));

Deno.test("the reference is current; deno task reference writes it", async () => {
  assert.deepEqual(read("docs/reference.md").split(/\s+/), (await reference()).split(/\s+/));
});

Deno.test("the README lists every page", () => {
  assert.deepEqual(PAGES.filter((page) => !read("README.md").includes(`(${page})`)), ["README.md"]);
});
