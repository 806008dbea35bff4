import assert from "node:assert/strict";
import { existsSync, globSync } from "node:fs";
import { dirname, join } from "node:path";
import { reference } from "../scripts/reference.ts";
import { ROOT } from "./support/programs.ts";

const PAGES = globSync(["*.md", "docs/*.md"], { cwd: ROOT });
const read = (page) => Deno.readTextFileSync(join(ROOT, page));
const withoutCode = (page) => read(page).replace(/^```[^]*?^```/gm, "");

Deno.test("the reference is current; deno task reference writes it", async () => {
  assert.deepEqual(read("docs/reference.md").split(/\s+/), (await reference()).split(/\s+/));
});

Deno.test("every link of the manual leads somewhere, and the README lists every page", () => {
  const anchorsOf = (page) =>
    withoutCode(page).match(/(?<=^#+ ).*/gm)
      .map((title) => title.toLowerCase().replace(/[^\w -]/g, "").replaceAll(" ", "-"));
  const broken = PAGES.flatMap((page) =>
    [...withoutCode(page).matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)]
      .filter(([, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page;
        return !existsSync(join(ROOT, target)) || anchor && !anchorsOf(target).includes(anchor);
      })
      .map(([link]) => `${page}: ${link}`)
  );
  assert.deepEqual(broken, []);
  assert.deepEqual(PAGES.filter((page) => !read("README.md").includes(`(${page})`)), ["README.md"]);
});
