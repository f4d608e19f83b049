// The files that `send` and `load` write beside their output. Each is opened before the first connection, so that a
// wrong path costs no run, and written whatever the outcome, since CI needs its report most when the peer is down.
export { type OutputOptions, Outputs } from "./outputs.js";
export { JUnitReport } from "./junit.js";
