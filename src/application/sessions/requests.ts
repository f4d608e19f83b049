import { decodeMessage } from "../../message/codec/decode.js";
import { type CommandClass, commandOf, type Message } from "../../message/index.js";
import type { Application } from "../application.js";

/** A request of `type`, or of the application's own subclass of it, such as Gx's. */
export function newRequest<R extends Message>(app: Application, type: CommandClass<R>, values: object | undefined): R {
  const own = app.node.dictionary.findCommand(app.applicationId, commandOf(type).code!, true);
  return new (own?.prototype instanceof type ? (own as CommandClass<R>) : type)(values);
}

/** A request that keeps its End-to-End id when it is sent again, which the original would not. */
export function copyForResending<R extends Message>(app: Application, request: R, mayBeDuplicate: boolean): R {
  const bytes = request.asBytes();
  const copy = decodeMessage(bytes, 0, bytes.length, app.node.dictionary, request.constructor as CommandClass) as R;
  copy.header.hopByHopIdentifier = 0;
  if (mayBeDuplicate) copy.header.isRetransmit = true;
  return copy;
}

/** A request to send later. It has the T bit and an End-to-End id, so that every try is the same request. */
export function copyToOwe<R extends Message>(app: Application, request: R): R {
  request.header.endToEndIdentifier ||= app.node.endToEndSeq.nextSequence();
  return copyForResending(app, request, true);
}
