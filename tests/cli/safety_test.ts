import assert from "node:assert/strict";
import { globSync } from "node:fs";
import { readModule } from "../../lib/targets/read_module.ts";
import { rcc } from "../../mod.ts";
import { chunk, filled, GREEN, png, RED, solid } from "../support/images.ts";
import { withImages } from "../support/modules.ts";
import { cli, CLI_ARGS, run } from "../support/programs.ts";
import { start } from "../support/running.ts";
import { eventually } from "../support/waiting.ts";

const OLD = "embedded_images = {}\n";

/** More than the writer buffers, so that its draft is on disk; then an SVG that takes seconds. */
const SLOW = {
  "a.png": png(filled(1, 1, RED), chunk("IDAT", new Uint8Array(2_000_000))),
  "z.svg":
    `<svg xmlns="http://www.w3.org/2000/svg" width="2000" height="2000"><filter id="f"><feTurbulence baseFrequency=".1" numOctaves="9"/></filter><rect width="2000" height="2000" filter="url(#f)"/></svg>`,
};

Deno.test("a run that is killed or interrupted while it writes leaves the old module whole", async () => {
  for (const signal of ["SIGKILL", "SIGINT"]) {
    using dir = withImages({
      ...SLOW,
      "y.svg": SLOW["z.svg"].padEnd(500_000),
      "../out/images.py": OLD,
    });
    await using job = start(["generate", "-f", "in", "-o", "out/images.py", "--jobs", "2"], {
      cwd: dir.path,
    });
    await eventually(() => dir.list("out").length === 2);
    const status = await job.stop(signal);
    assert.equal(dir.text("out/images.py"), OLD);
    if (signal === "SIGINT") assert.deepEqual([status.code, dir.list("out")], [130, ["images.py"]]);
  }
});

Deno.test("Ctrl-C and SIGTERM end every command while it draws, and nothing is left behind", async () => {
  // It takes many minutes to draw at any size, so a command that waits for it fails this test.
  const endless = SLOW["z.svg"].replace('"9"', '"99999999"');
  const qrc = "<RCC><qresource><file>in/z.svg</file></qresource></RCC>";
  const lines = [
    "generate -f in -o images.py",
    "generate -f in -o images.py --watch --jobs 1",
    "generate -f misnamed -o art/",
    "generate -f in -o images.py --check",
    "build --assets . --output out",
    "process -i in -o in",
    "process -i in/z.svg -o out/z.png",
    "app-icon in/z.svg",
    "inspect in",
    "inspect app_rc.py",
  ];
  using dir = withImages({
    "a.png": solid(RED),
    "z.svg": endless,
    "../misnamed/z.png": endless,
    "../images.py": OLD,
    "../app.qrc": qrc,
  });
  await rcc({ qrc: [dir.at("app.qrc")], output: dir.at("app_rc.py") });
  const state = () => [
    globSync("**/{*,.*}", { cwd: dir.path }).sort(),
    dir.text("images.py"),
    dir.read("in/a.png"),
  ];
  const before = state();
  for (const [i, line] of lines.entries()) {
    await using job = start(line.split(" "), { cwd: dir.path });
    await eventually(() => job.cpuSeconds() > 1.5);
    const stopping = job.stop(i % 2 ? "SIGTERM" : "SIGINT");
    let code;
    stopping.then((status) => code = status.code);
    await eventually(() => code !== undefined, 20_000);
    assert.deepEqual([code, state()], [130, before], line);
  }
});

Deno.test("a run that finds no room leaves the old module whole, and no draft", async () => {
  using dir = withImages({ "a.png": SLOW["a.png"], "../out/images.py": OLD });
  const args = [Deno.execPath(), ...CLI_ARGS, "generate", "-f", "in", "-o", "out/images.py"];
  const options = { cwd: dir.path, env: { DENO_DIR: dir.at("cache") } };
  // A limit on file size fails a write as a full disk does, and needs no privilege.
  const { code, stderr } = await run("bash", [
    "-c",
    'trap "" XFSZ; ulimit -f 2000; exec "$@"',
    "bash",
    ...args,
  ], options);
  assert.deepEqual([code, dir.text("out/images.py"), dir.list("out")], [1, OLD, ["images.py"]]);
  assert.match(stderr, /out\/images.py: cannot write: /);
});

Deno.test("eight runs at once into one folder all succeed", async () => {
  using dir = withImages({ "a.png": SLOW["a.png"], "b.png": solid(GREEN) });
  const runs = Array.from(
    { length: 8 },
    (_, i) => cli(["generate", "-f", "in", "-o", `new/out/m${i % 4}.py`], { cwd: dir.path }),
  );
  assert.deepEqual((await Promise.all(runs)).map(({ code }) => code), Array(8).fill(0));
  assert.deepEqual(dir.list("new/out").map((name) => readModule(dir.at("new/out", name)).length), [
    2,
    2,
    2,
    2,
  ]);
});

Deno.test("--watch reports each run, and Ctrl-C ends it with 130", async () => {
  using dir = withImages({ "a.png": solid(RED) });
  await using job = start(["generate", "-f", "in", "--watch", "--json"], { cwd: dir.path });
  assert.equal((await job.line(1)).images, 1);
  dir.write("in/b.png", solid(GREEN));
  assert.equal((await job.line(2)).images, 2);
  assert.equal((await job.stop("SIGINT")).code, 130);
});
