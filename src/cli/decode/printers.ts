import { DiameterError, type Dictionary } from "../../message/index.js";
import { formatEndpoint, type Sighting } from "../capture/types.js";
import type { Terminal } from "../terminal.js";
import { formatJson, formatTree } from "../tree.js";
import type { NumberedMessage, Transaction } from "./transactions.js";

export interface DecodedMessage extends NumberedMessage {
  /** Whether it has fewer bytes than its header declares. */
  isCut: boolean;
  /** Escaped. */
  faults: string[];
}

/** One of `decode`'s formats. */
export interface Printer {
  /**
   * How long a request is held back for its answer: until it is answered or given up, or only "briefly", so that a
   * live capture shows it at once. Without this, it is not held back.
   */
  readonly waits?: "briefly" | "fully";
  print(decoded: DecodedMessage, transaction: Transaction): void;
  /** A request has been given up. */
  unanswered?(transaction: Transaction): void;
  /** Prints what it has held back. */
  flush?(): void;
  /** Prints what it can tell only when the input has ended. */
  end?(): void;
}

export function describeSighting({ frame, time, source, destination, transport }: Sighting): string {
  // A damaged capture's time may be beyond what a Date can hold.
  const second = time === undefined || time < 0 ? null : new Date(Math.floor(time / 1000)).toJSON()?.slice(0, -5);
  const moment = second && `${second}.${String((time ?? 0) % 1e6).padStart(6, "0")}Z`;
  const route = `${formatEndpoint(source)} → ${formatEndpoint(destination)} ${transport.toUpperCase()}`;
  return [`frame ${frame}`, moment, route].filter(Boolean).join(", ");
}

export function treePrinter(terminal: Terminal, dictionary: Dictionary): Printer {
  const { style } = terminal;
  return {
    print({ number, message, bytes, sighting, faults }) {
      terminal.print(style.dim(`#${number}${sighting ? ` ${describeSighting(sighting)}` : ""}`));
      terminal.print(formatTree(message, bytes, dictionary, style));
      for (const fault of faults) terminal.print(style.red(`  fault: ${fault}`));
      terminal.print();
    },
  };
}

/** For programs: each line is one whole message, and faults go to standard error. */
export function linePrinter(terminal: Terminal, format: "json" | "hex"): Printer {
  return {
    print({ number, message, bytes, sighting, isCut, faults }) {
      const place = `message ${number}${sighting ? ` (frame ${sighting.frame})` : ""}`;
      if (isCut) return terminal.warn(`${place} is left out: ${faults.join()}`);
      for (const fault of faults) terminal.warn(`${place}: ${fault}`);
      try {
        terminal.print(format === "hex" ? bytes.toString("hex") : formatJson(message));
      } catch (error) {
        if (!(error instanceof DiameterError)) throw error;
        terminal.warn(`${place} is left out: ${error.message}`);
      }
    },
  };
}
