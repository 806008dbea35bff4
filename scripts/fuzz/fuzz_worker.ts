import { serveTask } from "../../lib/runtime/pool.ts";
import { runCase } from "./targets.ts";

serveTask(runCase);
