import type { MessageHeader } from "../../message/index.js";
import type { SequenceGenerator } from "./generators.js";

/** A constructor that returns its argument lets a subclass put a private field on that object. */
class Adopt {
  constructor(target: object) {
    return target;
  }
}

/** The End-to-End id with which a header was last sent. Like a WeakMap it cannot be seen, and it costs far less. */
class LastSent extends Adopt {
  #endToEnd = 0;

  static read(header: MessageHeader): number | undefined {
    return #endToEnd in header ? header.#endToEnd : undefined;
  }

  static write(header: MessageHeader): void {
    (#endToEnd in header ? header : new LastSent(header)).#endToEnd = header.endToEndIdentifier;
  }
}

/**
 * Gives a request of our own its End-to-End id. One that the user set is kept. A request that is sent again gets a
 * new one, or the server would take it for a duplicate, unless its T bit says that it is one.
 */
export function assignEndToEnd(header: MessageHeader, sequence: SequenceGenerator): void {
  const last = LastSent.read(header);
  if (last !== undefined) header.hopByHopIdentifier = 0;
  if (header.endToEndIdentifier === 0 || (header.endToEndIdentifier === last && !header.isRetransmit)) {
    header.endToEndIdentifier = sequence.nextSequence();
  }
  LastSent.write(header);
}
