// Giving a repeated request its first answer, so that nothing is charged twice (RFC 6733 §3, §5.5.4).
//
// `duplicate-detector.ts` gives each request a key, and asks the node's own ring of recent answers. A repeat that comes
// while the first is being handled waits for that answer. With a store, a request that the ring has not seen is also
// claimed there (`stored-answers.ts`), so that only one of the nodes which share the store carries it out.
export { NO_SLOT, type RequestKey } from "./duplicate-cache.js";
export { Duplicates, hasLooped, type SharedAnswers } from "./duplicate-detector.js";
