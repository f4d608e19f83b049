import type { Node } from "../../../node/node.js";
import type { OperationsPage } from "../../operations/index.js";
import { History, SAMPLE_SECONDS } from "./history.js";
import { contentSecurityPolicy, renderPage } from "./html.js";
import { takeSnapshot } from "./snapshot.js";

/**
 * A read-only page of a node's peers, routes, rates, results, latency and overload, with charts of the last five
 * minutes. It counts from when it is made, and loads nothing from elsewhere.
 *
 * ```ts
 * await serveOperations(node, { port: 9464, pages: new StatusPage(node).pages });
 * ```
 */
export class StatusPage {
  /** For `serveOperations`: the page at `/` and `/status`, and its figures at `/status.json`. */
  readonly pages: Readonly<Record<string, () => OperationsPage>>;
  readonly #timer: NodeJS.Timeout;
  readonly #unobserve: () => void;

  constructor(node: Node) {
    const history = new History(node);
    const headers = {
      "cache-control": "no-store",
      "content-security-policy": contentSecurityPolicy(),
      "x-content-type-options": "nosniff",
    };
    const html = (): OperationsPage => ({
      contentType: "text/html; charset=utf-8",
      body: renderPage(takeSnapshot(node, history)),
      headers,
    });
    const json = (): OperationsPage => ({
      contentType: "application/json",
      body: JSON.stringify(takeSnapshot(node, history)),
      headers,
    });
    this.pages = { "/": html, "/status": html, "/status.json": json };
    this.#unobserve = node.observe(history);
    this.#timer = setInterval(() => history.sample(), 1000 * SAMPLE_SECONDS).unref();
  }

  /** Stops counting. */
  close(): void {
    clearInterval(this.#timer);
    this.#unobserve();
  }
}
