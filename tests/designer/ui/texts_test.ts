// How the page reads what is typed, and what it writes under an image.
import assert from "node:assert/strict";
import { findStock } from "../../../designer/host/stock.ts";
import { linesOf } from "../../../designer/ui/files/parts/caption.tsx";
import { nameParts, renamed, typedParts } from "../../../designer/ui/folder/name_parts.ts";
import { captionsOf } from "../../../designer/ui/folder/captions.ts";
import { FlipLeftRight, FlipUpDown } from "../../../designer/ui/kit/icons.ts";
import { readNumber } from "../../../designer/ui/kit/numbers.ts";

Deno.test("a comma in a number is a decimal sign, or is refused", () => {
  const texts = ["1,5", "1.5", " -2 ", "3.", "1,000", "1,5,0", "0x10", "1 5", ""];
  assert.deepEqual(texts.map(readNumber), [1.5, 1.5, -2, 3, ...Array(5).fill(undefined)]);
});

Deno.test("a new name may be typed with or without the parts that the file keeps", () => {
  const named = (name, image, typed) => {
    const parts = nameParts(name, image);
    const wanted = typedParts(typed, parts);
    return wanted && renamed(parts, parts, wanted);
  };
  for (const typed of ["disk", "disk.png", "disk@2x", "disk@2x.PNG"]) {
    assert.equal(named("save@2x.png", { theme: "default" }, typed), "disk@2x.png");
  }
  assert.equal(named("dark_save.png", { theme: "dark" }, "dark_v1.2.png"), "dark_v1.2.png");
  const suffixed = { theme: "dark", bySuffix: true };
  assert.equal(named("a_dark@2x.png", suffixed, "b_dark.png"), "b_dark@2x.png");
  assert.equal(named("save.png", { theme: "default" }, "disk.jpg"), undefined);
});

Deno.test("a typed density replaces that of the file and its twins, and of no other variant", () => {
  const family = [["save@2x.png", "default"], ["dark_save@2x.png", "dark"], ["save.png", "default"]]
    .map(([name, theme]) => nameParts(name, { theme }));
  const wanted = typedParts("disk@3x.png", family[0]);
  assert.deepEqual(
    family.map((file) => renamed(file, family[0], wanted)),
    ["disk@3x.png", "dark_disk@3x.png", "disk.png"],
  );
});

Deno.test("a caption has only as much of the path as tells images apart", () => {
  const captions = {
    "assets/icons/save.png": "save",
    "assets/icons/logo.png": "logo.png",
    "assets/icons/logo.svg": "logo.svg",
    "assets/16/open.png": "16/open",
    "assets/32/open.png": "32/open",
  };
  const images = Object.keys(captions).map((name) => ({ name }));
  assert.deepEqual(Object.fromEntries(captionsOf(images)), captions);
});

Deno.test("a long caption drops the start that it shares, if it stays distinct", () => {
  const captions = {
    "key-signature-alto-1-sharps.svg": "…alto-1-sharps",
    "key-signature-bass-1-sharps.svg": "…bass-1-sharps",
    "key-sign.svg": "key-sign",
    "toolbarButtonSaveAll.png": "…ButtonSaveAll",
    "toolbarButtonOpenAll.png": "…ButtonOpenAll",
    "exclamation-triangle.svg": "exclamation-triangle",
    "up-arrow-in-a-circle.png": "up-arrow-in-a-circle",
    "up-hand.png": "up-hand",
    "down-arrow-in-a-circle.png": "down-arrow-in-a-circle",
    "down-hand.png": "down-hand",
  };
  const images = Object.keys(captions).map((name) => ({ name }));
  assert.deepEqual(Object.fromEntries(captionsOf(images)), captions);
});

Deno.test("a caption has two lines at most, so its end is never on a hidden one", () => {
  const lines = [
    "save",
    "zoom-to-fit",
    "annotation_add",
    "beat_reset_numbers",
    "addrange30",
    "exclamation-triangle",
    "a_b_c_d_e_f_g_h_i_j_k",
  ]
    .map((text) => linesOf(text, 9).join(" "));
  assert.deepEqual(lines, [
    "save",
    "zoom- to-fit",
    "annotation_ add",
    "beat_reset_ numbers",
    "addra nge30",
    "exclamation- triangle",
    "a_b_c_d_e_ f_g_h_i_j_k",
  ]);
});

Deno.test("the picker finds a name with a query, whichever set is chosen", async () => {
  const name = "lucide:save?rotate=90";
  for (const words of [name, `mdi: ${name}`, `"${name}"`]) {
    const { icons } = await findStock(words);
    assert.deepEqual(icons.map((icon) => icon.name), [name]);
    assert.match(icons[0].svg, /rotate\(90/);
  }
});

Deno.test("the picture for a flip from left to right has an upright axis", () => {
  const isUpright = (icon) => icon.some(([, { d }]) => /^M12 \d+v2$/.test(d));
  assert.deepEqual([FlipLeftRight, FlipUpDown].map(isUpright), [true, false]);
});
