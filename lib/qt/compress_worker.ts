import { serveTask } from "../runtime/pool.ts";
import { compress } from "./compress.ts";

serveTask(compress);
