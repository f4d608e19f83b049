// `decode` is a pipeline. The readers of input/ and capture/ find messages; `Transactions` pairs each answer with its
// request; `Selection` applies the filters; and a `Printer` writes one format. Whether a request failed, or whose it
// is, shows only in later messages, so `Selection` holds messages back and releases them in their order. What it holds
// is bounded by count and bytes, and on standard input also by time, so that a live capture keeps flowing.
export { decode, type DecodeOptions } from "./decode.js";
