import { DiameterError, ProtocolError } from "../message/errors.js";
import { describe } from "../message/text.js";

/** The kinds of {@link NodeError}. */
export type NodeErrorCode =
  | "ERR_DIAMETER_CAPABILITIES"
  | "ERR_DIAMETER_INVALID_OPTION"
  | "ERR_DIAMETER_INVALID_URI"
  | "ERR_DIAMETER_MESSAGE_TOO_LARGE"
  | "ERR_DIAMETER_NODE_STATE"
  | "ERR_DIAMETER_NOT_ROUTABLE"
  | "ERR_DIAMETER_OVERLOADED"
  | "ERR_DIAMETER_PEER_UNAVAILABLE"
  | "ERR_DIAMETER_THROTTLED";

/** A node is set up wrongly, or cannot do what it was asked. */
export class NodeError extends DiameterError {
  declare readonly code: NodeErrorCode;

  constructor(code: NodeErrorCode, message: string, options?: ErrorOptions) {
    super(code, message, options);
  }
}

/** No connection can take the message. It was not sent. */
export class NotRoutable extends NodeError {
  constructor(message: string, options?: ErrorOptions) {
    super("ERR_DIAMETER_NOT_ROUTABLE", message, options);
  }
}

/** Capabilities exchange ended in a refusal, by either side. */
export class CapabilitiesError extends NodeError {
  /** Such as 3010 (unknown peer), 5010 (no common application) or 5017 (no common security). */
  readonly resultCode: number;
  /** The message without the code, for the Error-Message of a CEA. @internal */
  readonly problem: string;

  constructor(resultCode: number, message: string, options?: ErrorOptions) {
    super("ERR_DIAMETER_CAPABILITIES", `${message} (${resultCode})`, options);
    this.resultCode = resultCode;
    this.problem = message;
  }
}

/**
 * A decision to answer a request with a failure. A stage returns or throws one, and a handler can throw one. Unlike
 * that of other errors, its message goes to the peer, as Error-Message. One object can serve any number of requests.
 */
export class Refusal extends ProtocolError {
  /** If set, `resultCode` is sent as this vendor's Experimental-Result. */
  readonly vendorId: number | undefined;

  constructor(resultCode: number, message = "", options: { vendorId?: number | undefined; cause?: unknown } = {}) {
    super(resultCode, message, "cause" in options ? { cause: options.cause } : {});
    this.vendorId = options.vendorId;
  }
}

/** The kinds of {@link ApplicationError}. */
export type ApplicationErrorCode =
  | "ERR_DIAMETER_APPLICATION"
  | "ERR_DIAMETER_DISCARDED"
  | "ERR_DIAMETER_EMPTY_ANSWER"
  | "ERR_DIAMETER_NOT_READY"
  | "ERR_DIAMETER_REQUEST_TIMEOUT";

/** An application cannot do what it was asked. */
export class ApplicationError extends DiameterError {
  declare readonly code: ApplicationErrorCode;

  constructor(code: ApplicationErrorCode, message: string, options?: ErrorOptions) {
    super(code, message, options);
  }
}

/** No answer came in time. The request may have been carried out. */
export class RequestTimeout extends ApplicationError {
  constructor(message: string, options?: ErrorOptions) {
    super("ERR_DIAMETER_REQUEST_TIMEOUT", message, options);
  }
}

/** The connection ended before the answer, and no other peer took over. The request may have been carried out. */
export class EmptyAnswer extends ApplicationError {
  constructor(message: string, options?: ErrorOptions) {
    super("ERR_DIAMETER_EMPTY_ANSWER", message, options);
  }
}

export function invalidOption(message: string): NodeError {
  return new NodeError("ERR_DIAMETER_INVALID_OPTION", message);
}

/** Whatever was thrown, as an Error. */
export function asError(thrown: unknown): Error {
  return thrown instanceof Error
    ? thrown
    : new DiameterError("ERR_DIAMETER_THROWN", describe(thrown), { cause: thrown });
}
