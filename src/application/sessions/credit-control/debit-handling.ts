// RFC 8506 §8.15: a server's Direct-Debiting-Failure-Handling overrides the configured one. An event is a session of
// one request, so the value can only serve later sessions, and their application remembers it.
import * as C from "../../../constants/index.js";
import type { Message } from "../../../message/index.js";
import type { Application } from "../../application.js";
import { read } from "../reading.js";

const MAX_REALMS = 1024;

/** By realm. The empty name is for requests that name none, and have found no peer to take one from. */
const remembered = new WeakMap<Application, Map<string, number>>();

function realmOf(request: Message): string {
  return read<string>(request, C.AVP_DESTINATION_REALM)?.toLowerCase() ?? "";
}

export function rememberDebitHandling(app: Application, request: Message, answer: Message): void {
  const handling = read(answer, C.AVP_DIRECT_DEBITING_FAILURE_HANDLING);
  const isKnown =
    handling === C.E_DIRECT_DEBITING_FAILURE_HANDLING_TERMINATE_OR_BUFFER ||
    handling === C.E_DIRECT_DEBITING_FAILURE_HANDLING_CONTINUE;
  if (!isKnown) return;
  const realms = remembered.get(app) ?? new Map<string, number>();
  remembered.set(app, realms);
  for (const realm of [realmOf(request), ""]) {
    realms.delete(realm);
    realms.set(realm, handling);
  }
  if (realms.size > MAX_REALMS) realms.delete(realms.keys().next().value!);
}

export function debitHandlingFor(app: Application, request: Message): number | undefined {
  return remembered.get(app)?.get(realmOf(request));
}
