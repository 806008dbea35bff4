import { serveTask } from "../runtime/pool.ts";
import { chooseImages } from "./used_images.ts";

serveTask(chooseImages);
