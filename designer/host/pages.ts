import type { ServerResponse } from "node:http";
import type { HostEvent } from "../protocol/messages.ts";

/** The pages that are open now, each known by the event stream that it holds. */
export class Pages {
  readonly #streams = new Map<string, ServerResponse>();
  readonly #onGone: (page: string) => void;

  constructor(onGone: (page: string) => void) {
    this.#onGone = onGone;
  }

  has(page: string): boolean {
    return this.#streams.has(page);
  }

  connect(page: string, stream: ServerResponse): void {
    this.#streams.set(page, stream);
    stream.on("close", () => {
      if (this.#streams.get(page) !== stream) return;
      this.#streams.delete(page);
      this.#onGone(page);
    });
    stream.write("retry: 1000\n\n");
  }

  send(page: string, event: HostEvent): void {
    this.#streams.get(page)?.write(`data: ${JSON.stringify(event)}\n\n`);
  }

  /** Asks each page for its last edits, and waits until all have hung up or the time is over. */
  sayGoodbye(milliseconds: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, milliseconds);
      const gone = [...this.#streams].map(([page, stream]) => {
        this.send(page, { type: "closing" });
        return new Promise((closed) => stream.on("close", closed));
      });
      Promise.all(gone).then(() => resolve(clearTimeout(timer)));
    });
  }
}
