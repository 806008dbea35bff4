import { serveTask } from "../runtime/pool.ts";
import { renderSample } from "./render.ts";

serveTask(renderSample);
