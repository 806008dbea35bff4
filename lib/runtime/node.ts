import fs from "node:fs";
import { availableParallelism } from "node:os";
import process from "node:process";
import { isatty } from "node:tty";
import { type MessagePort, parentPort, Worker } from "node:worker_threads";
import type { FileInfo, Port, Runtime } from "./types.ts";

const OPEN_MODES = { read: "r", create: "wx", replace: "w", write: "w" } as const;
const DESCRIPTORS = { stdout: 1, stderr: 2 } as const;

function kindOf(entry: fs.Stats | fs.Dirent): FileInfo["kind"] {
  return entry.isFile() ? "file" : entry.isDirectory() ? "folder" : "other";
}

function portOf(target: Worker | MessagePort): Port {
  return {
    send: (message) => target.postMessage(message),
    onMessage: (listener) => target.on("message", listener),
  };
}

/** The {@link Runtime} of Node. */
export function nodeRuntime(): Runtime {
  return {
    windows: process.platform === "win32",
    macos: process.platform === "darwin",
    standalone: false,
    args: () => process.argv.slice(2),
    startedAs: () => Promise.resolve(process.argv[1] ?? ""),
    env: (name) => process.env[name],
    cores: availableParallelism,
    exit: (code) => process.exit(code),
    onInterrupt: (listener) => void process.on("SIGINT", listener).on("SIGTERM", listener),

    columns: (stream) => isatty(DESCRIPTORS[stream]) ? process[stream].columns || 80 : undefined,
    print(stream, bytes) {
      // A Windows console shows UTF-8 only through the stream, which is synchronous for terminals.
      if (isatty(DESCRIPTORS[stream])) {
        process[stream].write(bytes);
        return bytes.length;
      }
      try {
        return fs.writeSync(DESCRIPTORS[stream], bytes);
      } catch (error) {
        if ((error as { code?: string }).code !== "EAGAIN") throw error;
        // The pipe is full and does not block: give its reader a moment.
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
        return 0;
      }
    },

    stat(path) {
      const info = fs.statSync(path);
      const stamp = `${info.size}:${info.mtimeMs}:${info.ctimeMs}:${info.ino}`;
      return {
        kind: kindOf(info),
        size: info.size,
        mode: info.mode,
        uid: info.uid,
        gid: info.gid,
        modified: info.mtimeMs,
        stamp,
      };
    },
    cwd: () => process.cwd(),
    realPath: (path) => fs.realpathSync.native(path),
    readLink: (path) => fs.readlinkSync(path),
    readFolder: (path) =>
      fs.readdirSync(path, { withFileTypes: true }).map((entry) => ({
        name: entry.name,
        kind: entry.isSymbolicLink() ? "link" : kindOf(entry),
      })),
    makeFolders: (path) => void fs.mkdirSync(path, { recursive: true }),
    open(path, mode) {
      const descriptor = fs.openSync(path, OPEN_MODES[mode]);
      return {
        read: (into) => fs.readSync(descriptor, into),
        write: (bytes) => fs.writeSync(descriptor, bytes),
        sync: () => fs.fdatasyncSync(descriptor),
        close: () => fs.closeSync(descriptor),
      };
    },
    rename: fs.renameSync,
    remove: fs.unlinkSync,
    removeFolder: fs.rmdirSync,
    chmod: fs.chmodSync,
    chown: fs.chownSync,
    setModified: (path, time) => fs.utimesSync(path, time, time),
    watchFolder(path, listener) {
      const watcher = fs.watch(path, listener).on("error", listener);
      return () => watcher.close();
    },

    mayAccess: (path, access) => process.permission?.has(`fs.${access}`, path) ?? true,
    mayStartWorker: () => process.permission?.has("worker") ?? true,
    startWorker(entry) {
      // Flags such as --input-type are about the caller's script, and would stop ours.
      const worker = new Worker(entry, { execArgv: [] });
      return {
        ...portOf(worker),
        onError: (listener) => worker.on("error", listener),
        stop: () => void worker.terminate(),
      };
    },
    parentPort: () => portOf(parentPort!),
  };
}
