import { serveTask } from "../runtime/pool.ts";
import { packFile } from "./pack.ts";

serveTask(packFile);
