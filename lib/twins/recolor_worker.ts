import { serveTask } from "../runtime/pool.ts";
import { recolorAll } from "./recolor_files.ts";

serveTask(recolorAll);
