// What is served below the token, once a request has passed the guard.
import { randomBytes } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { StudioError } from "../../lib/base/errors.ts";
import { LIMITS } from "../../lib/base/limits.ts";
import { isBackground } from "../../lib/ink/backgrounds.ts";
import type { Launch } from "../protocol/messages.ts";
import { checkRequest, isMethod, LARGE_REQUESTS } from "../protocol/requests.ts";
import { pack, unpack } from "../protocol/wire.ts";
import { readBody, Refusal, SAFE_HEADERS } from "./guard.ts";
import type { Host } from "./host.ts";
import { pageHtml } from "./page.ts";

const SMALL_BODY = 1_000_000;
/** The largest animation that opens must also save. */
const LARGE_BODY = LIMITS.animationPixels * 4 + 10 * SMALL_BODY;

export interface Site {
  host: Host;
  script: string;
  launch: Omit<Launch, "page" | "settings">;
}

export function send(
  response: ServerResponse,
  status: number,
  type: string,
  body: string | Uint8Array[],
  headers: Record<string, string> = {},
): void {
  const parts = typeof body === "string" ? [new TextEncoder().encode(body)] : body;
  response.writeHead(status, {
    ...SAFE_HEADERS,
    "Content-Type": typeof body === "string" ? `${type}; charset=utf-8` : type,
    "Content-Length": parts.reduce((sum, part) => sum + part.length, 0),
    ...headers,
  });
  for (const part of parts) response.write(part);
  response.end();
}

export async function route(
  { host, script, launch }: Site,
  name: string,
  query: URLSearchParams,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (request.method === "POST" && name.startsWith("api/")) {
    const reply = await call(host, name.slice(4), request, response);
    return send(response, 200, "application/octet-stream", pack(reply));
  }
  switch (request.method === "GET" && name) {
    case "": {
      const page = randomBytes(8).toString("hex");
      const html = pageHtml({ ...launch, page, settings: host.settings.values() });
      return send(response, 200, "text/html", html);
    }
    case "page.js":
      return send(response, 200, "text/javascript", script);
    case "events":
      response.writeHead(200, { ...SAFE_HEADERS, "Content-Type": "text/event-stream" });
      return host.pages.connect(query.get("page") ?? "", response);
    case "thumbnail": {
      const background = query.get("background") ?? "";
      const png = await host.thumbnail(
        query.get("path") ?? "",
        isBackground(background) ? { background, takesInk: query.has("ink") } : undefined,
      );
      // The page puts the file's stamp into the address, so a changed file has a new one.
      return send(response, 200, "image/png", [png], { "Cache-Control": "private, max-age=3600" });
    }
    default:
      throw new Refusal(404, "there is nothing here");
  }
}

async function call(
  { handlers }: Host,
  method: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<unknown> {
  if (!isMethod(method)) throw new Refusal(404, "there is no such request");
  const body = await readBody(request, LARGE_REQUESTS.includes(method) ? LARGE_BODY : SMALL_BODY);
  const abandoned = new AbortController();
  response.on("close", () => abandoned.abort(new StudioError("cancelled")));
  const handler = handlers[method] as (request: unknown, signal: AbortSignal) => unknown;
  return handler(checkRequest(method, unpack(body)), abandoned.signal);
}
