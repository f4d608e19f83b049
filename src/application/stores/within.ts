import { after } from "../../node/support/clock.js";
import { StoreError } from "../../node/store.js";

/** Settles as `promise` does, or rejects with a StoreError after `seconds`. */
export function within<T>(seconds: number, promise: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    // After a stall of this process, a reply that has long arrived is read before the wait counts as over.
    const timer = after(seconds, () => setImmediate(() => reject(new StoreError(`no reply in ${seconds} s`))));
    void promise.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
