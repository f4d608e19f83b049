import { type Check, is } from "../support/option-checks.js";
import { LastName } from "../support/host-names.js";

/** The requests that a route or a redirect is for. */
export interface Destination {
  /** The Destination-Realm. `"*"`, the default, stands for each realm that has no entry of its own. */
  realm?: string | undefined;
  /** Default: each application that has no entry of its own. */
  applicationId?: number | undefined;
}

export const DESTINATION_CHECKS: Record<keyof Destination, Check> = { realm: is.name, applicationId: is.uint32 };

const ANY_REALM = "*";

/** Entries by realm and application. The most exact one wins, and the realm counts first (RFC 6733 §2.7). */
export class RealmTable<T> {
  readonly #byRealm = new Map<string, Map<number | undefined, T>>();
  readonly #forRealm = new LastName((realm) => this.#byRealm.get(realm.toLowerCase()));

  /** @param merge - Makes one entry of all those for the same destination. */
  static of<D extends Destination, T>(entries: Iterable<D>, merge: (entry: D, earlier?: T) => T): RealmTable<T> {
    const table = new RealmTable<T>();
    for (const entry of entries) {
      const realm = entry.realm?.toLowerCase() ?? ANY_REALM;
      const byApplication = table.#byRealm.get(realm) ?? new Map<number | undefined, T>();
      byApplication.set(entry.applicationId, merge(entry, byApplication.get(entry.applicationId)));
      table.#byRealm.set(realm, byApplication);
    }
    return table;
  }

  match(realm: string | undefined, applicationId: number): T | undefined {
    const own = realm === undefined ? undefined : this.#forRealm.of(realm);
    return pick(own, applicationId) ?? pick(this.#byRealm.get(ANY_REALM), applicationId);
  }

  /** Whether some entry, of any application, names this realm. */
  names(realm: string): boolean {
    return this.#forRealm.of(realm) !== undefined;
  }
}

function pick<T>(byApplication: Map<number | undefined, T> | undefined, applicationId: number): T | undefined {
  return byApplication && (byApplication.get(applicationId) ?? byApplication.get(undefined));
}
