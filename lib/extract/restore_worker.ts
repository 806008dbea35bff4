import { serveTask } from "../runtime/pool.ts";
import { restoreFormat } from "./restore.ts";

serveTask(restoreFormat);
