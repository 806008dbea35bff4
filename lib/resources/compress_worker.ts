import { serveTask } from "../runtime/pool.ts";
import { compressHere } from "./compress.ts";

serveTask(compressHere);
