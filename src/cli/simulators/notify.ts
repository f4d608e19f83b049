import type { Application } from "../../application/index.js";
import { escapeText, type Message } from "../../message/index.js";
import { causeOf } from "../errors.js";

/** Sends a server's own request after the answer that is being made. No request waits for its outcome, so a failure is logged. */
export function notify(app: Application, request: Message): void {
  const warn = (outcome: string): void => app.node.logger?.warn(escapeText(`Our ${request.name} request ${outcome}`));
  setImmediate(() => {
    app.sendRequest(request).then(
      ({ result = 0 }) => (result < 2000 || result >= 3000) && warn(`was answered with ${result}`),
      (error: unknown) => warn(`failed: ${causeOf(error)}`),
    );
  });
}
