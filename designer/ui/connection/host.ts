// The page's line to the host. Addresses are relative, so each carries the token.
import { FileError } from "../../../lib/base/errors.ts";
import type { Reply } from "../../host/host.ts";
import type { Failure, HostEvent, Launch, StampedFile } from "../../protocol/messages.ts";
import type { Method, Request } from "../../protocol/requests.ts";
import { pack, unpack } from "../../protocol/wire.ts";

/** Set by {@link connect}, before anything else runs. */
export let launch: Launch;
let events: EventSource;

/** Reads the launch data. Settles once the host knows this page to be open, and can send it events. */
export function connect(): Promise<unknown> {
  launch = JSON.parse(document.querySelector<HTMLMetaElement>("meta[name=launch]")!.content);
  events = new EventSource(`events?page=${launch.page}`);
  return new Promise((resolve) => events.addEventListener("open", resolve));
}

/** Asks the host. The request is copied before this returns, so its pixels may change at once. */
export async function call<Name extends Method>(
  method: Name,
  request: Request<Name>,
  signal?: AbortSignal,
): Promise<Reply<Name>> {
  const body = new Blob(pack(request));
  const response = await fetch(`api/${method}`, { method: "POST", body, signal }).catch((cause) => {
    signal?.throwIfAborted();
    throw new Error("The designer's process does not answer. Start it again.", { cause });
  });
  if (response.status === 400) {
    const { path, reason }: Failure = await response.json();
    throw path === undefined ? new Error(reason) : new FileError(path, reason);
  }
  if (!response.ok) throw new Error(await response.text());
  return unpack(new Uint8Array(await response.arrayBuffer())) as Reply<Name>;
}

/** With a look, the picture is as `get_icon` shows it on that background. */
export function thumbnailUrl(
  { path, stamp }: StampedFile,
  preview?: { background: string; takesInk: boolean },
): string {
  const query = new URLSearchParams({
    path,
    stamp,
    ...preview && { background: preview.background },
  });
  return `thumbnail?${query}${preview?.takesInk ? "&ink" : ""}`;
}

export function onHostEvent<Type extends HostEvent["type"]>(
  type: Type,
  listener: (event: HostEvent & { type: Type }) => void,
): void {
  events.addEventListener("message", ({ data }) => {
    const event = JSON.parse(data);
    if (event.type === type) listener(event);
  });
}

/** Hears when the event stream breaks, and when it is back. */
export function onHostReach(listener: (isReached: boolean) => void): void {
  events.addEventListener("error", () => listener(false));
  events.addEventListener("open", () => listener(true));
}

/** Ends the event stream, which tells a closing host that this page has handed everything over. */
export function disconnect(): void {
  events.close();
}
