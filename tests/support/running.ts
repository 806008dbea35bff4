import { CLI_ARGS } from "./programs.ts";
import { eventually } from "./waiting.ts";

/** Our command line, left running: `await using job = start([...])`. */
export function start(args, options = {}) {
  const child = new Deno.Command(Deno.execPath(), {
    args: [...CLI_ARGS, ...args],
    stdin: "null",
    stdout: "piped",
    stderr: "piped",
    ...options,
  }).spawn();
  const collect = async (name) => {
    for await (const text of child[name].pipeThrough(new TextDecoderStream())) job[name] += text;
  };
  const job = {
    stdout: "",
    stderr: "",
    /** Waits for the nth line of a `--json` run. */
    async line(n) {
      await eventually(() => job.stdout.split("\n").length > n).catch((error) => {
        throw new Error(`${error.message}\n${job.stdout}${job.stderr}`);
      });
      return JSON.parse(job.stdout.split("\n")[n - 1]);
    },
    /** The processor time that it has used, as Linux counts it in hundredths. */
    cpuSeconds() {
      const fields = Deno.readTextFileSync(`/proc/${child.pid}/stat`).split(") ")[1].split(" ");
      return (Number(fields[11]) + Number(fields[12])) / 100;
    },
    async stop(signal = "SIGKILL") {
      try {
        child.kill(signal);
      } catch {
        // It has ended already.
      }
      await output;
      return await child.status;
    },
    [Symbol.asyncDispose]: () => job.stop(),
  };
  const output = Promise.all([collect("stdout"), collect("stderr")]);
  return job;
}
