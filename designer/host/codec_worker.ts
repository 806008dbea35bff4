import { serveTask } from "../../lib/runtime/pool.ts";
import { runJob } from "./codec_jobs.ts";

serveTask(runJob);
