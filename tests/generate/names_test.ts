import assert from "node:assert/strict";
import { InputError } from "../../mod.ts";
import { keyOf } from "../../lib/resources/names.ts";
import { BLUE, GREEN, RED, solid } from "../support/images.ts";
import { generateIn, withImages } from "../support/modules.ts";

const USUAL = ["dark", "light"];

Deno.test("a path gives a name, a theme and a variant", () => {
  const cases = [
    ["save.png", USUAL, "save.png", "default"],
    ["dark_save.png", USUAL, "save.png", "dark"],
    ["Dark_Save.PNG", USUAL, "Save.PNG", "dark"],
    ["dark/save.png", USUAL, "save.png", "dark"],
    ["toolbar/dark/save.png", USUAL, "toolbar/save.png", "dark"],
    ["toolbar/dark_save.png", USUAL, "toolbar/save.png", "dark"],
    ["dark/light_bulb.png", USUAL, "light_bulb.png", "dark"],
    ["default_dark_sky.png", USUAL, "dark_sky.png", "default"],
    ["default_save.png", [], "save.png", "default"],
    ["arrow_left.png", USUAL, "arrow_left.png", "default"],
    ["darker_save.png", USUAL, "darker_save.png", "default"],
    ["dark_.png", USUAL, "dark_.png", "default"],
    ["dark_blue_save.png", ["dark", "dark_blue"], "save.png", "dark_blue"],
    ["arrow_left.png", ["any"], "left.png", "arrow"],
    ["16_left.png", ["any"], "16_left.png", "default"],
    ["toolbar/save.png", ["any"], "toolbar/save.png", "default"],
    ["dark/save.png", ["any"], "save.png", "dark"],
    ["cafe\u0301.png", USUAL, "caf\u00e9.png", "default"],
    ["dark_save@2x.png", USUAL, "save.png", "dark", "@2x"],
    ["save@1.5X.png", USUAL, "save.png", "default", "@1.5x"],
    ["save@1x.png", USUAL, "save.png", "default"],
    ["@2x.png", USUAL, "@2x.png", "default"],
    ["me@home.png", USUAL, "me@home.png", "default"],
  ];
  for (const [path, themes, name, theme, variant = ""] of cases) {
    assert.deepEqual(keyOf(path, { themes, prefix: "" }), { name, theme, variant }, path);
  }
});

Deno.test("only listed prefixes are themes, and --prefix comes after them", async () => {
  using dir = withImages({
    "arrow_left.png": solid(RED),
    "dark_save.png": solid(GREEN),
    "save.png": solid(BLUE),
  });
  const usual = await generateIn(dir, { prefix: "ui_" });
  assert.deepEqual(usual.keys, [
    "default:ui_arrow_left.png",
    "dark:ui_save.png",
    "default:ui_save.png",
  ]);
  assert.deepEqual([usual.images, usual.themes], [3, ["dark", "default"]]);
  assert.deepEqual((await generateIn(dir, { themes: ["any"] })).themes, [
    "arrow",
    "dark",
    "default",
  ]);
});

Deno.test("where a convention would give two files one name, one keeps its file name", async () => {
  const cases = [
    [["avatar.png", "default_avatar.png"], ["default:avatar.png", "default:default_avatar.png"], 0],
    [["a.png", "a@1x.png"], ["default:a.png", "default:a@1x.png"], 0],
    [["dark/save.png", "dark_save.png"], ["default:dark_save.png", "dark:save.png"], 1],
    [
      ["a.png", "default_a.png", "default_default_a.png"],
      ["default:a.png", "default:default_a.png", "default:default_default_a.png"],
      0,
    ],
  ];
  for (const [names, keys, warnings] of cases) {
    using dir = withImages(Object.fromEntries(names.map((name) => [name, solid(RED)])));
    const result = await generateIn(dir, { recursive: true });
    assert.deepEqual([result.keys, result.warnings.length], [keys, warnings]);
  }
});

Deno.test("two files whose names differ only in their Unicode form are an error", async () => {
  const [a, b] = ["caf\u00e9.png", "cafe\u0301.png"];
  using dir = withImages({ [a]: solid(RED), [b]: solid(GREEN) });
  await assert.rejects(
    generateIn(dir, { skipInvalid: true }),
    (error) =>
      error instanceof InputError && error.message.includes(a) && error.message.includes(b),
  );
  assert.deepEqual(dir.list(), ["in"]);
});
