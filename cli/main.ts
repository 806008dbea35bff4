#!/usr/bin/env -S deno run -A
import { runtime } from "../lib/runtime/runtime.ts";
import { run } from "./run.ts";

runtime.exit(await run(runtime.args()));
