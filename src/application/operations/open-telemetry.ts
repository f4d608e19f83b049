import type * as Api from "@opentelemetry/api";
import { escapeText, type Message } from "../../message/index.js";
import type { PeerConnection } from "../../node/connections/peer-connection.js";
import { asError, invalidOption } from "../../node/errors.js";
import type { Node } from "../../node/node.js";
import { experimentalVendorOf, resultOf } from "../../node/requests/answers.js";
import { hostOf } from "../../node/requests/application-host.js";
import { UNABLE_TO_COMPLY } from "../../node/result-codes.js";
import { type Check, checkOptions } from "../../node/support/option-checks.js";
import { safeError } from "../../node/telemetry/error-text.js";
import { shortSessionId } from "../../node/telemetry/log.js";
import type { SpanIds, Tracing } from "../../node/telemetry/tracing.js";
import { importPeer } from "../optional-package.js";

/** The options of {@link traceRequests}. */
export interface TraceOptions {
  /** An OpenTelemetry `TracerProvider`. Default: the global one. */
  tracerProvider?: { getTracer(name: string): object } | undefined;
}

const CHECKS: Record<keyof TraceOptions, Check> = {
  tracerProvider: (value) =>
    typeof (value as TraceOptions["tracerProvider"])?.getTracer === "function" ? undefined : "a TracerProvider",
};

/** The results from here on are failures (RFC 6733 §7.1). */
const FIRST_FAILURE = 3000;

/**
 * Gives each application request of a node an OpenTelemetry span: a server span for one that arrives, under which its
 * handler runs, and a client span for one that is sent, with all its attempts. It needs the package
 * `@opentelemetry/api`. Resolves with a function that ends the tracing.
 */
export async function traceRequests(node: Node, options: TraceOptions = {}): Promise<() => void> {
  const { tracerProvider } = checkOptions("traceRequests", options, CHECKS);
  const api = await importPeer("@opentelemetry/api", "Tracing", () =>
    import("@opentelemetry/api").catch((error: Error) => Promise.reject(error)),
  );
  const host = hostOf(node);
  if (host.tracing !== undefined) throw invalidOption(`The requests of ${node.originHost} are traced already`);
  const spans = new Spans(api, (tracerProvider ?? api.trace).getTracer("ts-diameter") as Api.Tracer);
  const onError = (error: Error, request: Message | undefined): void => spans.threw(error, request);
  const unobserve = node.observe({
    requestReceived: (request, connection) => spans.received(request, connection),
    answerSent: (answer, request) => spans.answered(request, answer),
    requestDiscarded: (request) => spans.answered(request, undefined),
    requestSent: (request, connection) => spans.left(request, connection),
    requestFailedOver: (request, _, to) => spans.left(request, to, "failover"),
  });
  node.on("handlerError", onError);
  host.tracing = spans;
  return () => {
    if (host.tracing === spans) host.tracing = undefined;
    unobserve();
    node.off("handlerError", onError);
  };
}

class Spans implements Tracing {
  readonly #api: typeof Api;
  readonly #tracer: Api.Tracer;
  // A relay's request is in both.
  readonly #incoming = new WeakMap<Message, Api.Span>();
  readonly #outgoing = new WeakMap<Message, Api.Span>();

  constructor(api: typeof Api, tracer: Api.Tracer) {
    this.#api = api;
    this.#tracer = tracer;
  }

  received(request: Message, connection: PeerConnection): void {
    const attributes = { ...requestAttributes(request), ...peerAttributes(connection) };
    // Diameter carries no trace context, and the active one is that of whatever opened the socket.
    const options = { kind: this.#api.SpanKind.SERVER, attributes };
    this.#incoming.set(request, this.#tracer.startSpan(request.name, options, this.#api.ROOT_CONTEXT));
  }

  handling(request: Message, run: () => void): void {
    const { context, trace, ROOT_CONTEXT } = this.#api;
    const span = this.#incoming.get(request);
    context.with(span ? trace.setSpan(ROOT_CONTEXT, span) : ROOT_CONTEXT, run);
  }

  threw(error: Error, request: Message | undefined): void {
    const span = request && this.#incoming.get(request);
    if (span?.isRecording()) span.recordException(safeError(error));
  }

  /** An unknown subscriber or an empty account is no fault of the server, as a 404 is none in HTTP. */
  answered(request: Message, answer: Message | undefined): void {
    const span = this.#incoming.get(request);
    if (span === undefined) return;
    if (answer === undefined) return this.#end(span, undefined, "discarded");
    const result = resultOf(answer);
    const isFault = answer.header.isError || (result === UNABLE_TO_COMPLY && !experimentalVendorOf(answer));
    this.#end(span, answer, isFault ? `${result}` : undefined);
  }

  sending(request: Message): (answer: Message | undefined, error?: unknown) => void {
    const options = { kind: this.#api.SpanKind.CLIENT, attributes: requestAttributes(request) };
    const span = this.#tracer.startSpan(request.name, options);
    this.#outgoing.set(request, span);
    return (answer, thrown) => {
      if (answer === undefined) {
        const error = asError(thrown);
        span.recordException(safeError(error));
        return this.#end(span, undefined, error.name);
      }
      if (answer.connection) span.setAttributes(peerAttributes(answer.connection));
      const result = resultOf(answer);
      this.#end(span, answer, result === undefined || result >= FIRST_FAILURE ? `${result ?? "no result"}` : undefined);
    };
  }

  left(request: Message, connection: PeerConnection, event?: string): void {
    const span = this.#outgoing.get(request);
    if (!span?.isRecording()) return;
    span.setAttributes(peerAttributes(connection));
    if (event !== undefined) span.addEvent(event, peerAttributes(connection));
  }

  idsOf(request: Message): SpanIds | undefined {
    const ids = this.#incoming.get(request)?.spanContext();
    return ids && { traceId: ids.traceId, spanId: ids.spanId, traceFlags: ids.traceFlags };
  }

  under<T>(parent: SpanIds, run: () => T): T {
    const { context, trace, ROOT_CONTEXT } = this.#api;
    return context.with(trace.setSpanContext(ROOT_CONTEXT, parent), run);
  }

  #end(span: Api.Span, answer: Message | undefined, errorType: string | undefined): void {
    if (answer !== undefined) span.setAttributes(resultAttributes(answer));
    if (errorType !== undefined) {
      span.setAttribute("error.type", errorType).setStatus({ code: this.#api.SpanStatusCode.ERROR });
    }
    span.end();
  }
}

function requestAttributes(request: Message): Api.Attributes {
  return {
    "rpc.system": "diameter",
    "rpc.method": request.name,
    "diameter.application_id": request.header.applicationId,
    "diameter.command_code": request.code,
    "diameter.session_id": shortSessionId(request),
  };
}

function peerAttributes({ hostIdentity, ip, port }: PeerConnection): Api.Attributes {
  return { "diameter.peer": escapeText(hostIdentity), "network.peer.address": ip, "network.peer.port": port };
}

function resultAttributes(answer: Message): Api.Attributes {
  const vendorId = experimentalVendorOf(answer);
  if (vendorId === undefined) return { "diameter.result_code": resultOf(answer) };
  return { "diameter.experimental_result_code": resultOf(answer), "diameter.result_vendor_id": vendorId };
}
