// What it means when a request ends without its server's own answer.
import * as C from "../../constants/index.js";
import { DiameterError, type Message } from "../../message/index.js";
import { resultOf } from "../../node/requests/answers.js";
import { EmptyAnswer, NotRoutable, RequestTimeout } from "../../node/errors.js";

/** How one attempt ended: with an answer, or with a "failure to send" (RFC 8506 §7). */
export type Delivery<A extends Message = Message> =
  { readonly answer: A; readonly error?: undefined } | { readonly answer?: undefined; readonly error: Error };

const TEMPORARY_ERRORS: readonly (number | undefined)[] = [
  C.E_RESULT_CODE_DIAMETER_UNABLE_TO_DELIVER,
  C.E_RESULT_CODE_DIAMETER_TOO_BUSY,
  C.E_RESULT_CODE_DIAMETER_LOOP_DETECTED,
];

/** The errors with which the node keeps a request from leaving, for now. */
const HELD_BACK: readonly string[] = ["ERR_DIAMETER_OVERLOADED", "ERR_DIAMETER_THROTTLED"];

/** Rejects only with what is the caller's fault, such as a value that cannot be encoded, or its abort. */
export async function delivery<A extends Message>(answer: Promise<A>): Promise<Delivery<A>> {
  try {
    return { answer: await answer };
  } catch (error) {
    const isHeldBack = error instanceof DiameterError && HELD_BACK.includes(error.code);
    if (isHeldBack || error instanceof NotRoutable || wasSent(error)) return { error };
    throw error;
  }
}

function wasSent(error: unknown): error is RequestTimeout | EmptyAnswer {
  return error instanceof RequestTimeout || error instanceof EmptyAnswer;
}

/** Whether another server, or a later try, might do better. */
export function isUndelivered({ answer }: Delivery): boolean {
  return answer === undefined || TEMPORARY_ERRORS.includes(resultOf(answer));
}

/** Whether a repeat needs the T bit. An agent also answers 3002 when its server has died with the request. */
export function mayHaveArrived({ answer, error }: Delivery): boolean {
  return answer ? resultOf(answer) === C.E_RESULT_CODE_DIAMETER_UNABLE_TO_DELIVER : wasSent(error);
}
