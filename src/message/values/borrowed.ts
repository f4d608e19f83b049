import type { ByteWriter } from "../wire/byte-writer.js";
import type { Source } from "../wire/received-bytes.js";

/** In a cell, the text of another message's AVP. An answer mostly just repeats its request's Session-Id. */
export class Borrowed {
  constructor(
    readonly source: Source,
    readonly at: number,
  ) {}

  get text(): string {
    return this.source.bytes.toString(undefined, this.source.payloadStart(this.at), this.source.payloadEnd(this.at));
  }

  write(writer: ByteWriter): void {
    writer.copy(this.source, this.source.payloadStart(this.at), this.source.payloadEnd(this.at));
  }
}
