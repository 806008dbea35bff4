import { denoRuntime } from "./deno.ts";
import type { Runtime } from "./types.ts";

/** The system calls of the runtime that we are in. */
export const runtime: Runtime = "Deno" in globalThis
  ? denoRuntime()
  : (await import("./node.ts")).nodeRuntime();
