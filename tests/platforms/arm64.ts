import { join } from "node:path";
import { MAIN } from "../../scripts/packaging/bundle.ts";
import { smokeTest } from "../../scripts/smoke.ts";
import { scratch } from "../support/folders.ts";
import { debianPackage, program, testWith } from "../support/programs.ts";
import { npmPackage, writeBundle } from "./runtimes.ts";

const NEEDS = [
  program("qemu-aarch64-static", "qemu-user-static"),
  debianPackage("libc6-arm64-cross"),
  debianPackage("libgcc-s1-arm64-cross"),
  program("npm"),
];

testWith(NEEDS, "the bundle passes the smoke test on Linux arm64, under qemu", async () => {
  using dir = scratch();
  await writeBundle(dir.path);
  const deno = join(await npmPackage("@deno/linux-arm64-glibc", Deno.version.deno), "deno");
  const qemu = ["qemu-aarch64-static", "-L", "/usr/aarch64-linux-gnu"];
  // Emulated, an ordinary SVG takes longer than its deadline.
  await smokeTest([
    "env",
    "GUI_IMAGE_STUDIO_TIME_FACTOR=100",
    ...qemu,
    deno,
    "run",
    "-A",
    "--no-config",
    dir.at(MAIN),
  ]);
});
