import assert from "node:assert/strict";
import { existsSync, globSync } from "node:fs";
import { posix } from "node:path";
import { ROOT } from "./support/programs.ts";

const read = (path) => Deno.readTextFileSync(ROOT + path);

/** What the files of a folder may not import. */
const FORBIDDEN = {
  "lib/": /^(cli|designer|scripts|tests)\//,
  "lib/effects/": /^(node:|lib\/(codecs|resources|targets|runtime)\/)/,
  "lib/codecs/": /^lib\/(resources|targets)\//,
  "lib/resources/": /^lib\/targets\//,
  "designer/": /^(cli|scripts|tests)\//,
  "designer/editor/": /^(node:|designer\/(ui|host)\/|lib\/runtime\/)/,
  "designer/host/": /^designer\/ui\//,
  "cli/": /^(scripts|tests)\//,
};

Deno.test("imports point one way", () => {
  const wrong = [];
  for (const [folder, forbidden] of Object.entries(FORBIDDEN)) {
    const files = globSync(`${folder}**/*.{ts,tsx}`, { cwd: ROOT });
    assert.ok(files.length > 0, folder);
    for (const file of files) {
      for (const [, name] of read(file).matchAll(/(?:from |import\(?) ?"([^"]+)"/g)) {
        const target = name.startsWith(".") ? posix.join(posix.dirname(file), name) : name;
        if (forbidden.test(target)) wrong.push(`${file} -> ${target}`);
      }
    }
  }
  assert.deepEqual(wrong, []);
});

Deno.test("every link in the docs leads to a file and a heading", () => {
  const anchorOf = (title) => title.toLowerCase().replace(/[^\w -]/g, "").replaceAll(" ", "-");
  const broken = [];
  for (const page of ["README.md", ...globSync("docs/*.md", { cwd: ROOT })]) {
    for (const [link, file, anchor] of read(page).matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)) {
      const path = file ? posix.join(posix.dirname(page), file) : page;
      const anchors = () => [...read(path).matchAll(/^#+ (.*)/gm)].map((each) => anchorOf(each[1]));
      if (!existsSync(ROOT + path) || anchor && !anchors().includes(anchor)) {
        broken.push(`${page}: ${link}`);
      }
    }
  }
  assert.deepEqual(broken, []);
});
