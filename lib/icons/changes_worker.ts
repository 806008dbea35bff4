import { serveTask } from "../runtime/pool.ts";
import { changedSvg } from "./changes.ts";

serveTask(changedSvg);
