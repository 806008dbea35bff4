// One table of cases for the three lookups by path: Python's, JavaScript's and that of --used-in.
import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { FileFinder } from "../../lib/project/file_finder.ts";
import { withoutSearchPath } from "../../lib/project/path_lookup.ts";
import { DEFAULT_THEMES, keyOf } from "../../lib/resources/names.ts";
import { solid } from "../support/images.ts";
import { generateIn, withImages } from "../support/modules.ts";
import { program, python, testWith } from "../support/programs.ts";

const FILES = [
  "save.png",
  "toolbar/save.png",
  "toolbar/cut.png",
  "toolbar/dark/cut.png",
  "a/x/de.png",
  "b/x/de.png",
  "b/Logo.png",
  "b/logo.png",
  "menu/dark_open.png",
  "menu/café.png",
  "unsave.png",
  "old/in/save.png",
];
const AMBIGUOUS = "ambiguous";
const MISSING = "missing";

/** A path, and the file that it finds. */
const CASES = [
  ["save.png", "save.png"],
  ["assets/icons/save.png", "save.png"],
  ["./toolbar/save.png", "toolbar/save.png"],
  ["icons\\toolbar\\save.png", "toolbar/save.png"],
  ["../assets//toolbar/./save.png", "toolbar/save.png"],
  ["C:\\Program Files\\App\\Toolbar\\SAVE.PNG", "toolbar/save.png"],
  ["/opt/app/toolbar/save.png", "toolbar/save.png"],
  [":/icons/unsave.png", "unsave.png"],
  // The embedded folder is called "in".
  ["in/save.png", "save.png"],
  ["/home/old/in/save.png", "save.png"],
  ["./old/in/save.png", "old/in/save.png"],
  ["app/in/old/in/save.png", "old/in/save.png"],
  ["icons:save.png", "save.png"],
  ["icons:toolbar/save.png", "toolbar/save.png"],
  ["cut.png", "toolbar/cut.png"],
  ["icons/toolbar/dark/cut.png", "toolbar/dark/cut.png"],
  ["icons/dark_open.png", "menu/dark_open.png"],
  ["icons/open.png", "menu/dark_open.png"],
  ["icons/cafe\u0301.png", "menu/café.png"],
  ["art/b/x/de.png", "b/x/de.png"],
  ["art/b/Logo.png", "b/Logo.png"],
  ["art/b/LOGO.png", AMBIGUOUS],
  ["x/de.png", AMBIGUOUS],
  ["c/x/de.png", AMBIGUOUS],
  ["ave.png", MISSING],
  ["toolbar/", MISSING],
  ["", MISSING],
];
/** JavaScript's modules know no name without its extension. */
const STEMS = [["icons/toolbar/save", "toolbar/save.png"], ["cut", "toolbar/cut.png"], [
  "de",
  AMBIGUOUS,
], ["Cut", MISSING]];

const contents = FILES.map((_, i) => solid([9 * i, 0, 0, 255]));
const folder = () => withImages(Object.fromEntries(FILES.map((name, i) => [name, contents[i]])));
const fileOf = (base64) =>
  FILES[contents.findIndex((bytes) => bytes.toBase64() === base64)] ?? base64;

testWith([program("python3")], "Python finds an image by the end of a path", async () => {
  using dir = folder();
  await generateIn(dir, { recursive: true });
  const source = `import base64, images, json, pathlib, sys
def find(path):
    try:
        return base64.b64encode(images.get_bytes(path)).decode()
    except ValueError as error:
        return "ambiguous" if "ambiguous: it could be '" in str(error) else "missing"
assert find(pathlib.Path("toolbar/save.png").absolute()) == find("toolbar/save.png")
print(json.dumps([find(path) for path in json.loads(sys.argv[1])]))`;
  const cases = [...CASES, ...STEMS];
  const found = JSON.parse(
    await python(source, [JSON.stringify(cases.map(([path]) => path))], { cwd: dir.path }),
  );
  assert.deepEqual(cases.map(([path], i) => [path, fileOf(found[i])]), cases);
});

Deno.test("JavaScript finds the same", async () => {
  using dir = folder();
  await generateIn(dir, { recursive: true, output: "images.js" });
  const { getBytes } = await import(pathToFileURL(dir.at("images.js")));
  const find = (path) => {
    try {
      return fileOf(getBytes(path).toBase64());
    } catch ({ message }) {
      return message.includes("ambiguous") ? AMBIGUOUS : MISSING;
    }
  };
  assert.deepEqual(CASES.map(([path]) => [path, find(path)]), CASES);
});

Deno.test("--used-in finds the same", () => {
  const naming = { themes: DEFAULT_THEMES, prefix: "" };
  const finder = new FileFinder(
    FILES.map((path) => ({ relativePath: path, key: keyOf(path, naming) })),
    naming,
    "in",
  );
  for (const [path, expected] of [...CASES, ...STEMS]) {
    const { length } = finder.namesOf(withoutSearchPath(path.normalize()));
    const names = finder.find(withoutSearchPath(path.normalize())).map(({ key }) => key.name);
    const found = length === 1 ? [...new Set(names)].join() : length ? AMBIGUOUS : MISSING;
    assert.equal(found, keyOf(expected, naming).name, path);
  }
});
