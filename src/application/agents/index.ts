// Agents pass requests on (relay.ts) or say where to send them (redirect.ts). All else that a routing agent does is a
// stage, in the order in which a request meets them:
//
//   edge/      PartnerScreening refuses what a partner may not send, and TopologyHiding restores pseudonyms
//   rules.ts   MessageRules edits or rejects
//   routing/   ContentRoutes chooses the peer, by subscriber, AVP, session or policy binding
//   edge/      TopologyHiding hides inner names in what leaves
//
// Their options are compiled once into the tests and patches of content/, which work on a message's bytes and decode
// nothing. A stage never changes: a reload replaces it, and what must outlast that belongs to the node or its store.
export type { AvpConditions } from "./content/conditions.js";
export type { AvpEdits } from "./content/edits.js";
export { type OneOrMore, OptionError } from "./content/option-path.js";
export type { DictionaryOption, Explanation, RequestSelector } from "./content/selector.js";
export { subscriberOf } from "./content/subscriber.js";
export { type Partner, PartnerScreening, type PartnerScreeningOptions } from "./edge/partner-screening.js";
export { TopologyHiding, type TopologyHidingOptions } from "./edge/topology-hiding.js";
export { type Redirect, RedirectApplication, type RedirectOptions } from "./redirect.js";
export { RelayApplication, type RelayOptions } from "./relay.js";
export { ContentRoutes, type ContentRoutesOptions } from "./routing/content-routes.js";
export type { ContentRoute } from "./routing/route-list.js";
export { type AnswerEdits, type MessageRule, MessageRules, type MessageRulesOptions, type Rejection } from "./rules.js";
export { StatusPage } from "./status/status-page.js";
export { traceFilter, type TraceFilterOptions } from "./trace-filter.js";
