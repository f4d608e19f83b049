/**
 * Applications: the part of a node that sends requests and answers them.
 * @module ts-diameter/application
 */
export { ApplicationError, type ApplicationErrorCode, EmptyAnswer, RequestTimeout } from "../node/errors.js";
export { type AnswerOptions, Application, type ApplicationOptions } from "./application.js";
export { Client, type ClientOptions, type ClientPeer } from "./client.js";
export {
  type HandlerResult,
  type RequestHandler,
  SimpleThreadingApplication,
  type SimpleThreadingApplicationOptions,
  ThreadingApplication,
  type ThreadingApplicationOptions,
} from "./threading.js";
export { WorkerApplication, type WorkerApplicationOptions } from "./worker/worker-application.js";
export * from "./agents/index.js";
export * from "./operations/index.js";
export * from "./sessions/index.js";
export * from "./stores/index.js";
export * from "./recording/index.js";
