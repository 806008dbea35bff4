import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import type { Theme } from "../protocol/messages.ts";
import { checkSource, isToken, newToken, Refusal, SAFE_HEADERS } from "./guard.ts";
import { pageHtml } from "./page.ts";
import { pageScript } from "./page_script.ts";

export async function startServer(options: { theme?: Theme }) {
  const token = newToken();
  const script = await pageScript();
  const server = createServer((request: IncomingMessage, response: ServerResponse) => {
    const send = (status: number, type: string, body: string) =>
      response.writeHead(status, { ...SAFE_HEADERS, "Content-Type": type }).end(body);
    try {
      checkSource(request, port);
      const [, given, route] = request.url!.split("/");
      if (!isToken(given, token)) throw new Refusal(403, "the token is missing or wrong");
      if (route === "page.js") send(200, "text/javascript; charset=utf-8", script);
      else send(200, "text/html; charset=utf-8", pageHtml(options.theme ?? "system"));
    } catch (error) {
      send((error as Refusal).status, "text/plain", (error as Refusal).message);
    }
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const { port } = server.address() as AddressInfo;
  const stop = () =>
    new Promise((resolve) => {
      server.close(resolve);
      server.closeAllConnections();
    });
  return { url: `http://127.0.0.1:${port}/${token}/`, stop };
}
