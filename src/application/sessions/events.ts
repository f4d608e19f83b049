import type { EventEmitter } from "node:events";
import type { Message } from "../../message/index.js";
import { hostOf } from "../../node/requests/application-host.js";
import type { Application } from "../application.js";

/** Makes known an error that has no caller to go to, as the node's `handlerError` event. */
export function reportError(app: Application, error: unknown, request?: Message): void {
  hostOf(app.node).report(error, request);
}

export function warn(app: Application, text: string): void {
  hostOf(app.node).log?.warn(text);
}

/** Emits an event. A listener that throws or rejects disturbs nothing, and the node reports it. */
export function emitSafely(app: Application, emitter: object, event: string, details: unknown[]): void {
  for (const listener of (emitter as EventEmitter).rawListeners(event) as ((...details: unknown[]) => unknown)[]) {
    new Promise((resolve) => resolve(listener.apply(emitter, details))).catch((error: unknown) =>
      reportError(app, error),
    );
  }
}
