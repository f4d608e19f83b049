import { once } from "node:events";
import type { IncomingMessage, ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { DiameterError, escapeText } from "../../message/index.js";
import { type Check, checkOptions, checkValue, is } from "../../node/support/option-checks.js";
import { asError } from "../../node/errors.js";
import type { Node } from "../../node/node.js";
import { hostOf } from "../../node/requests/application-host.js";
import { collectMetrics, type Metrics, type MetricsOptions } from "./metrics.js";
import { checkReadiness, READINESS_CHECKS, type ReadinessOptions } from "./readiness.js";

/** The options of {@link serveOperations}. */
export interface OperationsOptions extends ReadinessOptions {
  /** 0 takes a free one. */
  port: number;
  /** Default 127.0.0.1. There is no authentication, so open it only to a network that you trust. */
  address?: string | undefined;
  /** `false` leaves `/metrics` out, and so needs no prom-client. */
  metrics?: MetricsOptions | boolean | undefined;
  /** Further read-only pages, by path, such as `/status`. Each is made anew for every GET. */
  pages?: Readonly<Record<string, () => OperationsPage>> | undefined;
}

/** A page of {@link serveOperations}. */
export interface OperationsPage {
  contentType: string;
  body: string;
  /** Further HTTP headers, such as Content-Security-Policy. */
  headers?: Readonly<Record<string, string>> | undefined;
}

/** What {@link serveOperations} has started. */
export interface OperationsServer extends AsyncDisposable {
  readonly address: string;
  readonly port: number;
  close(): Promise<void>;
}

const CHECKS: Record<keyof OperationsOptions, Check> = {
  ...READINESS_CHECKS,
  port: is.port,
  address: is.address,
  metrics: (value) => (typeof value === "boolean" ? undefined : is.object(value)),
  pages: (value) =>
    !is.object(value) && Object.entries(value as object).every(([path, page]) => path[0] === "/" && !is.function(page))
      ? undefined
      : 'an object of functions, by paths that begin with "/"',
};

const MAX_CONNECTIONS = 256;
const REQUEST_TIMEOUT_MS = 10_000;

type Page = [status: number, text: string, contentType?: string, headers?: OperationsPage["headers"]];

/** Serves `/metrics`, `/ready` (200, or 503 with the causes) and `/live` over HTTP, until it is closed. */
export async function serveOperations(node: Node, options: OperationsOptions): Promise<OperationsServer> {
  const given = checkOptions("serveOperations", options, CHECKS);
  const { port, address = "127.0.0.1", metrics: wanted = true, applications, pages } = given;
  checkValue("port", port, is.port);
  const { createServer } = await import("node:http");
  const metrics = wanted ? await collectMetrics(node, wanted === true ? {} : wanted) : undefined;
  const server = createServer({ requestTimeout: REQUEST_TIMEOUT_MS }, (request, response) => {
    pageFor(request, node, metrics, { applications, pages })
      .then((page) => send(response, page))
      .catch((error: unknown) => {
        hostOf(node).report(error);
        send(response, [500, "Internal error\n"]);
      });
  });
  server.maxConnections = MAX_CONNECTIONS;
  try {
    await once(server.listen(port, address), "listening");
  } catch (cause) {
    metrics?.stop();
    const problem = `Cannot serve operations on ${address} port ${port}: ${asError(cause).message}`;
    throw new DiameterError("ERR_DIAMETER_OPERATIONS", problem, { cause });
  }
  server.on("error", (error) => hostOf(node).report(error));
  const close = async (): Promise<void> => {
    metrics?.stop();
    const closed = new Promise((resolve) => server.close(resolve));
    server.closeAllConnections();
    await closed;
  };
  return { address, port: (server.address() as AddressInfo).port, close, [Symbol.asyncDispose]: close };
}

async function pageFor(
  { method, url = "" }: IncomingMessage,
  node: Node,
  metrics: Metrics | undefined,
  { pages = {}, ...options }: Pick<OperationsOptions, "applications" | "pages">,
): Promise<Page> {
  if (method !== "GET" && method !== "HEAD") return [405, "Only GET and HEAD are served\n"];
  const path = url.split("?", 1)[0]!;
  if (path === "/live") return [200, "live\n"];
  if (path === "/metrics" && metrics) return [200, await metrics.text(), metrics.contentType];
  if (path !== "/ready" && Object.hasOwn(pages, path)) {
    const { body, contentType, headers } = pages[path]!();
    return [200, body, contentType, headers];
  }
  if (path !== "/ready") {
    const others = [...Object.keys(pages), "/ready", "/live"].join(", ");
    return [404, `Try ${others}${metrics ? " or /metrics" : ""}\n`];
  }
  const { isReady, problems } = await checkReadiness(node, options);
  return isReady ? [200, "ready\n"] : [503, problems.map((problem) => `${escapeText(problem)}\n`).join("")];
}

function send(response: ServerResponse, [status, text, contentType = "text/plain; charset=utf-8", more]: Page): void {
  const headers = { ...more, "content-type": contentType, ...(status === 405 && { allow: "GET, HEAD" }) };
  response.writeHead(status, headers).end(text);
}
