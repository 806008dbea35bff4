import { serveTask } from "../runtime/pool.ts";
import { drawPreviews } from "./preview.ts";

serveTask(drawPreviews);
