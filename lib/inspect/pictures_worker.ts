import { serveTask } from "../runtime/pool.ts";
import { judgePicture } from "./pictures.ts";

serveTask(judgePicture);
