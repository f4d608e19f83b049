import { DiameterError } from "../errors.js";

const conversionErrors = new WeakSet<object>();

/**
 * What a Packer or an Unpacker throws passes `instanceof ConversionError`. It is an AvpEncodeError or
 * an AvpDecodeError as well.
 */
export class ConversionError extends DiameterError {
  constructor(message: string, options?: ErrorOptions) {
    super("ERR_DIAMETER_CONVERSION", message, options);
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    const isMarked = this === ConversionError && conversionErrors.has(value as object);
    return isMarked || Function.prototype[Symbol.hasInstance].call(this, value);
  }
}

export function conversionError(error: Error): Error {
  conversionErrors.add(error);
  return error;
}
