import type { FileInfo, Port, Runtime } from "./types.ts";

const OPEN_MODES = {
  // Reading is the default, and Deno checks given options anew for each file.
  read: undefined,
  create: { write: true, createNew: true },
  replace: { write: true, create: true, truncate: true },
  write: { write: true },
} as const;

function kindOf(entry: { isFile: boolean; isDirectory: boolean }): FileInfo["kind"] {
  return entry.isFile ? "file" : entry.isDirectory ? "folder" : "other";
}

function portOf(target: Pick<Worker, "postMessage" | "onmessage">): Port {
  return {
    send: (message) => target.postMessage(message),
    onMessage: (listener) => target.onmessage = (event) => listener(event.data),
  };
}

/** The {@link Runtime} of Deno. */
export function denoRuntime(): Runtime {
  return {
    windows: Deno.build.os === "windows",
    macos: Deno.build.os === "darwin",
    standalone: Deno.build.standalone,
    args: () => Deno.args,
    // `Deno.execPath()` would follow a link and so lose its name.
    startedAs: async () =>
      Deno.build.standalone ? (await import("node:process")).argv0 : Deno.mainModule,
    // A program that uses the library need not allow this, and must not be asked.
    env: (variable) =>
      Deno.permissions.querySync({ name: "env", variable }).state === "granted"
        ? Deno.env.get(variable)
        : undefined,
    cores: () => navigator.hardwareConcurrency,
    exit: (code) => Deno.exit(code),
    onInterrupt(listener) {
      Deno.addSignalListener("SIGINT", listener);
      if (Deno.build.os !== "windows") Deno.addSignalListener("SIGTERM", listener);
    },

    columns(stream) {
      if (!Deno[stream].isTerminal()) return undefined;
      return Deno.consoleSize().columns || 80;
    },
    print: (stream, bytes) => Deno[stream].writeSync(bytes),

    stat(path) {
      const info = Deno.statSync(path);
      const modified = info.mtime?.getTime() ?? 0;
      const stamp = `${info.size}:${modified}:${info.ctime?.getTime()}:${info.ino}`;
      const [mode, uid, gid] = [info.mode ?? 0o644, info.uid ?? 0, info.gid ?? 0];
      return { kind: kindOf(info), size: info.size, mode, uid, gid, modified, stamp };
    },
    cwd: () => Deno.cwd(),
    realPath: (path) => Deno.realPathSync(path),
    readLink: (path) => Deno.readLinkSync(path),
    readFolder: (path) =>
      Array.from(Deno.readDirSync(path), (entry) => ({
        name: entry.name,
        kind: entry.isSymlink ? "link" : kindOf(entry),
      })),
    makeFolders: (path) => Deno.mkdirSync(path, { recursive: true }),
    open(path, mode) {
      const file = Deno.openSync(path, OPEN_MODES[mode]);
      return {
        read: (into) => file.readSync(into) ?? 0,
        write: (bytes) => file.writeSync(bytes),
        sync: () => file.syncDataSync(),
        close: () => file.close(),
      };
    },
    rename: (from, to) => Deno.renameSync(from, to),
    remove: (path) => Deno.removeSync(path),
    removeFolder: (path) => Deno.removeSync(path),
    chmod: (path, mode) => Deno.chmodSync(path, mode),
    chown: (path, uid, gid) => Deno.chownSync(path, uid, gid),
    setModified: (path, time) => Deno.utimeSync(path, time, time),
    watchFolder(path, listener) {
      const watcher = Deno.watchFs(path, { recursive: false });
      const forward = async (): Promise<void> => {
        for await (const event of watcher) if (event.kind !== "access") listener();
      };
      // A watcher fails when its folder goes away, which is a change like any other.
      forward().catch(listener);
      return () => watcher.close();
    },

    mayAccess: (path, name) => Deno.permissions.querySync({ name, path }).state === "granted",
    mayStartWorker: (entry) =>
      Deno.permissions.querySync(
        entry.protocol === "file:"
          ? { name: "read", path: entry }
          : { name: "import", host: entry.host },
      ).state === "granted",
    startWorker(entry) {
      const worker = new Worker(entry, { type: "module" });
      return {
        ...portOf(worker),
        onError: (listener) =>
          worker.onerror = (event) => {
            event.preventDefault();
            listener(new Error(event.message));
          },
        stop: () => worker.terminate(),
      };
    },
    parentPort: () => portOf(globalThis as unknown as Worker),
  };
}
