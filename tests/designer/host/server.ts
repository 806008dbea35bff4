// The server in the test's own process, and a client that speaks to it as the page does.
import { request } from "node:http";
import { startServer } from "../../../designer/host/server.ts";
import { pack, unpack } from "../../../designer/protocol/wire.ts";
import { scratch } from "../../support/folders.ts";

/** `await using host = await serve({ "a.png": bytes })`; the files are in `host.dir`. */
export async function serve(files = {}) {
  const dir = scratch(files);
  const bugs = [];
  const server = await startServer({
    script: "// the page",
    wishes: { files: [], newImage: false },
    native: false,
    workingFolder: dir.path,
    folders: { cache: dir.at(".cache"), config: dir.at(".config"), state: dir.at(".state") },
  }, (error) => bugs.push(error));

  /** Unlike `fetch`, this sends any Host and Origin. The address is relative to the page's. */
  const send = (address, { method = "GET", headers = {}, body } = {}) =>
    new Promise((resolve, reject) => {
      const options = { method, headers, agent: false };
      request(new URL(address, server.url), options, async (response) => {
        const bytes = await new Blob(await Array.fromAsync(response)).bytes();
        const { statusCode: status, headers } = response;
        resolve({ status, headers, bytes, text: new TextDecoder().decode(bytes) });
      }).on("error", reject).end(body);
    });

  /** Gives the result, or throws the host's message. */
  async function call(method, value = {}) {
    const body = await new Blob(pack(value)).bytes();
    const { status, bytes, text } = await send(`api/${method}`, { method: "POST", body });
    if (status === 200) return unpack(bytes);
    const { path, reason } = status === 400 ? JSON.parse(text) : { reason: text };
    throw new Error(`${status} ${path ? `${path}: ` : ""}${reason}`);
  }

  return {
    ...server,
    dir,
    send,
    call,
    /** Does one or several actions as a step. */
    change: (actions, more) =>
      call("change", { label: "Step", actions: [actions].flat(), ...more }),
    async [Symbol.asyncDispose]() {
      await server.stop();
      dir[Symbol.dispose]();
      if (bugs.length > 0) throw bugs[0];
    },
  };
}
