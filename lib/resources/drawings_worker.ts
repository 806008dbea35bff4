import { serveTask } from "../runtime/pool.ts";
import { compareDrawings } from "./drawings.ts";

serveTask(compareDrawings);
