// Errors between threads. A structured clone would lose the class and the code, and throws for some causes.
import { Avp, DiameterError, ProtocolError } from "../../message/index.js";
import {
  ApplicationError,
  asError,
  EmptyAnswer,
  NodeError,
  NotRoutable,
  Refusal,
  RequestTimeout,
} from "../../node/errors.js";

export interface PackedError {
  name: string;
  message: string;
  stack: string | undefined;
  code: string | undefined;
  resultCode?: number;
  failedAvp?: Uint8Array | undefined;
  /** Only a Refusal has it. */
  refusal?: { vendorId: number | undefined };
}

const CLASSES = [ApplicationError, DiameterError, EmptyAnswer, NodeError, NotRoutable, RequestTimeout];

export function packError(thrown: unknown): PackedError {
  const error: Error & { code?: unknown } = asError(thrown);
  const packed = {
    name: String(error.name),
    message: String(error.message),
    stack: typeof error.stack === "string" ? error.stack : undefined,
    code: typeof error.code === "string" ? error.code : undefined,
  };
  if (!(error instanceof ProtocolError)) return packed;
  if (error instanceof Refusal)
    return { ...packed, resultCode: error.resultCode, refusal: { vendorId: error.vendorId } };
  try {
    const failedAvp = error.failedAvp && new Uint8Array(error.failedAvp.asBytes());
    return { ...packed, resultCode: error.resultCode, failedAvp };
  } catch {
    // As on the main thread, the Result-Code goes out without a Failed-AVP that cannot be encoded.
    return { ...packed, resultCode: error.resultCode };
  }
}

export function unpackError({ name, message, stack, code, resultCode, failedAvp, refusal }: PackedError): Error {
  if (refusal !== undefined) return Object.assign(new Refusal(resultCode!, message, refusal), { stack });
  const error =
    resultCode === undefined
      ? Reflect.construct<[string], Error>(Error, [message], CLASSES.find((type) => type.name === name) ?? Error)
      : new ProtocolError(resultCode, message, { failedAvp: failedAvp && Avp.fromBytes(failedAvp) });
  Object.defineProperty(error, "name", { value: name, configurable: true, writable: true });
  return Object.assign(error, { stack }, code !== undefined && { code });
}

export function workerError(message: string, cause?: unknown): ApplicationError {
  return new ApplicationError("ERR_DIAMETER_APPLICATION", message, cause === undefined ? undefined : { cause });
}
