// Builds the source archive into dist/, and the wheel from that. It needs a Python 3.10 or later.
import { join } from "node:path";
import { inScratchFolder, ROOT } from "./packaging/project.ts";

const windows = Deno.build.os === "windows";

async function run(command: string, ...args: string[]): Promise<void> {
  const { success } = await new Deno.Command(command, { args, cwd: ROOT }).spawn().status;
  if (!success) throw new Error(`${command} ${args.join(" ")} failed`);
}

await inScratchFolder(async (environment) => {
  await run(windows ? "python" : "python3", "-m", "venv", environment);
  const python = join(environment, windows ? "Scripts" : "bin", "python");
  await run(python, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "build");
  await run(python, "-m", "build", "--outdir", "dist");
});
