/**
 * Applications: the part of a node that sends requests and answers them.
 *
 * An application knows its node only as an `ApplicationHost`, which a worker thread implements too. A received request
 * goes to the dispatcher, which holds it in the waiting queue until a slot is free. It then passes the middleware, and
 * reaches the handler of its class, or else `handleRequest`. What that returns or throws becomes the one answer.
 * Sessions, agents, stores and workers are built on this, each in a folder of its own.
 * @module ts-diameter/application
 */
export { ApplicationError, type ApplicationErrorCode, EmptyAnswer, RequestTimeout } from "../node/errors.js";
export { Application, type ApplicationOptions } from "./application.js";
export type {
  AnswerOptions,
  AnswerValues,
  Checked,
  Handler,
  HandlerContext,
  Middleware,
  Reply,
} from "./handler-types.js";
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
