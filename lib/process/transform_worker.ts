import { serveTask } from "../runtime/pool.ts";
import { transformFile } from "./transform.ts";

serveTask(transformFile);
