/** What `stat` tells of a file or folder, links followed. */
export interface FileInfo {
  kind: "file" | "folder" | "other";
  size: number;
  mode: number;
  uid: number;
  gid: number;
  modified: number;
  /** Differs whenever the content may: after a write, or when another file is renamed onto it. */
  stamp: string;
}

/** One entry of a folder, links not followed. */
export interface FolderEntry {
  name: string;
  kind: FileInfo["kind"] | "link";
}

/** An open file. `read` and `write` give the number of bytes done, which may be fewer than asked. */
export interface OpenFile {
  read(into: Uint8Array): number;
  write(bytes: Uint8Array): number;
  sync(): void;
  close(): void;
}

/** One end of the line between a worker and the thread that started it. */
export interface Port {
  send(message: unknown): void;
  onMessage(listener: (message: unknown) => void): void;
}

/** A started worker. */
export interface WorkerHandle extends Port {
  onError(listener: (error: Error) => void): void;
  stop(): void;
}

/** The standard output streams. */
export type Stream = "stdout" | "stderr";

/**
 * The system calls on the path from start-up to a written module.
 *
 * Deno takes as long to load its first `node:` module as to start, which is more than a small job
 * takes, so this path uses each runtime's own API. Code off that path may use `node:` modules.
 * Errors carry the system's `code`, such as `ENOENT`.
 */
export interface Runtime {
  readonly windows: boolean;
  readonly macos: boolean;
  /** Whether this is a compiled binary. */
  readonly standalone: boolean;
  args(): string[];
  /** The path or name that the program was started under, links not followed. */
  startedAs(): Promise<string>;
  env(name: string): string | undefined;
  cores(): number;
  exit(code: number): never;
  onInterrupt(listener: () => void): void;

  /** The stream's width if it is a terminal. */
  columns(stream: Stream): number | undefined;
  print(stream: Stream, bytes: Uint8Array): number;

  /** The working folder. It needs no permission. */
  cwd(): string;
  stat(path: string): FileInfo;
  realPath(path: string): string;
  /** What a link points to, as it is written. */
  readLink(path: string): string;
  readFolder(path: string): FolderEntry[];
  makeFolders(path: string): void;
  /** `create` fails if the file exists; `replace` empties it; `write` is for devices and pipes. */
  open(path: string, mode: "read" | "create" | "replace" | "write"): OpenFile;
  rename(from: string, to: string): void;
  remove(path: string): void;
  /** Removes an empty folder. */
  removeFolder(path: string): void;
  chmod(path: string, mode: number): void;
  chown(path: string, uid: number, gid: number): void;
  setModified(path: string, time: Date): void;
  /** Calls the listener when an entry of this one folder changes. Gives the way to stop. */
  watchFolder(path: string, listener: () => void): () => void;

  /** Whether the program has the runtime's permission for a path, so that nobody is asked for it. */
  mayAccess(path: string, access: "read" | "write"): boolean;
  /** Whether the program has the permission to load a worker's script. */
  mayStartWorker(entry: URL): boolean;
  startWorker(entry: URL): WorkerHandle;
  /** Inside a worker, the line to the thread that started it. */
  parentPort(): Port;
}
