import { AvpDecodeError, type Dictionary, Message, MessageDecodeError } from "../../message/index.js";
import { declaredLength } from "../capture/candidate.js";
import type { ChunkReader, MessageSink } from "../capture/types.js";
import { type DictionaryOptions, dictionaryWith } from "../dictionaries.js";
import { CommandError } from "../errors.js";
import { EXIT, type ExitCode } from "../exit.js";
import { readerFor } from "../input/formats.js";
import { openSource, unpacked } from "../input/source.js";
import type { Terminal } from "../terminal.js";
import { describeFault } from "../tree.js";
import type { FilterOptions } from "./filter.js";
import { FlowPrinter } from "./flow.js";
import type { Parties } from "./parties.js";
import { type DecodedMessage, linePrinter, type Printer, treePrinter } from "./printers.js";
import { Selection } from "./selection.js";
import { StatsPrinter } from "./stats.js";
import { type NumberedMessage, Transactions } from "./transactions.js";
import { withWaits } from "./waits.js";

export interface DecodeOptions extends FilterOptions, DictionaryOptions {
  format: "tree" | "json" | "hex" | "flow" | "mermaid" | "html" | "yaml";
  stats?: boolean;
  validate?: boolean;
}

/** How many held messages are printed before the reader must have taken them. */
const PRINTED_AT_ONCE = 256;

export async function decode(files: string[], options: DecodeOptions, terminal: Terminal): Promise<ExitCode> {
  const dictionary = await dictionaryWith(options, terminal);
  const transactions = new Transactions(dictionary);
  const printer = await printerFor(options, terminal, dictionary, transactions.parties);
  const counts = { found: 0, shown: 0, faulty: 0 };
  const subscribers = options.subscriber && new (await import("./subscribers.js")).Subscribers(options.subscriber);
  const selection = new Selection(options, dictionary, transactions, printer, subscribers, (found) => {
    const decoded = examine(found, options.validate === true);
    counts.shown++;
    if (decoded.faults.length > 0) counts.faulty++;
    return decoded;
  });
  const sink: MessageSink = {
    warn: (text) => terminal.warn(text),
    message({ bytes, sighting }) {
      const message = Message.fromBytes(bytes, { lenient: true, dictionary });
      selection.add({ number: ++counts.found, message, bytes, sighting });
    },
  };

  try {
    for (const path of files.length > 0 ? files : ["-"]) await read(path, sink, selection, printer, terminal);
  } finally {
    await drain(selection.end(), terminal);
    printer.flush?.();
    if (counts.shown > 0) printer.end?.();
  }

  if (terminal.isClosed) return EXIT.ok;
  if (counts.found === 0) throw new CommandError("found no Diameter message", EXIT.negative);
  if (counts.shown === 0) throw new CommandError(`none of the ${counts.found} messages matches`, EXIT.negative);
  if (!options.validate) return EXIT.ok;
  terminal.note(`${counts.shown} checked, ${counts.faulty} at fault`);
  return counts.faulty > 0 ? EXIT.negative : EXIT.ok;
}

async function printerFor(
  options: DecodeOptions,
  terminal: Terminal,
  dictionary: Dictionary,
  parties: Parties,
): Promise<Printer> {
  const { format } = options;
  if (options.stats) {
    if (format === "tree" || format === "json") return new StatsPrinter(terminal, parties, format === "json");
    throw new CommandError(`--stats prints a table, or JSON with --format json; it has no ${format} format`);
  }
  if (format === "tree") return treePrinter(terminal, dictionary);
  if (format === "json" || format === "hex") return linePrinter(terminal, format);
  if (format === "html") return new (await import("./html/index.js")).PagePrinter(terminal, dictionary, parties);
  if (format === "yaml") return new (await import("./scenario.js")).ScenarioPrinter(terminal, dictionary);
  return new FlowPrinter(terminal, dictionary, parties, format);
}

function examine({ number, message, bytes, sighting }: NumberedMessage, checksGrammar: boolean): DecodedMessage {
  const length = declaredLength(bytes);
  const isCut = bytes.length < length;
  // Whatever else a cut message lacks follows from the cut.
  const faults = isCut ? [`only ${bytes.length} of its ${length} bytes are there`] : faultsOf(message, checksGrammar);
  return { number, message, bytes, sighting, isCut, faults };
}

/** Malformed bytes are always faults. Departures from the grammar are so only on request. */
function faultsOf(message: Message, checksGrammar: boolean): string[] {
  if (checksGrammar) return message.validate().map(describeFault);
  return message
    .validate({ grammar: false, strictMbit: false })
    .filter((error) => error instanceof AvpDecodeError || error instanceof MessageDecodeError)
    .map(describeFault);
}

async function read(
  path: string,
  sink: MessageSink,
  selection: Selection,
  printer: Printer,
  terminal: Terminal,
): Promise<void> {
  const source = openSource(path, terminal.stdin);
  const chunks = unpacked(source, (text) => sink.warn(text));
  const isLive = path === "-";
  if (isLive && terminal.stdin.isTTY) terminal.note("Paste hex, then press Enter and Ctrl-D.");
  // Ctrl-C ends a live capture, and what was gathered or held back is still to be printed.
  const signal = isLive ? terminal.stopSignal() : undefined;
  let reader: ChunkReader | undefined;
  for await (const next of signal ? withWaits(chunks, signal, () => terminal.stdin.destroy()) : chunks) {
    if (typeof next !== "number") {
      reader ??= readerFor(next, source.name, sink);
      reader.push(next);
      await drain(selection.release(), terminal);
    } else if (!printer.end) {
      await drain(selection.waited(next), terminal);
      printer.flush?.();
    }
    if (terminal.isClosed) return;
  }
  reader?.end();
}

/** Reading and printing no faster than the output is taken keeps memory constant. */
async function drain(printing: Generator<void>, terminal: Terminal): Promise<void> {
  for (let count = 1; !printing.next().done; count++) if (count % PRINTED_AT_ONCE === 0) await terminal.flush();
  await terminal.flush();
}
