// Puts any build of the program through its main jobs, and compares the results with the source's:
//   deno task smoke [--no-designer] COMMAND [WORD...]
// COMMAND runs in a new folder, whose path takes the place of {folder} in a word.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { equalBytes } from "../lib/base/bytes.ts";
import { WRITABLE_FORMATS } from "../lib/codecs/formats.ts";
import { VERSION } from "../lib/version.ts";
import { createSamples, generate, processImages } from "../mod.ts";
import { inScratchFolder } from "./packaging/project.ts";

const FACES = ["", 'font-weight="bold"', 'font-style="italic"']
  .map((face, line) => `<text y="${12 + 12 * line}" ${face}>Aa</text>`).join("");
const SVG = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 40">${FACES}</svg>`;
/** Enough of them that every command starts its workers. */
const SAMPLES = { count: 100, size: { width: 32, height: 32 }, animated: true };

/** Checks the program that `command` starts, and throws at its first fault. */
export function smokeTest(command: string[], { designer = true } = {}): Promise<void> {
  return inScratchFolder(async (folder) => {
    await Deno.chmod(folder, 0o777).catch(() => {});
    const [program, ...words] = command.map((word) => word.replaceAll("{folder}", folder));
    const start = (line: string) =>
      new Deno.Command(program, {
        args: [...words, ...line.split(" ")],
        cwd: folder,
        env: { XDG_CONFIG_HOME: folder, XDG_STATE_HOME: folder },
        stdin: "null",
        stdout: "piped",
      }).spawn();
    const run = async (line: string): Promise<string> => {
      const { code, stdout } = await start(line).output();
      assert.equal(code, 0, `"${line}" ended with ${code}`);
      return new TextDecoder().decode(stdout);
    };

    assert.equal(await run("--version"), `gui-image-studio ${VERSION}\n`);
    await checkImages(folder, (line) => run(`${line} --quiet`));
    if (designer) await checkDesigner(start("designer --no-open --quiet"), folder);
  });
}

async function checkImages(folder: string, run: (line: string) => Promise<string>): Promise<void> {
  const at = (...parts: string[]): string => join(folder, ...parts);
  const expectSame = (...parts: string[]): void => {
    const [actual, expected] = [at(...parts), at("expected", ...parts)];
    if (Deno.statSync(expected).isFile) {
      const [a, b] = [actual, expected].map((path) => Deno.readFileSync(path));
      return assert.ok(equalBytes(a, b), `${join(...parts)} differs from what the source makes`);
    }
    for (const { name } of Deno.readDirSync(expected)) expectSame(...parts, name);
  };

  const formats = WRITABLE_FORMATS;
  await run(`create-samples -o in --count 100 --size 32 --animated --formats ${formats} --jobs 2`);
  await createSamples({ ...SAMPLES, formats, output: at("expected", "in") });
  expectSame("in");

  const input = at("expected", "in");
  await Deno.writeTextFile(join(input, "text.svg"), SVG);
  for (const module of ["images.py", "images.ts"]) {
    const optimize = module.endsWith(".py");
    await run(
      `generate -f expected/in -o ${module} -q 60 --jobs 2${optimize ? " --optimize" : ""}`,
    );
    await generate({ folder: input, output: at("expected", module), quality: 60, optimize });
    expectSame(module);
  }

  await run("process -i expected/in -o out --grayscale --format webp --jobs 2");
  const effects = [{ name: "grayscale" } as const];
  await processImages({ input, output: at("expected", "out"), effects, format: "webp" });
  expectSame("out");

  await Deno.writeTextFile(
    at("gui-image-studio.yml"),
    'resources: [{ folder: in, output: built.py, exclude: ["*.gif"] }]',
  );
  await run("build");
  await run("build --check");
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
    process.kill();
    await output.cancel();
    await process.status;
  }
}

if (import.meta.main) {
  const designer = Deno.args[0] !== "--no-designer";
  const [program, ...words] = Deno.args.slice(designer ? 0 : 1);
  if (program === undefined) {
    console.error("usage: deno task smoke [--no-designer] COMMAND [WORD...]");
    Deno.exit(2);
  }
  await smokeTest([existsSync(program) ? resolve(program) : program, ...words], { designer });
  console.log("The smoke test passed.");
}
