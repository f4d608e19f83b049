// The authentication functions of TS 35.206, and KASME (TS 33.401 §A.2).
import { createCipheriv, createHmac } from "node:crypto";

export interface Keys {
  readonly k: Buffer;
  readonly opc: Buffer;
}

export function xor(a: Buffer, b: Buffer): Buffer {
  return Buffer.from(a.map((byte, index) => byte ^ b[index]!));
}

function encrypt(k: Buffer, block: Buffer): Buffer {
  return createCipheriv("aes-128-ecb", k, null).setAutoPadding(false).update(block);
}

function rotate(block: Buffer, bytes: number): Buffer {
  return Buffer.concat([block.subarray(bytes), block.subarray(0, bytes)]);
}

export function opcOf(k: Buffer, op: Buffer): Buffer {
  return xor(encrypt(k, op), op);
}

/** f1 and f1*. */
export function macs({ k, opc }: Keys, rand: Buffer, sqn: Buffer, amf: Buffer): { macA: Buffer; macS: Buffer } {
  const temp = encrypt(k, xor(rand, opc));
  const input = rotate(xor(Buffer.concat([sqn, amf, sqn, amf]), opc), 8);
  const output = xor(encrypt(k, xor(temp, input)), opc);
  return { macA: output.subarray(0, 8), macS: output.subarray(8) };
}

/** f2, f3, f4, f5 and f5*. */
export function derive({ k, opc }: Keys, rand: Buffer): Record<"res" | "ck" | "ik" | "ak" | "resyncAk", Buffer> {
  const masked = xor(encrypt(k, xor(rand, opc)), opc);
  const output = (rotation: number, constant: number): Buffer => {
    const input = rotate(masked, rotation);
    input[15]! ^= constant;
    return xor(encrypt(k, input), opc);
  };
  const second = output(0, 1);
  const [ck, ik, resyncAk] = [output(4, 2), output(8, 4), output(12, 8).subarray(0, 6)];
  return { res: second.subarray(8), ak: second.subarray(0, 6), ck, ik, resyncAk };
}

export interface Vector {
  rand: Buffer;
  xres: Buffer;
  autn: Buffer;
  ck: Buffer;
  ik: Buffer;
}

export function vectorOf(keys: Keys, rand: Buffer, sequence: number, amf: Buffer): Vector {
  const sqn = Buffer.alloc(6);
  sqn.writeUIntBE(sequence, 0, 6);
  const { res, ck, ik, ak } = derive(keys, rand);
  return { rand, xres: res, autn: Buffer.concat([xor(sqn, ak), amf, macs(keys, rand, sqn, amf).macA]), ck, ik };
}

export function kasmeOf({ ck, ik, autn }: Vector, plmnId: Uint8Array): Buffer {
  const input = Buffer.concat([Buffer.of(0x10), plmnId, Buffer.of(0, 3), autn.subarray(0, 6), Buffer.of(0, 6)]);
  return createHmac("sha256", Buffer.concat([ck, ik]))
    .update(input)
    .digest();
}

/** The SIM's sequence number in a Re-Synchronization-Info, which is RAND and AUTS; undefined if it is not genuine. */
export function resynchronizedSequence(keys: Keys, info: Buffer): number | undefined {
  if (info.length !== 30) return undefined;
  const rand = info.subarray(0, 16);
  const sqn = xor(info.subarray(16, 22), derive(keys, rand).resyncAk);
  // TS 33.102 §6.3.3: the MAC of AUTS is made with an AMF of zero.
  return macs(keys, rand, sqn, Buffer.alloc(2)).macS.equals(info.subarray(22)) ? sqn.readUIntBE(0, 6) : undefined;
}
