// What `serve` prints while it runs.
import { AVP_SESSION_ID } from "../../constants/index.js";
import { escapeText, type Message } from "../../message/index.js";
import type { Logger, Node, PeerConnection } from "../../node/index.js";
import { formatMilliseconds, resultOf, shortName, soundValue } from "../names.js";
import type { Terminal } from "../terminal.js";

export function loggerFor(terminal: Terminal): Logger {
  const write = (level: string) => (text: string) => terminal.log(`${new Date().toISOString()} ${level}${text}`);
  return { debug() {}, info: write(""), warn: write("warning: "), error: write("error: ") };
}

export function showTraffic(node: Node, terminal: Terminal): void {
  const { style } = terminal;
  const show = (request: Message, connection: PeerConnection, outcome: string): void => {
    if (terminal.isBehind) return;
    const session = escapeText(soundValue<string>(request, AVP_SESSION_ID) ?? "");
    const parts = [
      new Date().toISOString(),
      escapeText(connection.hostIdentity),
      style.bold(shortName(request)),
      outcome,
    ];
    terminal.print([...parts, style.dim(session)].join("  ").trimEnd());
  };
  node.observe({
    answerSent(answer, request, connection, seconds) {
      const { text, isSuccess } = resultOf(answer, node.dictionary);
      show(request, connection, `${style[isSuccess ? "green" : "red"](text)}  ${formatMilliseconds(1000 * seconds)}`);
    },
    requestDiscarded: (request, connection) => show(request, connection, style.red("discarded")),
  });
}
