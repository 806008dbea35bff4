import { serveTask } from "../runtime/pool.ts";
import { pack, type PackJob } from "./pack.ts";

serveTask((job: PackJob) => pack(job));
