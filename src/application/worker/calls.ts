// The requests that one worker's handlers send, which the main thread sends for them.
import type { PeerConnection } from "../../node/connections/peer-connection.js";
import { NotRoutable } from "../../node/errors.js";
import type { Application } from "../application.js";
import { packError } from "./errors.js";
import { type Batch, BatchReader, BatchWriter, type CallOptions, type ConnectionFacts } from "./protocol.js";
import type { Thread } from "./thread.js";

export class Calls {
  readonly #app: Application;
  readonly #thread: Thread;
  readonly #open = new Map<number, AbortController>();

  constructor(app: Application, thread: Thread) {
    this.#app = app;
    this.#thread = thread;
  }

  async make(call: number, batch: Batch, { connection: ident, ...options }: CallOptions): Promise<void> {
    const { node } = this.#app;
    const controller = new AbortController();
    this.#open.set(call, controller);
    try {
      const connection = ident === undefined ? undefined : node.connections.get(ident);
      if (ident !== undefined && connection === undefined) throw new NotRoutable(`Connection ${ident} has closed`);
      const request = new BatchReader(batch).message(node.dictionary);
      const { signal } = controller;
      const answer = await this.#app.sendRequest(request, { ...options, ...(connection && { connection }), signal });
      this.#thread.post({
        kind: "callAnswered",
        call,
        batch: new BatchWriter().add(answer).take(),
        connection: factsOf(answer.connection!),
      });
    } catch (error) {
      this.#thread.post({ kind: "callFailed", call, error: packError(error) });
    }
    this.#open.delete(call);
  }

  abort(call: number): void {
    this.#open.get(call)?.abort();
  }

  abortAll(): void {
    for (const controller of this.#open.values()) controller.abort();
  }
}

export function factsOf({ ident, hostIdentity, ip, port, originHost, originRealm }: PeerConnection): ConnectionFacts {
  return { ident, hostIdentity, ip, port, localCapabilities: { originHost, originRealm } };
}
