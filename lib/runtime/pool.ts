import {
  FileError,
  ImageError,
  InputError,
  LimitError,
  OptionError,
  StudioError,
} from "../base/errors.ts";
import { pacer } from "./pacer.ts";
import { runtime } from "./runtime.ts";
import type { Port, WorkerHandle } from "./types.ts";

/** Work that can be done on any thread. Its input and output must survive `structuredClone`. */
export type Task<Input, Output> = (input: Input) => Promise<Output> | Output;

/** How a {@link Pool} runs its task. */
export interface PoolOptions<Input, Output> {
  /** The task, for running it on this thread. */
  task: Task<Input, Output>;
  /** A `*_worker.ts` module that calls {@link serveTask} with the same task. */
  entry: URL;
  /** How many workers the work is worth. One is no faster than this thread, which then does it. */
  workers: number;
  /**
   * Stops the work and rejects whatever is not done. With a signal there is always a worker, as a task
   * on this thread could not be stopped before its end, however far off that is.
   */
  signal?: AbortSignal;
  /**
   * For a caller that goes on with work of its own. One worker is then worth starting, and it is
   * sent each job at once, so the caller has to limit how many are not yet done.
   */
  inBackground?: boolean;
  /** The result of a job that is past its deadline. Without this, the job fails with the error. */
  overdue?(error: LimitError): Output;
}

interface Job<Input, Output> {
  input: Input;
  resolve(output: Output): void;
  reject(error: unknown): void;
}

type Failure =
  & Pick<Error, "name" | "message" | "stack">
  & Partial<Pick<FileError, "path" | "diagnosis"> & Pick<InputError, "problems">>;
type Reply = { output: unknown } | { failure: Failure } | { deadline: Deadline };

/** A timer that is set for longer fires at once. */
const LONGEST_TIMER_SECONDS = 2_000_000;

/** How long a job may take from its first such notice on, and what its error is to say. */
interface Deadline {
  seconds: number;
  what: string;
}

/** A worker gets its next jobs ahead, so as not to wait for them: this share of what is left, or this many. */
const AHEAD = { share: 1 / 8, most: 16 };

/** Runs one task on many inputs, started in the order given. Call `close` in a `finally`. */
export class Pool<Input, Output> {
  readonly #options: PoolOptions<Input, Output>;
  readonly #mostWorkers: number;
  readonly #waiting: Job<Input, Output>[] = [];
  /** Each worker with the jobs that it has in hand, which it does in turn. */
  readonly #workers = new Map<WorkerHandle, Job<Input, Output>[]>();
  /** The deadline of a worker's present job, if that has one. */
  readonly #deadlines = new Map<
    WorkerHandle,
    { since: number; timer: ReturnType<typeof setTimeout> }
  >();
  readonly #idle: WorkerHandle[] = [];
  readonly #pause = pacer();
  #previous: Promise<unknown> = Promise.resolve();
  #ended: { reason: unknown } | undefined;

  constructor(options: PoolOptions<Input, Output>) {
    this.#options = options;
    const { workers, signal, entry, inBackground } = options;
    const wanted = workers > 1 ? workers : signal || inBackground ? 1 : 0;
    this.#mostWorkers = wanted > 0 && runtime.mayStartWorker(entry) ? wanted : 0;
    options.signal?.addEventListener("abort", this.#abort);
    if (options.signal?.aborted) this.#abort();
  }

  run(input: Input): Promise<Output> {
    if (this.#ended) return Promise.reject(this.#ended.reason);
    if (this.#mostWorkers === 0) return this.#runHere(input);
    return new Promise((resolve, reject) => {
      this.#waiting.push({ input, resolve, reject });
      const worker = this.#idle.pop();
      if (worker) this.#feed(worker);
      else if (this.#workers.size < this.#mostWorkers) this.#start();
      else if (this.#options.inBackground) this.#feed([...this.#workers.keys()][0]);
    });
  }

  close(): void {
    this.#end(new Error("the worker pool is closed"));
  }

  #runHere(input: Input): Promise<Output> {
    const output = this.#previous.then(async () => {
      await this.#pause();
      this.#throwIfEnded();
      const result = await this.#options.task(input);
      this.#throwIfEnded();
      return result;
    });
    this.#previous = output.catch(() => undefined);
    return output;
  }

  #throwIfEnded(): void {
    if (this.#ended) throw this.#ended.reason;
  }

  #start(): void {
    const worker = runtime.startWorker(this.#options.entry);
    worker.onError((error) => this.#end(error));
    worker.onMessage((message) => {
      if (!this.#workers.has(worker)) return;
      const reply = message as Reply;
      if ("deadline" in reply) return this.#setDeadline(worker, reply.deadline);
      this.#clearDeadline(worker);
      const job = this.#workers.get(worker)!.shift();
      this.#feed(worker);
      if ("output" in reply) job?.resolve(reply.output as Output);
      if ("failure" in reply) job?.reject(revive(reply.failure));
    });
    // Deno holds this thread while it starts a worker, so one that asked for its first job would
    // wait until all the others have started.
    this.#workers.set(worker, []);
    this.#feed(worker);
  }

  #setDeadline(worker: WorkerHandle, { seconds, what }: Deadline): void {
    seconds = Math.min(seconds * timeFactor(), LONGEST_TIMER_SECONDS);
    const since = this.#deadlines.get(worker)?.since ?? performance.now();
    this.#clearDeadline(worker);
    const error = () =>
      new LimitError(`${what} is past the limit of ${Math.round(seconds)} seconds`);
    const timer = setTimeout(
      () => this.#giveUp(worker, error()),
      since + 1000 * seconds - performance.now(),
    );
    this.#deadlines.set(worker, { since, timer });
  }

  #clearDeadline(worker: WorkerHandle): void {
    if (this.#deadlines.has(worker)) clearTimeout(this.#deadlines.get(worker)!.timer);
    this.#deadlines.delete(worker);
  }

  /** Stops a worker in the middle of a job, and has another do the rest of its jobs. */
  #giveUp(worker: WorkerHandle, error: LimitError): void {
    const [job, ...rest] = this.#workers.get(worker)!;
    this.#clearDeadline(worker);
    this.#workers.delete(worker);
    worker.stop();
    this.#waiting.unshift(...rest);
    if (this.#waiting.length > 0) this.#start();
    const { overdue } = this.#options;
    if (overdue) job.resolve(overdue(error));
    else job.reject(error);
  }

  #feed(worker: WorkerHandle): void {
    const inHand = this.#workers.get(worker)!;
    const ahead = this.#options.inBackground
      ? Infinity
      : Math.min(AHEAD.most, AHEAD.share * this.#waiting.length / this.#mostWorkers);
    while (inHand.length < Math.max(1, Math.floor(ahead)) && this.#waiting.length > 0) {
      const job = this.#waiting.shift()!;
      inHand.push(job);
      worker.send(job.input);
    }
    if (inHand.length === 0) this.#idle.push(worker);
  }

  readonly #abort = (): void => this.#end(this.#options.signal?.reason);

  #end(reason: unknown): void {
    this.#ended ??= { reason };
    this.#options.signal?.removeEventListener("abort", this.#abort);
    for (const [worker, jobs] of this.#workers) {
      this.#clearDeadline(worker);
      worker.stop();
      for (const job of jobs) job.reject(reason);
    }
    this.#workers.clear();
    for (const job of this.#waiting.splice(0)) job.reject(reason);
  }
}

/** How many times as long as usual the user has made each deadline. */
export function timeFactor(): number {
  const factor = Number(runtime.env("GUI_IMAGE_STUDIO_TIME_FACTOR"));
  return factor > 0 ? factor : 1;
}

/** Runs a task once, where the signal can stop it. */
export async function runStoppable<Input, Output>(
  options: Omit<PoolOptions<Input, Output>, "workers">,
  input: Input,
): Promise<Output> {
  const pool = new Pool({ ...options, workers: 1 });
  try {
    return await pool.run(input);
  } finally {
    pool.close();
  }
}

/** In a worker: the line to its pool, and the seconds that its present job has been given. */
let served: { port: Port; seconds: number } | undefined;

/**
 * Gives the present job a deadline, or puts it off by this many seconds. Work on a thread that serves
 * no pool cannot be stopped, and so has none.
 *
 * @param what What takes the time, as in "drawing it".
 */
export function allowTime(seconds: number, what: string): void {
  served?.port.send({ deadline: { seconds: served.seconds += seconds, what } } satisfies Reply);
}

/** Whether the present job has a deadline. */
export function hasDeadline(): boolean {
  return served !== undefined && served.seconds > 0;
}

/**
 * Makes the current worker serve a {@link Pool}. Call it before anything is awaited: the first job is
 * already on its way, and Deno drops a message that finds no listener.
 */
export function serveTask<Input, Output>(task: Task<Input, Output>): void {
  const port = runtime.parentPort();
  let previous = Promise.resolve();
  port.onMessage((input) => void (previous = previous.then(() => serve(input))));

  async function serve(input: unknown): Promise<void> {
    served = { port, seconds: 0 };
    try {
      port.send({ output: await task(input as Input) } satisfies Reply);
    } catch (thrown) {
      const error = thrown instanceof Error ? thrown : new Error(`${thrown}`);
      const { name, message, stack, path, diagnosis, problems } = error as Failure;
      port.send({ failure: { name, message, stack, path, diagnosis, problems } } satisfies Reply);
    }
  }
}

/** Cloning an error loses its class, and the class tells a user's mistake from a bug. */
function revive(failure: Failure): Error {
  const { name, message, stack, path = "", diagnosis = "", problems = [] } = failure;
  const classes: Record<string, new (message: string) => Error> = {
    StudioError,
    OptionError,
    ImageError,
    LimitError,
  };
  const error = name === "FileError"
    ? new FileError(path, diagnosis)
    : name === "InputError"
    ? new InputError(diagnosis, problems)
    : new (classes[name] ?? Error)(message);
  return Object.assign(error, { stack });
}
