// An error's message may quote a peer, and is escaped. The line breaks between its stack's frames are the engine's.
import { escapeText } from "../../message/index.js";

const FRAME = /^ {4}at /;
const MOST_CAUSES = 4;

/** The stack of an error and of its causes, one frame to a line. */
export function safeStack(error: Error): string {
  const stacks = [ownStack(error)];
  for (let { cause } = error; cause instanceof Error && stacks.length <= MOST_CAUSES; { cause } = cause) {
    stacks.push(`    caused by ${ownStack(cause)}`);
  }
  return stacks.join("\n");
}

function ownStack({ stack, message }: Error): string {
  const text = typeof stack === "string" ? stack : String(message);
  // What looks like a frame within the message is not one.
  const at = text.indexOf(message);
  const messageEnd = at < 0 ? 0 : at + String(message).length;
  const [first, ...lines] = text.slice(messageEnd).split("\n");
  const rest = lines.map((line) => (FRAME.test(line) ? `\n${escapeText(line)}` : escapeText(`\n${line}`)));
  return escapeText(text.slice(0, messageEnd) + first!) + rest.join("");
}

/** The error itself, or a copy if its text needs escaping: viewers of JSON logs print a stack as it is. */
export function safeError(error: Error, depth = 0): Error {
  const message = escapeText(String(error.message));
  const { cause: given } = error;
  const cause = given instanceof Error ? (depth < MOST_CAUSES ? safeError(given, depth + 1) : undefined) : given;
  const stack = ownStack(error);
  if (message === error.message && stack === error.stack && cause === given) return error;
  const hidden = (value: unknown): PropertyDescriptor => ({ value, writable: true, configurable: true });
  return Object.create(Object.getPrototypeOf(error) as object, {
    ...Object.getOwnPropertyDescriptors(error),
    message: hidden(message),
    stack: hidden(stack),
    cause: hidden(cause),
  }) as Error;
}
