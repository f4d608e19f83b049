// What an operator needs around a node: metrics, traces, readiness, and a drain on a signal. Each is a function that
// takes the node, watches it through `node.observe` and its vitals, and can be stopped again. None costs anything, or
// loads its package, until it is called.
export { type DiagnosticsEvent, publishDiagnostics } from "./diagnostics.js";
export { drainOnSignal, type DrainOptions } from "./drain.js";
export { type OperationsOptions, type OperationsPage, type OperationsServer, serveOperations } from "./endpoint.js";
export { collectMetrics, type Metrics, type MetricsOptions, type MetricsRegistry } from "./metrics.js";
export { type TraceOptions, traceRequests } from "./open-telemetry.js";
export { checkReadiness, type Readiness, type ReadinessOptions } from "./readiness.js";
