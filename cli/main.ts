#!/usr/bin/env -S deno run -A
import { nextTurn } from "../lib/runtime/pacer.ts";
import { runtime } from "../lib/runtime/runtime.ts";
import { run } from "./run.ts";

const code = await run(runtime.args());
// Deno stores the compiled program for its next start only when the event loop turns.
await nextTurn();
runtime.exit(code);
