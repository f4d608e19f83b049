// A store drops keys in silence, so the server that last saved a session comes back for it when its time is up. The
// time is monotonic, and a save is known by its number, so a step of the system clock changes nothing.
import { StoreError } from "../../../node/store.js";
import { now } from "../../../node/support/clock.js";
import type { Application } from "../../application.js";
import { Alarm } from "../alarm.js";
import { reportError } from "../events.js";
import { DeadlineHeap, type HeapItem } from "./deadline-heap.js";
import type { SessionEndReason } from "./types.js";

/** The seconds that a store keeps a lapsed session, for its server to take. */
export const GRACE = 3600;
const RETRY_WAIT = 5;
/** The sessions that are being ended at once. */
const MAX_RUNNING = 64;
/** The least seconds between two sweeps. */
const SWEEP_GAP = 0.005;

/** The run of a client, by its Origin-Host and Origin-State-Id (RFC 6733 §8.16). */
export interface ClientRun {
  readonly host: string;
  readonly stateId: number;
}

interface Watched extends HeapItem {
  readonly sessionId: string;
  /** A renewal only moves this on. The heap is put right when `at` comes. */
  due: number;
  /** The number of the latest save that may have been made. */
  save: number;
  run: ClientRun | undefined;
  reason: SessionEndReason;
  /** Once a removal has failed: when the store will have dropped it. */
  giveUpAt: number | undefined;
}

interface ExpirySettings<Session> {
  maxSessions: number;
  /** Removes a session from the store and gives it, unless it is gone or has been saved since `save`. */
  take(sessionId: string, save: number): Promise<Session | undefined>;
  onExpire(session: Session, reason: SessionEndReason): unknown;
}

/** The sessions whose lapse this server looks out for. One timer serves them all. */
export class Expiry<Session> {
  readonly #watched = new Map<string, Watched>();
  readonly #heap = new DeadlineHeap<Watched>();
  /** By host: its sessions, and the Origin-State-Id that they were last held against. */
  readonly #clients = new Map<string, { stateId: number; sessions: Set<Watched> }>();
  readonly #alarm = new Alarm();
  #wakeAt = Infinity;
  #running = 0;

  constructor(
    private readonly app: Application,
    private readonly settings: ExpirySettings<Session>,
  ) {}

  requireRoomFor(sessionId: string): void {
    const count = this.#watched.size;
    if (count < this.settings.maxSessions || this.#watched.has(sessionId)) return;
    throw new StoreError(`${count} sessions await onExpire, which is maxSessions`);
  }

  watch(sessionId: string, seconds: number, save: number, run: ClientRun | undefined): void {
    let item = this.#watched.get(sessionId);
    if (item === undefined) {
      item = { sessionId, at: 0, index: -1, due: 0, save, run: undefined, reason: "timeout", giveUpAt: undefined };
      this.#watched.set(sessionId, item);
    }
    item.save = Math.max(item.save, save);
    item.reason = "timeout";
    item.giveUpAt = undefined;
    if (item.run?.host !== run?.host) this.#leaveClient(item);
    item.run = run;
    if (run !== undefined) {
      if (!this.#clients.has(run.host)) this.#clients.set(run.host, { stateId: run.stateId, sessions: new Set() });
      const client = this.#clients.get(run.host)!;
      client.sessions.add(item);
      client.stateId = Math.min(client.stateId, run.stateId);
    }
    this.#schedule(item, now() + seconds);
  }

  forget(sessionId: string): void {
    const item = this.#watched.get(sessionId);
    if (item === undefined) return;
    this.#watched.delete(sessionId);
    this.#heap.remove(item);
    this.#leaveClient(item);
  }

  /** §8.6: a client's sessions from a lower Origin-State-Id are over. */
  noteRun({ host, stateId }: ClientRun): void {
    const client = this.#clients.get(host);
    if (client === undefined || stateId <= client.stateId) return;
    client.stateId = stateId;
    for (const item of client.sessions) {
      if (item.run!.stateId >= stateId || item.index < 0) continue;
      item.reason = "clientRestart";
      this.#schedule(item, now());
    }
  }

  #leaveClient(item: Watched): void {
    const sessions = item.run && this.#clients.get(item.run.host)?.sessions;
    if (sessions?.delete(item) && sessions.size === 0) this.#clients.delete(item.run!.host);
  }

  #schedule(item: Watched, due: number): void {
    item.due = due;
    if (item.index >= 0 && item.at <= due) return;
    this.#heap.remove(item);
    item.at = due;
    this.#heap.add(item);
    if (due < this.#wakeAt) this.#wake(due);
  }

  #wake(time: number): void {
    this.#wakeAt = time;
    this.#alarm.set(Math.max(time - now(), SWEEP_GAP), () => this.#sweep());
  }

  #sweep(): void {
    const time = now();
    this.#wakeAt = -Infinity;
    let item: Watched | undefined;
    while ((item = this.#heap.earliest) && item.at <= time && this.#running < MAX_RUNNING) {
      this.#heap.remove(item);
      if (item.due > time) this.#schedule(item, item.due);
      else {
        this.#running++;
        void this.#expire(item).finally(() => this.#running--);
      }
    }
    this.#wakeAt = Infinity;
    if (item !== undefined) this.#wake(item.at);
  }

  async #expire(item: Watched): Promise<void> {
    const { app, settings } = this;
    const { sessionId, reason, giveUpAt } = item;
    // A stopped node's store may be closed, and the node may yet start again.
    if (!app.node.isRunning) return this.#retry(item);
    let session: Session | undefined;
    try {
      session = await settings.take(sessionId, item.save);
      if (this.#isUntouched(item)) this.forget(sessionId);
      if (session !== undefined) await settings.onExpire(session, reason);
    } catch (error) {
      if (session === undefined) this.#retry(item);
      if (session !== undefined || giveUpAt === undefined) reportError(app, error);
    }
  }

  /** Whether it has been neither saved nor deleted since it fell due. */
  #isUntouched(item: Watched): boolean {
    return item.index < 0 && this.#watched.get(item.sessionId) === item;
  }

  #retry(item: Watched): void {
    if (!this.#isUntouched(item)) return;
    if (now() >= (item.giveUpAt ??= now() + GRACE)) this.forget(item.sessionId);
    else this.#schedule(item, now() + RETRY_WAIT);
  }
}
