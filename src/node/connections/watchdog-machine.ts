// The watchdog of RFC 3539 §3.4.1, as the table of its Appendix A. There is no socket or clock here: Watchdog acts.

export type WatchdogStatus = "INITIAL" | "OKAY" | "SUSPECT" | "DOWN" | "REOPEN";

export type WatchdogEvent = "Receive DWA" | "Receive non-DWA" | "Timer expires" | "Connection up" | "Connection down";

export type WatchdogAction =
  "SetWatchdog" | "SendWatchdog" | "Failover" | "Failback" | "Throwaway" | "CloseConnection" | "AttemptOpen";

export interface WatchdogState {
  readonly status: WatchdogStatus;
  /** Whether a DWR is unanswered. */
  readonly pending: boolean;
  /** The DWAs received in REOPEN; -1 after one was missed. */
  readonly numDwa: number;
}

type Row = readonly [
  status: WatchdogStatus,
  event: WatchdogEvent,
  actions: readonly WatchdogAction[],
  change: (state: WatchdogState) => Partial<WatchdogState>,
  guard?: (state: WatchdogState) => boolean,
];

const same = (): Partial<WatchdogState> => ({});
const answered = (): Partial<WatchdogState> => ({ pending: false });
const asked = (): Partial<WatchdogState> => ({ pending: true });
const down = (): Partial<WatchdogState> => ({ status: "DOWN" });

// The first row that fits applies.
// prettier-ignore
const ROWS: readonly Row[] = [
  ["OKAY",    "Receive DWA",     ["SetWatchdog"],                 answered],
  ["OKAY",    "Receive non-DWA", ["SetWatchdog"],                 same],
  ["SUSPECT", "Receive DWA",     ["Failback", "SetWatchdog"],     () => ({ status: "OKAY", pending: false })],
  ["SUSPECT", "Receive non-DWA", ["Failback", "SetWatchdog"],     () => ({ status: "OKAY" })],
  ["REOPEN",  "Receive DWA",     ["Failback"],                    () => ({ status: "OKAY", pending: false, numDwa: 3 }), (s) => s.numDwa === 2],
  ["REOPEN",  "Receive DWA",     [],                              (s) => ({ pending: false, numDwa: s.numDwa + 1 })],
  ["REOPEN",  "Receive non-DWA", ["Throwaway"],                   same],
  ["INITIAL", "Receive DWA",     ["Throwaway"],                   answered],
  ["INITIAL", "Receive non-DWA", ["Throwaway"],                   same],
  ["DOWN",    "Receive DWA",     ["Throwaway"],                   answered],
  ["DOWN",    "Receive non-DWA", ["Throwaway"],                   same],
  ["OKAY",    "Timer expires",   ["SendWatchdog", "SetWatchdog"], asked, (s) => !s.pending],
  ["OKAY",    "Timer expires",   ["Failover", "SetWatchdog"],     () => ({ status: "SUSPECT" })],
  ["SUSPECT", "Timer expires",   ["CloseConnection", "SetWatchdog"], down],
  ["INITIAL", "Timer expires",   ["AttemptOpen", "SetWatchdog"],  same],
  ["DOWN",    "Timer expires",   ["AttemptOpen", "SetWatchdog"],  same],
  ["REOPEN",  "Timer expires",   ["SendWatchdog", "SetWatchdog"], asked, (s) => !s.pending],
  ["REOPEN",  "Timer expires",   ["CloseConnection", "SetWatchdog"], down, (s) => s.numDwa < 0],
  ["REOPEN",  "Timer expires",   ["SetWatchdog"],                 () => ({ numDwa: -1 })],
  ["INITIAL", "Connection up",   ["SetWatchdog"],                 () => ({ status: "OKAY" })],
  ["DOWN",    "Connection up",   ["SendWatchdog", "SetWatchdog"], () => ({ status: "REOPEN", pending: true, numDwa: 0 })],
  ["OKAY",    "Connection down", ["CloseConnection", "Failover", "SetWatchdog"], down],
  ["SUSPECT", "Connection down", ["CloseConnection", "SetWatchdog"], down],
  ["REOPEN",  "Connection down", ["CloseConnection", "SetWatchdog"], down],
];

/** What to do on `event`, and the state that follows. An event without a row changes nothing. */
export function watchdogTransition(
  state: WatchdogState,
  event: WatchdogEvent,
): readonly [actions: readonly WatchdogAction[], next: WatchdogState] {
  const row = ROWS.find(
    ([status, on, , , guard]) => status === state.status && on === event && (guard?.(state) ?? true),
  );
  return row ? [row[2], { ...state, ...row[3](state) }] : [[], state];
}
