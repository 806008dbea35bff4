import { serveTask } from "../runtime/pool.ts";
import { judgeAll } from "./ink_judge.ts";

serveTask(judgeAll);
