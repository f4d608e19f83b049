export { type Redirect, RedirectApplication, type RedirectOptions } from "./redirect.js";
export { RelayApplication, type RelayOptions } from "./relay.js";
