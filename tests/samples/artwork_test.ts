import assert from "node:assert/strict";
import { checkOptions } from "../../lib/base/options.ts";
import { FAMILIES } from "../../lib/samples/families.ts";
import { SAMPLE_OPTIONS, SAMPLE_THEMES, SAMPLE_TYPES } from "../../lib/samples/options.ts";
import { planSamples } from "../../lib/samples/plan.ts";
import { renderFrames } from "../../lib/samples/render.ts";

const MOST_SAMPLES = SAMPLE_OPTIONS.count.type.schema.maximum;
const plan = (changes) => planSamples(checkOptions(SAMPLE_OPTIONS, changes));

/** The mean difference of two pictures as they show on grey, in levels. */
function difference(a, b) {
  const shown = (data, at, c) => 128 + (data[at + c] - 128) * data[at + 3] / 255;
  let sum = 0;
  for (let at = 0; at < a.length; at += 4) {
    for (let c = 0; c < 3; c++) sum += Math.abs(shown(a, at, c) - shown(b, at, c));
  }
  return sum / (a.length * 0.75);
}

/** Every subject in every style, once. */
const everything = (changes) =>
  Object.entries(FAMILIES).flatMap(([type, { subjects, styles }]) => {
    const count = subjects.length * styles.length;
    if (type !== "animations") return plan({ count, types: [type], ...changes });
    return plan({ count: count * 10, animated: true, ...changes }).filter((each) =>
      each.frames > 1
    );
  });

Deno.test("no two of 1,000 are alike, even as thumbnails", async () => {
  const samples = plan({ count: 1000, animated: true, size: { width: 16, height: 16 } });
  const pictures = [];
  for (const sample of samples) {
    pictures.push((await renderFrames({ ...sample, frames: 1 }))[0].data);
  }
  for (let a = 0; a < samples.length; a++) {
    for (let b = 0; b < a; b++) {
      if (samples[a].type !== samples[b].type || difference(pictures[a], pictures[b]) > 0.5) {
        continue;
      }
      assert.fail(`${samples[a].fileName} looks like ${samples[b].fileName}`);
    }
  }
});

Deno.test("names never repeat, however many of one type", () => {
  for (const type of SAMPLE_TYPES) {
    const names = plan({ count: MOST_SAMPLES, types: [type], formats: ["png"], seed: 7 });
    assert.equal(new Set(names.map((each) => each.fileName)).size, MOST_SAMPLES, type);
  }
});

Deno.test("every drawing shows something at any shape, and differs in each theme", async () => {
  for (const [width, height] of [[16, 16], [90, 30], [20, 50]]) {
    const themes = width === 16 ? SAMPLE_THEMES : [];
    const seen = new Set();
    for (const sample of everything({ size: { width, height }, themes })) {
      const [{ data }] = await renderFrames({ ...sample, frames: 1 });
      const words = new Uint32Array(data.slice().buffer);
      assert.ok(new Set(words).size > 1, `${sample.fileName} is blank at ${width}x${height}`);
      assert.ok(!seen.has(`${words}`), `${sample.fileName} is a repeat at ${width}x${height}`);
      seen.add(`${words}`);
    }
  }
});

Deno.test("extreme sizes can be drawn", async () => {
  for (
    const size of [{ width: 1, height: 1 }, { width: 600, height: 2 }, { width: 2, height: 600 }]
  ) {
    for (const sample of everything({ size })) {
      const [{ width, height }] = await renderFrames({ ...sample, frames: 1 });
      assert.deepEqual({ width, height }, size, sample.fileName);
    }
  }
});

Deno.test("an icon is anti-aliased on transparency, and has a background in a JPEG", async () => {
  const alphas = async (format) => {
    const [{ data }] = await renderFrames(plan({ count: 1, formats: [format] })[0]);
    return new Set(data.filter((_, i) => i % 4 === 3));
  };
  const soft = await alphas("png");
  assert.ok(soft.has(0) && soft.has(255) && soft.size > 5);
  assert.deepEqual(await alphas("jpg"), new Set([255]));
});

Deno.test("every animation moves in every frame", async () => {
  for (const sample of everything({ size: { width: 48, height: 48 } })) {
    if (sample.frames === 1) continue;
    const frames = (await renderFrames(sample)).map(({ data }) => `${data}`);
    assert.ok(frames.every((frame, i) => frame !== frames.at(i - 1)), sample.fileName);
  }
});
