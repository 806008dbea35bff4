import { rmSync } from "node:fs";

/** One of the programs in a comparison. */
export interface Contestant {
  name: string;
  command: string[];
  /** The file that it writes, which is removed before each run. */
  writes?: string;
  env?: Record<string, string>;
  /** What is done before each run, and is not timed. */
  prepare?(): void;
}

/** A contestant's median time, and the peak memory of its first run. */
export interface Result extends Contestant {
  milliseconds: number;
  /** The time of each round. */
  times: number[];
  megabytes: number;
}

/** Runs a program that must succeed, and gives what it printed. */
export async function output(
  [program, ...args]: string[],
  env?: Record<string, string>,
): Promise<string> {
  const { success, stdout, stderr } = await new Deno.Command(program, { args, env }).output();
  const text = new TextDecoder();
  if (!success) {
    throw new Error(`${program} ${args.slice(0, 9).join(" ")}:\n${text.decode(stderr)}`);
  }
  return text.decode(stdout);
}

/**
 * Times whole processes. The contestants take turns, so that a slow moment of the machine falls on
 * all alike, and the first round only warms the caches.
 */
export async function race(contestants: Contestant[], rounds: number): Promise<Result[]> {
  // With this set, Node reads a file of certificates at each start, which takes longer than our job.
  const certificates = Deno.env.get("NODE_EXTRA_CA_CERTS");
  Deno.env.delete("NODE_EXTRA_CA_CERTS");
  const times: number[][] = contestants.map(() => []);
  const memory: number[] = [];
  for (let round = 0; round <= rounds; round++) {
    for (const [index, { command, writes, env, prepare }] of contestants.entries()) {
      if (writes) rmSync(writes, { force: true, recursive: true });
      prepare?.();
      if (round === 0) {
        await output(["/usr/bin/time", "--format=%M", "--output=memory.txt", ...command], env);
        memory.push(Number(await Deno.readTextFile("memory.txt")) * 1024 / 1e6);
        continue;
      }
      const started = performance.now();
      await output(command, env);
      times[index].push(performance.now() - started);
    }
  }
  // A later install may need it.
  if (certificates) Deno.env.set("NODE_EXTRA_CA_CERTS", certificates);
  return contestants.map((contestant, index) => ({
    ...contestant,
    milliseconds: times[index].toSorted((a, b) => a - b)[rounds >> 1],
    times: times[index],
    megabytes: memory[index],
  }));
}

/** Prints a Markdown table under a heading. */
export function printTable(title: string, head: string[], rows: string[][]): void {
  const widths = head.map((_, i) => Math.max(...[head, ...rows].map((row) => row[i].length)));
  const line = (cells: string[]) =>
    `| ${cells.map((cell, i) => cell.padEnd(widths[i])).join(" | ")} |`;
  const rule = widths.map((width) => "-".repeat(width));
  console.log([`\n### ${title}\n`, ...[head, rule, ...rows].map(line)].join("\n"));
}
