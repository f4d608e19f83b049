// `load` runs many rounds of a scenario at once. The `Generator` decides when each request leaves, by a schedule that
// does not give way to a slow server. Each outcome goes into the `Tally`, whose memory is fixed however long the run,
// and the reports and thresholds are all made from that.
export { load, type LoadOptions } from "./load.js";
