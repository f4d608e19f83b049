// Where a tracer joins the request path. The node knows no tracing library: operations/open-telemetry.ts implements this.
import type { Message } from "../../message/index.js";

/** What identifies a span to another thread. */
export interface SpanIds {
  readonly traceId: string;
  readonly spanId: string;
  readonly traceFlags: number;
}

/** Makes a span the parent of those that `run` starts, now or after an await. */
export interface Tracing {
  /** Runs a handler under the span of its request. */
  handling(request: Message, run: () => void): void;
  /** Starts the span of a request that is about to be sent. Returns what ends it. */
  sending?(request: Message): (answer: Message | undefined, error?: unknown) => void;
  /** The span of a received request, for the worker that will handle it. */
  idsOf?(request: Message): SpanIds | undefined;
  /** Runs what a worker has asked for under that worker's span. */
  under?<T>(parent: SpanIds, run: () => T): T;
}
