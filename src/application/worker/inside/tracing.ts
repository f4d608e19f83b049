// Puts a worker's handler under the span that the main thread has made for its request.
import { createRequire } from "node:module";
import type * as Api from "@opentelemetry/api";
import type { Message } from "../../../message/index.js";
import type { SpanIds, Tracing } from "../../../node/telemetry/tracing.js";

export class WorkerTracing implements Tracing {
  // The main thread has found the package. It is required, since requests cannot wait for an import.
  readonly #api = createRequire(import.meta.url)("@opentelemetry/api") as typeof Api;
  readonly parents = new WeakMap<Message, SpanIds>();

  handling(request: Message, run: () => void): void {
    const { context, trace, ROOT_CONTEXT } = this.#api;
    const parent = this.parents.get(request);
    context.with(parent ? trace.setSpanContext(ROOT_CONTEXT, parent) : ROOT_CONTEXT, run);
  }

  get active(): SpanIds | undefined {
    const ids = this.#api.trace.getSpanContext(this.#api.context.active());
    return ids && { traceId: ids.traceId, spanId: ids.spanId, traceFlags: ids.traceFlags };
  }
}
