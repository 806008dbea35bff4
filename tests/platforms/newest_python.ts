// The wheel and the generated module in the newest Python that conda-forge has.
import { smokeTest } from "../../scripts/smoke.ts";
import { copySource, must } from "../shipping/support.ts";
import { scratch } from "../support/folders.ts";
import { needs, program, ROOT, testWith } from "../support/programs.ts";

/** Their tests for Tk, for Pillow and for plain Python run in it. */
const TESTS = ["module", "runtime", "tk", "icon", "set_icon", "items", "files", "folder", "forms"];

const micromamba = { ...program("micromamba"), install: "install micromamba" };

testWith([micromamba, needs.xvfb], "the newest Python from conda-forge", async (t) => {
  using dir = scratch({ "project/empty": "" });
  const bin = (name) => dir.at("python/bin", name);
  const packages = ["--override-channels", "--channel", "conda-forge", "python", "pip"];
  await must("micromamba", ["create", "--yes", "--prefix", dir.at("python"), ...packages]);
  copySource(dir.at("source"));
  await must(bin("pip"), ["install", dir.at("source"), "pillow"]);
  const version = (await must(bin("python"), ["--version"])).trim();

  await t.step(`the wheel works in ${version}`, async () => {
    await smokeTest([bin("gui-image-studio")]);
    const script = `${ROOT}tests/shipping/build_script.py`;
    await must(bin("python"), ["-W", "error", script], { cwd: dir.at("project") });
  });

  await t.step(`generated modules work in ${version}`, async () => {
    const files = TESTS.map((name) => `tests/python/${name}_test.ts`);
    // Outside CI, the tests for the toolkits that this Python lacks are skipped.
    const env = { GUI_IMAGE_STUDIO_PYTHON: bin("python"), CI: "" };
    await must(Deno.execPath(), ["test", "-A", "--no-check", ...files], { cwd: ROOT, env });
  });
});
