import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { sep } from "node:path";
import { FileError, StudioError } from "../../lib/base/errors.ts";
import { errorCode, systemReason } from "../../lib/runtime/system_errors.ts";
import type { Failure, Wishes } from "../protocol/messages.ts";
import { checkSource, isToken, newToken, Refusal } from "./guard.ts";
import { createHost } from "./host.ts";
import { route, send, type Site } from "./routes.ts";
import type { UserFolders } from "./user_folders.ts";

/** How long a page may take over its last edits before the server stops without them. */
const GOODBYE_MS = 5000;

/** Plain data, because it may go to a worker. */
export interface ServerOptions {
  /** By default any free one. */
  port?: number;
  script: string;
  wishes: Wishes;
  native: boolean;
  workingFolder: string;
  folders: UserFolders;
}

export interface Server {
  /** The page's address, with the token in it. */
  url: string;
  /** Leads to the page once. It is for a browser's command line, which other users can read. */
  singleUseUrl: string;
  /** Collects the pages' last edits, and stops. */
  stop(): Promise<void>;
}

function failureOf(error: StudioError): Failure {
  return error instanceof FileError
    ? { path: error.path, reason: error.reason }
    : { reason: error.message };
}

/** Serves the designer on the loopback interface. `onBug` hears of what should never be thrown. */
export async function startServer(
  { port = 0, script, wishes, native, workingFolder, folders }: ServerOptions,
  onBug: (error: unknown) => void,
): Promise<Server> {
  const host = createHost(folders, workingFolder);
  const site: Site = { host, script, launch: { ...wishes, native, workingFolder, separator: sep } };
  const token = newToken();
  let ticket = newToken();

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    checkSource(request, port);
    const [, given = "", name, query] = /^\/([^/?]*)\/([^?]*)\??(.*)$/.exec(request.url!) ?? [];
    if (isToken(given, ticket)) {
      ticket = newToken();
      return send(response, 303, "text/plain", "", { Location: `/${token}/` });
    }
    if (!isToken(given, token)) {
      throw new Refusal(403, "the token is missing or wrong; use the address that was printed");
    }
    await route(site, name, new URLSearchParams(query), request, response);
  }

  const server = createServer((request, response) =>
    answer(request, response).catch((error) => {
      // A page that went away in the middle of a request is nobody's bug.
      if (errorCode(error) === "ECONNRESET") return;
      if (error instanceof StudioError) {
        return send(response, 400, "application/json", JSON.stringify(failureOf(error)));
      }
      if (!(error instanceof Refusal)) onBug(error);
      const [status, text] = error instanceof Refusal
        ? [error.status, error.message]
        : [500, `internal error: ${error instanceof Error ? error.message : error}`];
      // Closing spares reading the rest of a body that is refused.
      send(response, status, "text/plain", text, { Connection: "close" });
    })
  );
  // A browser may send a request on an idle connection just as the server closes it.
  server.keepAliveTimeout = 0;
  try {
    await new Promise<void>((resolve, reject) =>
      server.once("error", reject).listen(port, "127.0.0.1", resolve)
    );
  } catch (error) {
    host.close();
    const reason = errorCode(error) === "EADDRINUSE" ? "it is in use" : systemReason(error);
    throw new StudioError(`cannot listen on port ${port}: ${reason}; choose another with --port`);
  }
  port = (server.address() as AddressInfo).port;

  return {
    url: `http://127.0.0.1:${port}/${token}/`,
    singleUseUrl: `http://127.0.0.1:${port}/${ticket}/`,
    async stop() {
      await host.pages.sayGoodbye(GOODBYE_MS);
      await new Promise((resolve) => {
        server.close(resolve);
        server.closeAllConnections();
      });
      host.close();
    },
  };
}
