import { setTimeout as sleep } from "node:timers/promises";
import { context, SpanKind, SpanStatusCode } from "@opentelemetry/api";
import { AsyncLocalStorageContextManager } from "@opentelemetry/context-async-hooks";
import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from "@opentelemetry/sdk-trace-base";
import { CreditControlRequest, traceRequests } from "ts-diameter";
import { beforeAll, expect, test } from "vitest";
import { ccr, connectClient, holdingHandler, startServer } from "../../support/nodes.js";
import { fixture, PATIENCE, startPair } from "../worker/support.js";

beforeAll(() => {
  context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
  return () => context.disable();
});

function recorder() {
  const exporter = new InMemorySpanExporter();
  const tracerProvider = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });
  const spans = (kind) => exporter.getFinishedSpans().filter((span) => span.kind === kind);
  return { tracerProvider, tracer: tracerProvider.getTracer("test"), spans };
}

const idOf = (span) => span.spanContext().spanId;
const parentOf = (span) => span.parentSpanContext?.spanId;

test("a handler's spans are children of its own request's, even after a wait for a slot", async () => {
  const { tracerProvider, tracer, spans } = recorder();
  const server = await startServer({ app: { maxThreads: 1 } });
  server.app.handle(CreditControlRequest, async ({ sessionId }) => {
    await sleep(1);
    tracer.startSpan(sessionId).end();
    return { resultCode: 4012 };
  });
  const client = await connectClient(server);
  const stops = await Promise.all([server, client].map(({ node }) => traceRequests(node, { tracerProvider })));
  const job = await tracer.startActiveSpan("job", async (span) => {
    await Promise.all(["a", "b"].map((sessionId) => client.app.sendRequest(ccr({ sessionId }))));
    return span;
  });

  expect(spans(SpanKind.INTERNAL).map((span) => [span.name, parentOf(span)])).toEqual(
    spans(SpanKind.SERVER).map((span) => [span.attributes["diameter.session_id"], idOf(span)]),
  );
  expect(spans(SpanKind.SERVER).map(parentOf)).toEqual([undefined, undefined]);
  expect(spans(SpanKind.CLIENT).map(parentOf)).toEqual([idOf(job), idOf(job)]);
  const common = { "rpc.system": "diameter", "diameter.application_id": 4, "diameter.result_code": 4012 };
  expect([spans(SpanKind.SERVER)[0], spans(SpanKind.CLIENT)[0]]).toMatchObject([
    {
      name: "Credit-Control",
      attributes: { ...common, "diameter.peer": "gw.example.org" },
      status: { code: SpanStatusCode.UNSET },
    },
    {
      name: "Credit-Control",
      attributes: { ...common, "diameter.peer": "ocs.example.org" },
      status: { code: SpanStatusCode.ERROR },
    },
  ]);

  await expect(traceRequests(server.node)).rejects.toThrow(/traced already/);
  for (const stop of stops) stop();
  await client.app.sendRequest(ccr());
  expect([spans(SpanKind.SERVER).length, spans(SpanKind.CLIENT).length]).toEqual([2, 2]);
});

test("spans tell of a throw, a refusal and an Experimental-Result", async () => {
  const { tracerProvider, spans } = recorder();
  const server = await startServer();
  server.app.handle(CreditControlRequest, ({ userName }) => {
    if (userName) throw new Error("down");
    return { experimentalResult: { vendorId: 10415, experimentalResultCode: 5012 } };
  });
  const { app } = await connectClient(server);
  await traceRequests(server.node, { tracerProvider });
  for (const values of [{ userName: "x" }, { header: { applicationId: 4, commandCode: 9999 } }, {}])
    await app.sendRequest(ccr(values));
  const [thrown, refused, experimental] = spans(SpanKind.SERVER);
  expect(thrown.events).toMatchObject([{ attributes: { "exception.message": "down" } }]);
  expect([thrown, refused, experimental].map(({ attributes }) => attributes["error.type"])).toEqual([
    "5012",
    "3001",
    undefined,
  ]);
  expect(experimental.attributes).toMatchObject({
    "diameter.experimental_result_code": 5012,
    "diameter.result_vendor_id": 10415,
  });
});

test("a request that is sent has one span, through a failover and to any end", async () => {
  const { tracerProvider, spans } = recorder();
  const { held, handler } = holdingHandler();
  const servers = [await startServer({ name: "a", handler }), await startServer({ name: "b", handler })];
  const { node, app } = await connectClient(servers);
  await traceRequests(node, { tracerProvider });
  const answer = app.sendRequest(ccr());
  await held.next();
  await servers[0].node.stop({ force: true });
  (await held.next()).release();
  await answer;
  await app.sendRequest(ccr(), { timeout: 0.01 }).catch(() => {});
  await app.sendRequest(ccr(), { filter: () => false }).catch(() => {});
  expect(
    spans(SpanKind.CLIENT).map(({ attributes, events }) => [
      attributes["diameter.peer"],
      attributes["error.type"],
      events[0].name,
    ]),
  ).toEqual([
    ["b.example.org", undefined, "failover"],
    ["b.example.org", "RequestTimeout", "exception"],
    [undefined, "NotRoutable", "exception"],
  ]);
});

test(
  "a worker's handler runs under its request's span, and so do the requests that it sends",
  { timeout: 1000 * PATIENCE },
  async () => {
    const { tracerProvider, spans } = recorder();
    const { node, ask, client } = await startPair({ handlerModule: fixture("traced.mjs") });
    client.app.requestHandler = (app, rar) => app.generateAnswer(rar, {});
    await traceRequests(node, { tracerProvider });
    const { userName: seenInWorker } = await ask("any");
    const served = idOf(spans(SpanKind.SERVER)[0]);
    expect([seenInWorker, parentOf(spans(SpanKind.CLIENT)[0])]).toEqual([served, served]);
  },
);
