// The forms that a call's request takes from attempt to attempt.
import { AVP_DESTINATION_REALM, AVP_ORIGIN_HOST, AVP_ORIGIN_REALM } from "../../constants/index.js";
import { decodeMessage } from "../../message/codec/decode.js";
import { encodeMessage } from "../../message/codec/encode.js";
import type { CommandClass, Dictionary, Message } from "../../message/index.js";
import { ByteWriter } from "../../message/wire/byte-writer.js";
import type { WrittenBytes } from "../connections/message-io.js";
import type { PeerConnection } from "../connections/peer-connection.js";
import type { Call } from "./call.js";
import { grammarFacts } from "./grammar-facts.js";

/** Snapshots share buffers as a connection's output does, since one buffer each would cost more than the encoding. */
let writer: ByteWriter | undefined;

/** A message's bytes as they are now, with the encoded AVP `trailer` as its last. */
export function snapshot(message: Message, trailer?: Buffer): WrittenBytes {
  writer ??= new ByteWriter();
  encodeMessage(message, writer);
  if (trailer !== undefined) writer.bytes(trailer);
  const buffer = writer.take();
  if (trailer !== undefined) buffer.writeUIntBE(buffer.length, 1, 3);
  return { buffer, start: 0, end: buffer.length };
}

/** A written message as it was before `trailer` was appended. */
export function withoutTrailer(written: WrittenBytes, trailer: Buffer): WrittenBytes {
  if (trailer.length === 0) return written;
  const buffer = Buffer.allocUnsafe(written.end - written.start - trailer.length);
  written.buffer.copy(buffer, 0, written.start, written.start + buffer.length);
  buffer.writeUIntBE(buffer.length, 1, 3);
  return { buffer, start: 0, end: buffer.length };
}

/** A message of the same class as `like`, which can be edited without changing `bytes`. */
export function copyOf({ buffer, start, end }: WrittenBytes, like: Message, dictionary: Dictionary): Message {
  return decodeMessage(buffer, start, end, dictionary, like.constructor as CommandClass);
}

/** The Route-Record that the call's request still lacks. A copy was made from bytes that have it. */
export function missingRouteRecord(call: Call): Buffer | undefined {
  return call.request === call.given ? call.cameFrom?.routeRecord : undefined;
}

/** Sets what a request of our own has left unset, and what depends on its peer. */
export function fillIn(call: Call, connection: PeerConnection): void {
  const { request } = call;
  if (!request.hasAvp(AVP_ORIGIN_HOST)) request.setValue(AVP_ORIGIN_HOST, 0, connection.originHost);
  if (!request.hasAvp(AVP_ORIGIN_REALM)) request.setValue(AVP_ORIGIN_REALM, 0, connection.originRealm);
  if (!request.hasAvp(AVP_DESTINATION_REALM) && grammarFacts(request).wantsDestinationRealm) {
    request.setValue(AVP_DESTINATION_REALM, 0, connection.peer!.realmName);
    call.hasFilledRealm = true;
  }
}

/** Takes out a Destination-Realm that was only an earlier peer's, and not the caller's wish. Returns whether it did. */
export function dropFilledRealm({ request, hasFilledRealm }: Call): boolean {
  if (!hasFilledRealm || !request.hasAvp(AVP_DESTINATION_REALM)) return false;
  request.setValue(AVP_DESTINATION_REALM, 0, undefined);
  return true;
}

/** A request lies in one buffer with hundreds of others, so a few unanswered ones would hold all recent output. */
export function keepOwnBytes(call: Call): void {
  const { original, prepared } = call;
  call.original = original && detached(original);
  call.prepared = prepared === original ? call.original : prepared && detached(prepared);
}

function detached(bytes: WrittenBytes): WrittenBytes {
  const { buffer, start, end } = bytes;
  if (buffer.buffer.byteLength === end - start) return bytes;
  const own = Buffer.allocUnsafeSlow(end - start);
  return { buffer: own, start: 0, end: buffer.copy(own, 0, start, end) };
}
