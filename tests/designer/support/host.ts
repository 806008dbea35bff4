// Runs the designer as its users do: the real command, in a process of its own.
import { existsSync } from "node:fs";
import { CLI_ARGS } from "../../support/programs.ts";
import { eventually } from "../../support/waiting.ts";

/** Settings, recovery data and deleted images go into hidden folders of the working folder. */
export function spawnDesigner(dir, args, env = {}) {
  const child = new Deno.Command(Deno.execPath(), {
    args: [...CLI_ARGS, "designer", ...args],
    cwd: dir.path,
    env: {
      NO_COLOR: "1",
      XDG_CONFIG_HOME: dir.at(".config"),
      XDG_STATE_HOME: dir.at(".state"),
      ...env,
    },
    stdin: "null",
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  const printed = { stdout: "", stderr: "" };
  const cancel = new AbortController();
  const reading = Object.keys(printed).map((name) =>
    child[name].pipeThrough(new TextDecoderStream()).pipeTo(
      new WritableStream({ write: (text) => void (printed[name] += text) }),
      { signal: cancel.signal },
    ).catch(() => {})
  );
  let hasEnded = false;
  const status = child.status.finally(() => hasEnded = true);

  async function stop(signal = "SIGKILL") {
    if (!hasEnded) child.kill(signal);
    return await status;
  }
  return {
    pid: child.pid,
    printed,
    status,
    stop,
    /** The address, once it is printed. */
    address: () =>
      eventually(async () => {
        if (!hasEnded) return /^http:.*(?=\n)/.exec(printed.stdout)?.[0];
        await Promise.all(reading);
        throw new Error(`the designer ended:\n${printed.stderr}`);
      }),
    async [Symbol.asyncDispose]() {
      await stop();
      cancel.abort();
      await Promise.all(reading);
    },
  };
}

/** `await using host = await startHost(dir, ["a.png"])` serves at `host.url`. */
export async function startHost(dir, args = [], env = {}) {
  const host = spawnDesigner(dir, ["--no-open", ...args], env);
  return Object.assign(host, { url: await host.address() });
}

/** The names of the recovery files of the designers that ran in this folder. */
export function autosavedWork(dir) {
  const folder = ".state/gui-image-studio/recovery";
  return existsSync(dir.at(folder))
    ? dir.list(folder).filter((name) => name.endsWith(".recovery"))
    : [];
}
