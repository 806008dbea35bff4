import { serveTask } from "../runtime/pool.ts";
import { drawIcon } from "./files.ts";

serveTask(drawIcon);
