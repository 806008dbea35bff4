// Puts any build of the program through its main jobs, and compares the results with the source's:
//   deno task smoke [--no-designer | --window] COMMAND [WORD...]
// COMMAND runs in a new folder, whose path takes the place of {folder} in a word. --window also opens
// the designer's own window.
import assert from "node:assert/strict";
import { cpSync, existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { equalBytes } from "../lib/base/bytes.ts";
import { WRITABLE_FORMATS } from "../lib/codecs/formats.ts";
import { VERSION } from "../lib/version.ts";
import { createAppIcon, createSamples, generate, processImages, rcc, searchIcons } from "../mod.ts";
import { buildOnce } from "./packaging/build_cache.ts";
import { inScratchFolder, ROOT } from "./packaging/project.ts";

const FACES = ["", 'font-weight="bold"', 'font-style="italic"']
  .map((face, line) => `<text y="${12 + 12 * line}" ${face}>Aa</text>`).join("");
const STYLE = "<style>:root { --ink: teal } text:first-of-type { fill: var(--ink) }</style>";
const SVG = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 40">${STYLE}${FACES}</svg>`;
/** One of each built-in set, as each is a file of its own. */
const STOCK_ICONS = [
  "lucide:save",
  "tabler:home",
  "mdi:folder?badge=plus",
  "bi:gear",
  "ph:house",
  "fa6-solid:star",
  "fa6-regular:star",
  "fa6-brands:python",
  "material-symbols:home",
  "fluent:home-24-regular",
];
const WINDOW_PATIENCE_MS = 90_000;
/** Enough of them that every command starts its workers. */
const SAMPLES = { count: 100, size: { width: 32, height: 32 }, animated: true };

/** Checks the program that `command` starts, and throws at its first fault. */
export function smokeTest(
  command: string[],
  { designer = true, window = false } = {},
): Promise<void> {
  return inScratchFolder(async (folder) => {
    await Deno.chmod(folder, 0o777).catch(() => {});
    const [program, ...words] = command.map((word) => word.replaceAll("{folder}", folder));
    const start = (line: string, { env, stderr }: Deno.CommandOptions = {}) =>
      new Deno.Command(program, {
        args: [...words, ...line.split(" ")],
        cwd: folder,
        env: {
          XDG_CONFIG_HOME: folder,
          XDG_STATE_HOME: folder,
          // Another package of the same bundle may have filled the cache.
          GUI_IMAGE_STUDIO_NO_CACHE: "1",
          ...env,
        },
        stdin: "null",
        stdout: "piped",
        stderr,
      }).spawn();
    const run = async (line: string): Promise<string> => {
      const { code, stdout, stderr } = await start(line, { stderr: "piped" }).output();
      assert.equal(code, 0, `"${line}" ended with ${code}:\n${new TextDecoder().decode(stderr)}`);
      return new TextDecoder().decode(stdout);
    };

    assert.equal(await run("--version"), `gui-image-studio ${VERSION}\n`);
    const quietly = (line: string) => run(`${line} --quiet`);
    await checkJobs(folder, quietly);
    // Without --dry-run this would change the registry of whoever runs the test.
    const { added } = JSON.parse(await quietly("integrate --dry-run --bin-dir . --json"));
    assert.match(added[0].path, /gui-image-studio-/);
    if (designer) await checkDesigner(start("designer --no-open --quiet"), folder);
    if (window) {
      // A browser would load the page too, and so hide that there is no window.
      await checkWindow(start("designer logo.svg", { env: { BROWSER: "no-browser" } }), folder);
    }
  });
}

/** Compares a file or folder with its namesake in `expected`. */
function expectSame(folder: string, path: string): void {
  const [actual, expected] = [join(folder, path), join(folder, "expected", path)];
  if (Deno.statSync(expected).isFile) {
    const [a, b] = [actual, expected].map((file) => Deno.readFileSync(file));
    return assert.ok(equalBytes(a, b), `${path} differs from what the source makes`);
  }
  for (const { name } of Deno.readDirSync(expected)) expectSame(folder, join(path, name));
}

/** Writes the inputs of the checks into a folder. */
async function writeInputs(folder: string): Promise<void> {
  const files = {
    // A module quotes the path from itself to the code, so each has the code beside it.
    "app.py": `NAMES = ${JSON.stringify(STOCK_ICONS)}\n`,
    "logo.svg": SVG,
    "app.qrc":
      "<RCC><qresource><file>app_icon/hicolor</file><file>stock.py</file></qresource></RCC>",
    "gui-image-studio.yml": "resources: [{ folder: in, output: built.py, formats: [png, bmp] }]",
  };
  for (const [name, text] of Object.entries(files)) {
    await Deno.writeTextFile(join(folder, name), text);
  }
}

/** Has the source make all that the checks compare with. */
async function writeExpected(folder: string): Promise<void> {
  const at = (...parts: string[]): string => join(folder, ...parts);
  await writeInputs(folder);
  await createSamples({ ...SAMPLES, formats: WRITABLE_FORMATS, output: at("in") });
  const input = at("more");
  cpSync(at("in"), input, { recursive: true });
  await Deno.writeTextFile(join(input, "text.svg"), SVG);
  await Deno.copyFile(join(ROOT, "tests", "codecs", "alpha.avif"), join(input, "alpha.avif"));

  await generate({ folder: input, output: at("images.py"), quality: 60, optimize: true });
  await generate({ folder: input, output: at("images.ts"), quality: 60 });
  await processImages({
    input,
    output: at("out"),
    effects: [{ name: "grayscale" }],
    format: "webp",
  });
  await generate({ usedIn: [at("app.py")], output: at("stock.py") });
  await createAppIcon({ source: at("logo.svg"), output: at("app_icon") });
  await rcc({ qrc: [at("app.qrc")], output: at("app_rc.py") });
}

/** Commands, each after the file or folder that it writes. */
const JOBS = {
  "in":
    `create-samples -o in --count 100 --size 32 --animated --formats ${WRITABLE_FORMATS} --jobs 2`,
  "images.py": "generate -f expected/more -o images.py -q 60 --jobs 2 --optimize",
  "images.ts": "generate -f expected/more -o images.ts -q 60 --jobs 2",
  "out": "process -i expected/more -o out --grayscale --format webp --jobs 2",
  "stock.py": "generate --used-in app.py -o stock.py",
  "app_icon": "app-icon logo.svg -o app_icon",
  "app_rc.py": "rcc app.qrc -o app_rc.py",
};

async function checkJobs(folder: string, run: (line: string) => Promise<string>): Promise<void> {
  await writeInputs(folder);
  await buildOnce("smoke", join(folder, "expected"), writeExpected);
  for (const [output, line] of Object.entries(JOBS)) {
    await run(line);
    expectSame(folder, output);
  }
  await run("build");
  await run("build --check");

  await run("icons add house --folder stock");
  await run("icons twins --all --folder stock");
  assert.match(Deno.readTextFileSync(join(folder, "stock", "dark_house.svg")), /color="#ececec"/);

  const names = (hits: { name: string }[]): string[] => hits.map(({ name }) => name);
  const { icons } = JSON.parse(await run("icons search lucide: delete --json"));
  assert.deepEqual(names(icons), names((await searchIcons("lucide: delete")).icons));
}

async function checkDesigner(process: Deno.ChildProcess, folder: string): Promise<void> {
  const output = process.stdout.pipeThrough(new TextDecoderStream()).getReader();
  try {
    const url = (await output.read()).value?.trim() ?? assert.fail("the designer gave no address");
    const get = async (path: string): Promise<string> => {
      const response = await fetch(url + path);
      const text = await response.text();
      assert.equal(response.status, 200, `${path}: ${text}`);
      return text;
    };
    assert.match(await get(""), /<title>GUI Image Studio/);
    assert.match(await get("page.js"), /Make dark twin/);
    const path = join(folder, "expected", "more", "text.svg");
    assert.match(await get(`thumbnail?${new URLSearchParams({ path })}`), /^.PNG/);
  } finally {
    await output.cancel();
    await stop(process);
  }
}

/** The page has run in the window once it has put the file among the recent ones. */
async function checkWindow(process: Deno.ChildProcess, folder: string): Promise<void> {
  const settings = join(folder, "gui-image-studio", "settings.json");
  // Only a designer that has no window prints its address.
  let fault: string | undefined;
  const output = process.stdout.getReader();
  output.read().then(({ done }) => fault = done ? "the designer ended" : "there is no window");
  try {
    const deadline = Date.now() + WINDOW_PATIENCE_MS;
    while (!existsSync(settings) || !Deno.readTextFileSync(settings).includes("logo.svg")) {
      assert.ok(fault === undefined, fault);
      assert.ok(Date.now() < deadline, "the page did not open the file");
      await new Promise((resolve) => setTimeout(resolve, 200));
    }
  } finally {
    await output.cancel();
    await stop(process);
  }
}

async function stop(process: Deno.ChildProcess): Promise<void> {
  try {
    process.kill();
  } catch {
    // It has ended by itself, which the check reports.
  }
  await process.status;
}

if (import.meta.main) {
  const [designer, window] = [Deno.args[0] !== "--no-designer", Deno.args[0] === "--window"];
  const [program, ...words] = Deno.args.slice(designer && !window ? 0 : 1);
  if (program === undefined) {
    console.error("usage: deno task smoke [--no-designer | --window] COMMAND [WORD...]");
    Deno.exit(2);
  }
  await smokeTest([existsSync(program) ? resolve(program) : program, ...words], {
    designer,
    window,
  });
  console.log("The smoke test passed.");
}
