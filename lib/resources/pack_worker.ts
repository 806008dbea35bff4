import { serveTask } from "../runtime/pool.ts";
import { pack } from "./pack.ts";

serveTask(pack);
