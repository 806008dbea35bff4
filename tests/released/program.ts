// A program written against mod.ts of version 2.0. It is type-checked, and prints all that it gets.
import * as studio from "../../mod.ts";

const [folder, scratch] = Deno.args;
const say = (label: string, ...values: unknown[]) => console.log(label, JSON.stringify(values));

const progress: studio.GenerateProgress[] = [];
const options: studio.GenerateOptions = {
  folder,
  output: `${scratch}/icons.ts`,
  quality: 80,
  recursive: true,
  formats: ["png", "gif"] satisfies studio.FormatName[],
  exclude: ["home*"],
  prefix: "ui/",
  moduleName: "art",
  framework: "qt" satisfies studio.Framework,
  themes: ["dark"],
  optimize: false,
  maxSize: { width: 64, height: 64 } satisfies studio.Size,
  skipInvalid: true,
  usage: "icons" satisfies studio.Usage,
  examples: false,
  jobs: 1,
  onProgress: (each) => progress.push(each),
  signal: AbortSignal.timeout(60_000),
};
const result: studio.GenerateResult = await studio.generate(options);
const summary: studio.ModuleSummary = result;
say("generate", options.folder.length > 0, result.changed, summary.images, summary.themes);
say("progress", progress.map(({ done, total, action }) => `${done}/${total} ${action}`));

const icons = await import(`file://${options.output}`);
say(
  "module",
  icons.names(),
  icons.themes(),
  icons.getBytes("ui/save.png", "default", "@2x").length,
);
say("url", icons.getDataUrl("ui/save.png", "dark"));

const checked: studio.CheckResult = await studio.check({ ...options, exclude: [] });
say("check", checked.upToDate, checked.added satisfies studio.ImageId[], checked.removed);
for await (const event of studio.watch(options) satisfies AsyncIterable<studio.WatchEvent>) {
  say("watch", "result" in event && event.result.changed);
  break;
}
let written = 0;
const sink: studio.Sink = { write: (bytes) => written += bytes.length };
say("sink", (await studio.generate({ folder, output: sink })).moduleBytes === written);

const bitmap: studio.Bitmap = studio.createBitmap(2, 1);
bitmap.data.set([200, 100, 50, 255] satisfies studio.Rgba);
const steps: studio.EffectStep[] = [{ name: "invert" }, {
  name: "opacity",
  params: { factor: 0.5 },
}];
const image: studio.Image = studio.applyEffects(studio.stillImage(bitmap), steps);
const bytes = await studio.encodeImage(image, "webp", { lossless: true });
const [frame]: studio.Frame[] = (await studio.decodeImage(bytes)).frames;
say("pixels", studio.detectFormat(bytes), [...frame.data.subarray(0, 4)]);
say("effect", studio.applyEffect(bitmap, "pad" satisfies studio.EffectName, {}).width);

const processing: studio.ProcessOptions = {
  input: `${folder}/spin.gif`,
  output: `${scratch}/a.ico`,
  effects: steps,
  sizes: [16],
  frame: 2,
};
const { files }: studio.ProcessResult = await studio.processImages(processing);
say(
  "process",
  files.map(({ format, width, changed }: studio.ProcessedFile) => [format, width, changed]),
);

const types: studio.SampleType[] = ["icons"];
const themes: studio.SampleTheme[] = ["dark"];
const sampling: studio.SamplesOptions = { output: scratch, count: 1, types, themes, seed: 3 };
const samples: studio.SamplesResult = await studio.createSamples(sampling);
say("samples", samples.files.map(({ path }: studio.SampleFile) => path.slice(scratch.length)));

Deno.writeTextFileSync(`${scratch}/broken.png`, "");
const failures = [
  studio.generate({ folder, quality: 0 }),
  studio.generate({ folder: `${scratch}/missing`, output: sink }),
  studio.generate({ folder: scratch, output: sink }),
  studio.decodeImage(new Uint8Array(3)),
];
for (const failure of await Promise.allSettled(failures)) {
  const error = failure.status === "rejected" && failure.reason;
  const problems: readonly studio.Problem[] = error instanceof studio.InputError
    ? error.problems
    : [];
  say("error", error instanceof studio.StudioError && error.name, problems.length);
}
