// `gui_image_studio.get_image` and the rest of the package that needs no Deno.
import assert from "node:assert/strict";
import { decodeImage, encodeImage, generate } from "../../mod.ts";
import { scratch } from "../support/folders.ts";
import { BLUE, GREEN, RED, solid } from "../support/images.ts";
import { needs, pypiModule, pypiPython, python, testWith, xvfb } from "../support/programs.ts";
import { must, originalModule, writePythonPackage } from "./support.ts";

const PILLOW = [pypiModule("PIL")];

const site = scratch();
addEventListener("unload", () => site[Symbol.dispose]());
await writePythonPackage(site.path);

const PRELUDE = `
import gui_image_studio
from gui_image_studio import get_image

def colour(name, **options):
    return list(get_image(name, "pil", **options).getpixel((16, 16)))

def failure(name, **options):
    try:
        get_image(name, "pil", **options)
    except Exception as error:
        return f"{type(error).__name__}: {error}"
`;

/** Runs statements in a program's folder, and gives the value of the last, an expression. */
async function evaluate(dir, code, env = {}) {
  const lines = code.trim().split("\n").map((line) => line.replace(/^ {4}/, ""));
  const source = [PRELUDE, "import json", ...lines.slice(0, -1)];
  const output = await python([...source, `print(json.dumps(${lines.at(-1)}))`].join("\n"), [], {
    interpreter: pypiPython(),
    cwd: dir.path,
    env: { PYTHONPATH: site.path, ...env },
  });
  return JSON.parse(output.trim().split("\n").at(-1));
}

testWith(PILLOW, "importing the package loads nothing else", async () => {
  const code = "import sys; old = set(sys.modules); import gui_image_studio\n" +
    "print(*set(sys.modules) - old)";
  const options = { interpreter: pypiPython(), cwd: site.path };
  assert.equal(await python(code, [], options), "gui_image_studio\n");
});

testWith(PILLOW, "the original's names, arguments and defaults are there", async () => {
  using dir = scratch();
  const [parameters, config, embed, exported, frameworks] = await evaluate(
    dir,
    `
    import dataclasses, inspect
    from gui_image_studio import *
    from gui_image_studio.generator import embed_images_from_folder
    from gui_image_studio.sample_creator import create_sample_images
    def defaults(function):
        return [[p.name, p.default] for p in inspect.signature(function).parameters.values()][1:]
    config = gui_image_studio.image_loader.ImageConfig("icon.png")
    assert get_image_from_config(dataclasses.replace(config, framework="pil")).size == (32, 32)
    assert "launch_designer" in dir(gui_image_studio) and not hasattr(gui_image_studio, "core")
    exported = __version__, callable(launch_designer), check_dependencies()
    fields = list(dataclasses.asdict(config).items())[1:]
    [defaults(get_image), fields, defaults(embed_images_from_folder), exported, get_available_frameworks()]`,
    { PATH: "" },
  );
  assert.deepEqual(
    parameters,
    Object.entries({
      framework: "tkinter",
      size: [32, 32],
      theme: "default",
      grayscale: false,
      rotate: 0,
      transparency: 1,
      format_override: null,
      animated: false,
      frame_delay: 100,
      tint_color: null,
      tint_intensity: 0,
      contrast: 1,
      saturation: 1,
    }),
  );
  assert.deepEqual(config, parameters);
  assert.deepEqual(embed, [["output_file", "embedded_images.py"], ["compression_quality", 85]]);
  assert.deepEqual(exported.slice(1), [true, ["deno"]]);
  assert.deepEqual(frameworks, ["tkinter", "customtkinter", "qt", "pygame"]);
});

testWith(PILLOW, "create_sample_images writes the built-in set, no two alike", async () => {
  using dir = scratch();
  await must(pypiPython(), ["-m", "gui_image_studio", "samples"], {
    cwd: dir.path,
    env: { PYTHONPATH: site.path },
  });
  const twins = (name) => [name, `dark_${name}`, `light_${name}`];
  const names = [
    ...["icon.png", "button.png", "logo.png"].flatMap(twins),
    ...["colorful.png", "circle.png", "square.png", "triangle.png"],
    ...["animation.gif", "dark_animation.gif"],
  ];
  assert.deepEqual(dir.list("sample_images"), names.sort());
  const files = names.map((name) => dir.read(`sample_images/${name}`));
  assert.equal(new Set(files.map((bytes) => bytes.toBase64())).size, names.length);
  for (const [i, name] of names.entries()) {
    const { width, height, frames } = await decodeImage(files[i]);
    const size = /button/.test(name) ? [80, 32] : /logo/.test(name) ? [200, 60] : [64, 64];
    assert.deepEqual([width, height, frames.length > 1], [...size, name.endsWith(".gif")], name);
  }
});

testWith(PILLOW, "a program's own module comes first, and the built-in images next", async () => {
  using dir = scratch({
    "in/icon.png": solid(RED),
    "in/dark_logo.png": solid(BLUE),
    "in/save.png": solid(GREEN),
  });
  const unknown = await evaluate(dir, 'failure("save.png")');
  assert.match(unknown, /^ValueError: No image 'save.png'.*'embedded_images'.*icon\.png/);

  await generate({ folder: dir.at("in"), output: dir.at("embedded_images.py") });
  const [own, builtIn, typo, badSize] = await evaluate(
    dir,
    `
    own = [colour("icon.png"), colour("icon.png", theme="dark"), colour("logo.png", theme="dark")]
    [own, colour("square.png"), failure("svae.png"), failure("icon.png", size=(0, 0))]`,
  );
  assert.deepEqual(own, [RED, RED, BLUE]);
  assert.ok(builtIn[1] > builtIn[0] + 50, "the built-in square is green");
  assert.match(typo, /^ValueError: .*Did you mean 'save.png'/);
  assert.match(badSize, /^ValueError: size/);

  dir.write("embedded_images.py", "import not_installed");
  assert.match(await evaluate(dir, 'failure("icon.png")'), /^ModuleNotFoundError.*not_installed/);
});

testWith(PILLOW, "a module of the original's is served, in any format and form", async () => {
  const red = await decodeImage(solid(RED, 16));
  const green = await decodeImage(solid(GREEN, 16));
  for (const { frames } of [red, green]) frames[0].delay = 50;
  const formats = ["png", "gif", "bmp", "ico", "tiff", "webp", "jpg"];
  const files = {};
  for (const format of formats) files[`red.${format}`] = await encodeImage(red, format);
  files["moves.gif"] = await encodeImage(
    { ...red, frames: [...red.frames, ...green.frames] },
    "gif",
  );
  files["broken.png"] = new Uint8Array([1, 2, 3]);
  using dir = scratch({
    "embedded_images.py": originalModule({ default: files, arrow: { "left.png": solid(BLUE) } }),
  });
  const [reds, blues, frames, broken] = await evaluate(
    dir,
    `
    reds = [colour("red." + format) for format in ${JSON.stringify(formats)}]
    blues = [colour("left.png", theme="arrow"), colour("arrow_left.png")]
    moves = get_image("moves.gif", "pil", animated=True)["animated_frames"]
    [reds, blues, [frame.getpixel((9, 9)) for frame in moves], failure("broken.png")]`,
  );
  for (const [i, pixel] of reds.entries()) {
    assert.ok(pixel.every((value, at) => Math.abs(value - RED[at]) < 6), `${formats[i]}: ${pixel}`);
  }
  assert.deepEqual(blues, [BLUE, BLUE]);
  assert.deepEqual(frames, [RED, GREEN]);
  assert.match(broken, /^UnidentifiedImageError/);

  dir.write("later.py", originalModule({ default: { save: solid(GREEN) } }, "EMBEDDED_IMAGES"));
  const later = await evaluate(
    dir,
    `
    import later, sys
    first = colour("red.png")
    sys.modules["embedded_images"] = later
    [first, colour("save"), colour("save.png")]`,
  );
  assert.deepEqual(later, [RED, GREEN, GREEN]);
});

testWith(
  [needs.xvfb, pypiModule("customtkinter")],
  "Tk and CustomTkinter get what the original gave them",
  async () => {
    using dir = scratch({
      "embedded_images.py": originalModule({
        default: { "red.bmp": await encodeImage(await decodeImage(solid(RED, 32)), "bmp") },
      }),
    });
    await using screen = await xvfb();
    const seen = await evaluate(
      dir,
      `
    import customtkinter
    root = customtkinter.CTk()
    red = get_image("red.bmp", tint_color=(0, 0, 255))
    moves = get_image("animation.gif", "TK", (48, 40), animated=True, frame_delay=70)
    last = moves["animated_frames"][-1]
    still = get_image("icon.png", "customtkinter", theme="no such theme", animated=True)
    customtkinter.CTkLabel(root, image=still).pack()
    [red.get(31, 31), last.width(), last.height(), moves["frame_delay"], still.cget("size")]`,
      screen.env,
    );
    assert.deepEqual(seen, [[255, 0, 0], 48, 40, 70, [32, 32]]);
  },
);

testWith([pypiModule("mypy")], "a type checker knows the package", async () => {
  using dir = scratch({
    "program.py": `import gui_image_studio as studio
images: int = studio.generate("icons", max_size=(64, 64), formats=["png"]).images
studio.get_image_from_config(studio.ImageConfig("icon.png", size=(16, 16)))
studio.generate("icons", framework="gtk")  # type: ignore[arg-type]
studio.get_imgae("icon.png")  # type: ignore[attr-defined]
`,
  });
  await must(pypiPython(), ["-m", "mypy", "--strict", "--cache-dir=/dev/null", "program.py"], {
    cwd: dir.path,
    env: { PYTHONPATH: site.path },
  });
});
