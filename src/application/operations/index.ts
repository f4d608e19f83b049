export { type DiagnosticsEvent, publishDiagnostics } from "./diagnostics.js";
export { drainOnSignal, type DrainOptions } from "./drain.js";
export { type OperationsOptions, type OperationsPage, type OperationsServer, serveOperations } from "./endpoint.js";
export { collectMetrics, type Metrics, type MetricsOptions, type MetricsRegistry } from "./metrics.js";
export { checkReadiness, type Readiness, type ReadinessOptions } from "./readiness.js";
