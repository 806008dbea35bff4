// Any program on this machine, and any site in the user's browser, can reach a loopback port.
import { Buffer } from "node:buffer";
import { randomBytes, timingSafeEqual } from "node:crypto";
import type { IncomingMessage } from "node:http";

/** A request that the server will not serve. */
export class Refusal extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

/** The headers of every response. */
export const SAFE_HEADERS = {
  "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; " +
    "img-src 'self' data: blob:; connect-src 'self'; base-uri 'none'; form-action 'none'; " +
    "frame-ancestors 'none'",
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Resource-Policy": "same-origin",
  "Referrer-Policy": "same-origin",
  "X-Content-Type-Options": "nosniff",
  "Cache-Control": "no-store",
};

/** A secret that is fit for a URL. */
export function newToken(): string {
  return randomBytes(24).toString("base64url");
}

/** Compares in constant time. */
export function isToken(given: string, token: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(token)];
  return a.length === b.length && timingSafeEqual(a, b);
}

/** Refuses a request that was meant for another host (DNS rebinding) or sent by another site. */
export function checkSource({ headers }: IncomingMessage, port: number): void {
  // Browsers leave the default port out.
  const suffix = port === 80 ? "" : `:${port}`;
  if (headers.host !== `127.0.0.1${suffix}` && headers.host !== `localhost${suffix}`) {
    throw new Refusal(403, "this Host is not served");
  }
  if (headers.origin !== undefined && headers.origin !== `http://${headers.host}`) {
    throw new Refusal(403, "this Origin is not served");
  }
}

/** The body of a request, which must declare a length within the limit. */
export async function readBody(request: IncomingMessage, limit: number): Promise<Uint8Array> {
  const length = Number(request.headers["content-length"]);
  if (!Number.isSafeInteger(length)) throw new Refusal(411, "the request has no Content-Length");
  if (length > limit) {
    throw new Refusal(413, `${Math.ceil(length / 1e6)} MB is past the limit of ${limit / 1e6} MB`);
  }
  const body = new Uint8Array(length);
  let filled = 0;
  for await (const chunk of request) {
    body.set(chunk, filled);
    filled += chunk.length;
  }
  if (filled < length) throw new Refusal(400, "the request is cut short");
  return body;
}
