import { denoRuntime } from "./deno.ts";
import type { Runtime } from "./types.ts";

// `as string` keeps Deno from reading it, and from looking up the `node:` modules that it imports.
const loadNode = (): Promise<typeof import("./node.ts")> => import("./node.ts" as string);

/** The system calls of the runtime that we are in. */
export const runtime: Runtime = "Deno" in globalThis
  ? denoRuntime()
  : (await loadNode()).nodeRuntime();
