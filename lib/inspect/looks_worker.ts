import { serveTask } from "../runtime/pool.ts";
import { lookAt } from "./looks.ts";

serveTask(lookAt);
