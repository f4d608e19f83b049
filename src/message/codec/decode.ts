// A node's way in, which unlike `Message.fromBytes` neither copies nor checks the bytes.
import { BASE_CLASSES, type Message } from "../message.js";
import { defaultDictionary } from "../schema/dictionary.js";
import { classAt, messageAt } from "./from-bytes.js";

/** The message in a range of at least 20 bytes. It keeps `bytes`, which must therefore never change. */
export function decodeMessage(
  bytes: Buffer,
  start: number,
  end: number,
  dictionary = defaultDictionary,
  type = classAt(bytes, start, dictionary, BASE_CLASSES),
): Message {
  return messageAt(bytes, start, end, dictionary, type);
}
