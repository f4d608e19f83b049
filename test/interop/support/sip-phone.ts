import { randomUUID } from "node:crypto";
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { onTestFinished } from "vitest";

export const DOMAIN = "ims.example.org";

const header = (message: string, name: string) => new RegExp(`^${name}: .*(?=\\r$)`, "im").exec(message)?.[0] ?? "";
const headers = (message: string, name: string) => message.match(new RegExp(`^${name}: .*(?=\\r$)`, "gim")) ?? [];

/** Just enough of a SIP phone, over UDP on loopback, to have a proxy register it and set up and end a call. */
export class SipPhone {
  readonly #socket = createSocket("udp4");
  readonly #unread: string[] = [];

  private constructor(
    readonly user: string,
    readonly proxyPort: number,
  ) {
    this.#socket.on("message", (datagram) => this.#unread.push(datagram.toString()));
    onTestFinished(() => void this.#socket.close());
  }

  static async start(user: string, proxyPort: number) {
    const phone = new SipPhone(user, proxyPort);
    await once(phone.#socket.bind(0, "127.0.0.1"), "listening");
    return phone;
  }

  get identity() {
    return `sip:${this.user}@${DOMAIN}`;
  }

  get contact() {
    return `sip:${this.user}@127.0.0.1:${this.#socket.address().port}`;
  }

  /** Sends a request that starts a transaction, and resolves with its final response. */
  async ask(method: string, uri: string, to: string, more: string[] = [], body = "") {
    const callId = `Call-ID: ${randomUUID()}`;
    const from = [`From: <${this.identity}>;tag=${randomUUID()}`, `P-Asserted-Identity: <${this.identity}>`];
    this.#request(method, uri, 1, [...from, `To: <${to}>`, callId, ...more], body);
    return this.next(new RegExp(`^SIP/2.0 [2-6][^]*${callId}`));
  }

  /** Calls another phone through the proxy. Resolves, once the call is up, with a function that hangs up. */
  async call(callee: SipPhone) {
    const answered = this.ask("INVITE", callee.contact, callee.identity, [], this.#offer(40_000));
    const invite = await Promise.race([callee.next(/^INVITE/), answered]);
    if (!invite.startsWith("INVITE")) throw new Error(`The call was refused:\n${invite}`);
    callee.accept(invite, callee.#offer(40_002));
    const ok = await answered;
    const routes = headers(ok, "Record-Route").map((line) => line.replace(/^Record-/i, ""));
    const dialog = [...["From", "To", "Call-ID"].map((name) => header(ok, name)), ...routes];
    this.#request("ACK", callee.contact, 1, dialog);
    await callee.next(/^ACK/);
    return async () => {
      this.#request("BYE", callee.contact, 2, dialog);
      callee.accept(await callee.next(/^BYE/));
      await this.next(/^SIP\/2.0 200[^]*CSeq: 2 BYE/);
    };
  }

  /** Answers a request with 200. */
  accept(request: string, body = "") {
    const to = header(request, "To");
    const copied = ["Via", "Record-Route", "From", "Call-ID", "CSeq"].flatMap((name) => headers(request, name));
    this.#send(["SIP/2.0 200 OK", ...copied, to.includes("tag=") ? to : `${to};tag=${this.user}`], body);
  }

  /** The first unread message that matches, past or future. */
  async next(pattern: RegExp): Promise<string> {
    for (;;) {
      const index = this.#unread.findIndex((message) => pattern.test(message));
      if (index >= 0) return this.#unread.splice(index, 1)[0];
      await once(this.#socket, "message");
    }
  }

  #request(method: string, uri: string, sequence: number, lines: string[], body = "") {
    const via = `Via: SIP/2.0/UDP 127.0.0.1:${this.#socket.address().port};branch=z9hG4bK${randomUUID()}`;
    this.#send([`${method} ${uri} SIP/2.0`, via, "Max-Forwards: 70", `CSeq: ${sequence} ${method}`, ...lines], body);
  }

  #send(lines: string[], body: string) {
    const content = [...(body ? ["Content-Type: application/sdp"] : []), `Content-Length: ${body.length}`];
    const message = [...lines, `Contact: <${this.contact}>`, ...content, "", body].join("\r\n");
    this.#socket.send(message, this.proxyPort, "127.0.0.1");
  }

  #offer(port: number) {
    const session = ["v=0", `o=${this.user} 1 1 IN IP4 127.0.0.1`, "s=-", "c=IN IP4 127.0.0.1", "t=0 0"];
    return [...session, `m=audio ${port} RTP/AVP 0`, "b=AS:64", "a=rtpmap:0 PCMU/8000", "a=sendrecv", ""].join("\r\n");
  }
}
