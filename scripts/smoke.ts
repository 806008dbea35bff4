// Puts any build of the program through its main jobs, and compares the results with the source's:
//   deno task smoke [--no-designer | --window] COMMAND [WORD...]
// COMMAND runs in a new folder, whose path takes the place of {folder} in a word. --window also opens
// the designer's own window.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { equalBytes } from "../lib/base/bytes.ts";
import { WRITABLE_FORMATS } from "../lib/codecs/formats.ts";
import { VERSION } from "../lib/version.ts";
import { createAppIcon, createSamples, generate, processImages, rcc, searchIcons } from "../mod.ts";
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
        env: { XDG_CONFIG_HOME: folder, XDG_STATE_HOME: folder, ...env },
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
    await checkImages(folder, quietly);
    await checkIcons(folder, quietly);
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

async function checkImages(folder: string, run: (line: string) => Promise<string>): Promise<void> {
  const at = (...parts: string[]): string => join(folder, ...parts);
  const formats = WRITABLE_FORMATS;
  await run(`create-samples -o in --count 100 --size 32 --animated --formats ${formats} --jobs 2`);
  await createSamples({ ...SAMPLES, formats, output: at("expected", "in") });
  expectSame(folder, "in");

  const input = at("expected", "in");
  await Deno.writeTextFile(join(input, "text.svg"), SVG);
  await Deno.copyFile(join(ROOT, "tests", "codecs", "alpha.avif"), join(input, "alpha.avif"));
  for (const module of ["images.py", "images.ts"]) {
    const optimize = module.endsWith(".py");
    await run(
      `generate -f expected/in -o ${module} -q 60 --jobs 2${optimize ? " --optimize" : ""}`,
    );
    await generate({ folder: input, output: at("expected", module), quality: 60, optimize });
    expectSame(folder, module);
  }

  await run("process -i expected/in -o out --grayscale --format webp --jobs 2");
  const effects = [{ name: "grayscale" } as const];
  await processImages({ input, output: at("expected", "out"), effects, format: "webp" });
  expectSame(folder, "out");

  await Deno.writeTextFile(
    at("gui-image-studio.yml"),
    'resources: [{ folder: in, output: built.py, exclude: ["*.gif"] }]',
  );
  await run("build");
  await run("build --check");
}

async function checkIcons(folder: string, run: (line: string) => Promise<string>): Promise<void> {
  const at = (...parts: string[]): string => join(folder, ...parts);
  const names = (hits: { name: string }[]): string[] => hits.map(({ name }) => name);
  const { icons } = JSON.parse(await run("icons search lucide: delete --json"));
  assert.deepEqual(names(icons), names((await searchIcons("lucide: delete")).icons));

  // A module quotes the path from itself to the code, so each has the code beside it.
  for (const path of [at("app.py"), at("expected", "app.py")]) {
    await Deno.writeTextFile(path, `NAMES = ${JSON.stringify(STOCK_ICONS)}\n`);
  }
  await run("generate --used-in app.py -o stock.py");
  await generate({ usedIn: [at("expected", "app.py")], output: at("expected", "stock.py") });
  expectSame(folder, "stock.py");

  await Deno.writeTextFile(at("logo.svg"), SVG);
  await run("app-icon logo.svg -o app_icon");
  await createAppIcon({ source: at("logo.svg"), output: at("expected", "app_icon") });
  expectSame(folder, "app_icon");

  await Deno.writeTextFile(
    at("app.qrc"),
    "<RCC><qresource><file>app_icon/hicolor</file><file>stock.py</file></qresource></RCC>",
  );
  await run("rcc app.qrc -o app_rc.py");
  await rcc({ qrc: [at("app.qrc")], output: at("expected", "app_rc.py") });
  expectSame(folder, "app_rc.py");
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
    const path = join(folder, "expected", "in", "text.svg");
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
