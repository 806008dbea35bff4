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

const FOR_USERS = ["README.md", ...PAGES.filter((page) => page.startsWith("docs/"))]
  .filter((page) => !/(reference|architecture|performance)\.md$/.test(page));

Deno.test("the pages for users have at most 15,000 words", () => {
  const words = FOR_USERS.map(read).join("\n").match(/\S+/g).length;
  assert.ok(words <= 15_000, `${words}`);
});

Deno.test("a command that users copy has nothing that only a Unix shell reads", () => {
  const lines = FOR_USERS.flatMap((page) => read(page).match(/(?<=^```sh\n)[^]*?(?=\n```)/gm) ?? [])
    .flatMap((block) => block.split("\n"));
  assert.ok(lines.length > 40);
  assert.deepEqual(lines.filter((line) => /[$#'`~;|&]|\\$|^\w+=/.test(line)), []);
});

Deno.test("every example imports its images under one name", () => {
  const imports = FOR_USERS.map(read).join("\n")
    .matchAll(/\bimport (?:embedded_images|gui_image_studio|icons) as (\w+)/g);
  assert.deepEqual([...new Set([...imports].map(([, name]) => name))], ["images"]);
});
