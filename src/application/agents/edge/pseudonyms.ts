// A pseudonym is the host's name, encrypted. Whoever has the key can restore it, and so no table is needed.
import { createCipheriv, createHmac, timingSafeEqual } from "node:crypto";

/** Pseudonyms outlive the process in partners' databases, so their format carries its version. */
const VERSION = "h1";
const TAG_BYTES = 9;
/** Names are padded to a multiple of this, so that a pseudonym's length says little. */
const BLOCK = 16;
const BASE32 = "abcdefghijklmnopqrstuvwxyz234567";
const LABELS = /.{1,63}/g;
/** Ends a name that is whole, and one whose domain is left out because the pseudonym shows it. */
const [WHOLE, IN_DOMAIN] = ["!", "@"];
const MAX_REMEMBERED = 10_000;
const MAX_NAME_LENGTH = 255;

function toBase32(bytes: Buffer): string {
  const bits = [...bytes].map((byte) => byte.toString(2).padStart(8, "0")).join("");
  return bits.replace(/.{1,5}/g, (group) => BASE32[parseInt(group.padEnd(5, "0"), 2)]!);
}

function fromBase32(text: string): Buffer {
  const bits = [...text].map((symbol) => BASE32.indexOf(symbol).toString(2).padStart(5, "0")).join("");
  return Buffer.from((bits.match(/.{8}/g) ?? []).map((byte) => parseInt(byte, 2)));
}

function remember(cache: Map<string, string>, key: string, value: string): string {
  if (cache.size >= MAX_REMEMBERED) cache.clear();
  // The copy keeps a slice from holding on to the whole text that it was cut from.
  if (key.length <= MAX_NAME_LENGTH) cache.set(Buffer.from(key, "latin1").toString("latin1"), value);
  return value;
}

/**
 * Deterministic authenticated encryption in the manner of SIV: an HMAC-SHA-256 of the name is both the tag and the
 * counter block for AES-256-CTR. A name always gets the same pseudonym, and nobody without the key can make one.
 */
export class Pseudonyms {
  readonly #tagKey: Buffer;
  readonly #cipherKey: Buffer;
  readonly #suffix: string;
  readonly #hidden = new Map<string, string>();
  readonly #restored = new Map<string, string>();

  constructor(key: string | Uint8Array, domain: string) {
    const derive = (purpose: string): Buffer => createHmac("sha256", key).update(`${VERSION} ${purpose}`).digest();
    this.#tagKey = derive("tag");
    this.#cipherKey = derive("cipher");
    this.#suffix = `.${domain.toLowerCase()}`;
  }

  hide(host: string): string {
    const known = this.#hidden.get(host);
    if (known !== undefined) return known;
    const text = host.endsWith(this.#suffix) ? host.slice(0, -this.#suffix.length) + IN_DOMAIN : host + WHOLE;
    const plain = Buffer.concat([Buffer.from(text, "latin1")], BLOCK * Math.ceil(text.length / BLOCK));
    const tag = this.#tagOf(plain);
    const name = VERSION + toBase32(Buffer.concat([tag, this.#crypt(tag, plain)]));
    return remember(this.#hidden, host, name.match(LABELS)!.join(".") + this.#suffix);
  }

  /** The host behind a pseudonym in any case, or undefined for any other name. */
  restore(name: string): string | undefined {
    const pseudonym = name.toLowerCase();
    if (!pseudonym.startsWith(VERSION) || !pseudonym.endsWith(this.#suffix)) return undefined;
    const known = this.#restored.get(pseudonym);
    if (known !== undefined) return known;
    const symbols = pseudonym.slice(VERSION.length, -this.#suffix.length).replaceAll(".", "");
    const bytes = /^[a-z2-7]{40,512}$/.test(symbols) ? fromBase32(symbols) : undefined;
    if (bytes === undefined) return undefined;
    const tag = bytes.subarray(0, TAG_BYTES);
    const plain = this.#crypt(tag, bytes.subarray(TAG_BYTES));
    if (!timingSafeEqual(tag, this.#tagOf(plain))) return undefined;
    const text = plain.toString("latin1").replaceAll("\0", "");
    return remember(this.#restored, pseudonym, text.slice(0, -1) + (text.endsWith(IN_DOMAIN) ? this.#suffix : ""));
  }

  #tagOf(plain: Buffer): Buffer {
    return createHmac("sha256", this.#tagKey).update(plain).digest().subarray(0, TAG_BYTES);
  }

  #crypt(tag: Buffer, bytes: Buffer): Buffer {
    return createCipheriv("aes-256-ctr", this.#cipherKey, Buffer.concat([tag], 16)).update(bytes);
  }
}
