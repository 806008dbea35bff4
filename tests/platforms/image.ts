// The Dockerfile, built and run by buildah, which needs no daemon. No image is pulled: the build stage's
// base is made here, from Debian's packages and the Deno that runs this.
import assert from "node:assert/strict";
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { deno } from "../../scripts/packaging/project.ts";
import { smokeTest } from "../../scripts/smoke.ts";
import { must } from "../shipping/support.ts";
import { scratch } from "../support/folders.ts";
import { RED, solid } from "../support/images.ts";
import { program, ROOT, testWith } from "../support/programs.ts";
import { kept, writeBundle } from "./runtimes.ts";

const root = { install: "run this as root", isMet: () => Deno.uid() === 0 };
const NEEDS = [program("buildah"), program("mmdebstrap"), root];

function baseSystem() {
  return kept(`base-${Deno.version.deno}`, async (folder) => {
    await must("mmdebstrap", ["--variant=essential", "bookworm", join(folder, "debian.tar")]);
    copyFileSync(Deno.execPath(), join(folder, "deno"));
  });
}

testWith(NEEDS, "the Docker image", async (t) => {
  using dir = scratch({
    "work/icons/a.png": solid(RED),
    "work/deno.json": "broken",
    "work/package.json": "broken",
  });
  const storage = ["--root", dir.at("root"), "--runroot", dir.at("run"), "--storage-driver", "vfs"];
  const buildah = async (...args) => (await must("buildah", [...storage, ...args])).trim();
  const build = (...args) => buildah("build", "--isolation", "chroot", "--pull-never", ...args);

  const [, base] = /^FROM (\S+)/.exec(Deno.readTextFileSync(`${ROOT}Dockerfile`));
  assert.ok(base.endsWith(`-${Deno.version.deno}`), `${base} has another Deno`);
  dir.write("base", "FROM scratch\nADD debian.tar /\nCOPY deno /usr/bin/\nENV DENO_DIR=/deno-dir");
  await build("--tag", base, "--file", dir.at("base"), await baseSystem());
  // The packages and the bundler come from this machine's cache, which one bundle made here fills.
  await writeBundle(dir.at("bundle"));
  const { denoDir } = JSON.parse(await deno("info", "--json"));
  await build("--tag", "image", "--volume", `${denoDir}:/deno-dir`, ROOT);

  const container = await buildah("from", "--pull-never", "image");
  const { config } = JSON.parse(await buildah("inspect", "--type", "image", "image")).OCIv1;
  const inImage = (folder, user = "1000:1000") => [
    ...["--net", "buildah", ...storage, "run", "--isolation", "chroot", "--user", user],
    ...["--volume", `${folder}:${config.WorkingDir}`, container, "--"],
  ];
  const run = (user, ...words) => must("unshare", [...inImage(dir.at("work"), user), ...words]);

  await t.step("passes the smoke test with no network, as a user it does not know", async () => {
    await smokeTest(["unshare", ...inImage("{folder}"), ...config.Entrypoint], { designer: false });
  });
  await t.step("takes a long name as the entry point or as the first word", async () => {
    for (const entry of [[], config.Entrypoint]) {
      const words = [...entry, "gui-image-studio-generate", "--folder", "icons", "-o", "-"];
      assert.match(await run("0:0", ...words), /"a\.png"/);
    }
  });
  await t.step("shows the help by default", async () => {
    assert.match(
      await run("0:0", ...config.Entrypoint, ...config.Cmd),
      /Usage: gui-image-studio </,
    );
  });
});
