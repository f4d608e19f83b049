// What an application adds to a request before the node routes it.
import * as C from "../constants/index.js";
import { commandOf, type Message } from "../message/index.js";
import { ApplicationError } from "../node/errors.js";
import { vendorApplicationFor } from "../node/requests/answers.js";
import { grammarFacts } from "../node/requests/grammar-facts.js";
import type { RequestOptions } from "../node/requests/call.js";
import type { Application } from "./application.js";

const NO_OPTIONS: RequestOptions = {};

/** An option given as `undefined` is not given, and leaves the default as it is. */
export function withDefaults(
  options: RequestOptions | undefined,
  defaults: RequestOptions | undefined,
): RequestOptions {
  if (!options || !defaults) return options ?? defaults ?? NO_OPTIONS;
  const merged: Record<string, unknown> = { ...defaults };
  for (const [name, value] of Object.entries(options)) if (value !== undefined) merged[name] = value;
  return merged;
}

/** The class's own application id is only a default: the same CCR serves Gy and Gx, and the same ACR any application. */
export function fillIn(app: Application, request: Message): void {
  const header = (request as Message | undefined)?.header;
  if (!header?.isRequest) {
    throw new ApplicationError("ERR_DIAMETER_APPLICATION", "sendRequest takes a message whose header has the R bit");
  }
  const facts = grammarFacts(request);
  if (header.applicationId === 0 || header.applicationId === commandOf(request).applicationId) {
    if (app.applicationId !== C.APP_RELAY) header.applicationId = app.applicationId;
  }
  if (facts.requiresSessionId && !request.hasAvp(C.AVP_SESSION_ID)) {
    request.setValue(C.AVP_SESSION_ID, 0, app.node.sessionGenerator.nextId());
  }
  const { applicationIdCode: code } = facts;
  if (code !== undefined) {
    const id = request.getValue(code);
    const isOurs = id === undefined || id === facts.defaultApplicationId;
    if (isOurs && id !== header.applicationId) request.setValue(code, 0, header.applicationId);
  }
  if (facts.wantsVendorApplication && app.vendorId && !request.hasAvp(C.AVP_VENDOR_SPECIFIC_APPLICATION_ID)) {
    request.setValue(C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, 0, vendorApplicationFor(request, app.vendorId));
  }
  if (facts.requiresAuthSessionState && !request.hasAvp(C.AVP_AUTH_SESSION_STATE)) {
    request.setValue(C.AVP_AUTH_SESSION_STATE, 0, app.authSessionState);
  }
}
