// The peer state machine of RFC 6733 §5.6, in the RFC's own words. I- is the connection that this node
// initiated, and R- the one to which it responded. There is no socket or clock here: MachineRunner acts.

export type PeerState =
  "Closed" | "Wait-Conn-Ack" | "Wait-I-CEA" | "Wait-Conn-Ack/Elect" | "Wait-Returns" | "R-Open" | "I-Open" | "Closing";

export type Side = "I" | "R";

export type PeerEvent =
  | "Start"
  | "Stop"
  | "Timeout"
  | "Win-Election"
  | "Send-Message"
  | "R-Conn-CER"
  | "I-Rcv-Conn-Ack"
  | "I-Rcv-Conn-Nack"
  | "I-Rcv-CEA"
  | "I-Rcv-Non-CEA"
  | `${Side}-${"Rcv-Message" | "Rcv-DWR" | "Rcv-DWA" | "Rcv-DPR" | "Rcv-DPA" | "Peer-Disc"}`;

export type PeerAction =
  | "I-Snd-Conn-Req"
  | "I-Snd-CER"
  | "R-Accept"
  | "R-Reject"
  | "R-Snd-CEA"
  | "Process-CER"
  | "Process-CEA"
  | "Process-DWR"
  | "Process-DWA"
  | "Process"
  | "Elect"
  | "Cleanup"
  | "Error"
  | `${Side}-${"Snd-Message" | "Snd-DWA" | "Snd-DPR" | "Snd-DPA" | "Disc"}`;

export type PeerTransition = readonly [actions: readonly PeerAction[], next: PeerState];

type Table = Record<PeerState, Partial<Record<PeerEvent, PeerTransition>>>;

const RFC_6733: Table = {
  Closed: {
    Start: [["I-Snd-Conn-Req"], "Wait-Conn-Ack"],
    "R-Conn-CER": [["R-Accept", "Process-CER", "R-Snd-CEA"], "R-Open"],
  },
  "Wait-Conn-Ack": {
    "I-Rcv-Conn-Ack": [["I-Snd-CER"], "Wait-I-CEA"],
    "I-Rcv-Conn-Nack": [["Cleanup"], "Closed"],
    "R-Conn-CER": [["R-Accept", "Process-CER"], "Wait-Conn-Ack/Elect"],
    Timeout: [["Error"], "Closed"],
  },
  "Wait-I-CEA": {
    "I-Rcv-CEA": [["Process-CEA"], "I-Open"],
    "R-Conn-CER": [["R-Accept", "Process-CER", "Elect"], "Wait-Returns"],
    "I-Peer-Disc": [["I-Disc"], "Closed"],
    "I-Rcv-Non-CEA": [["Error"], "Closed"],
    Timeout: [["Error"], "Closed"],
  },
  "Wait-Conn-Ack/Elect": {
    "I-Rcv-Conn-Ack": [["I-Snd-CER", "Elect"], "Wait-Returns"],
    "I-Rcv-Conn-Nack": [["R-Snd-CEA"], "R-Open"],
    "R-Peer-Disc": [["R-Disc"], "Wait-Conn-Ack"],
    "R-Conn-CER": [["R-Reject"], "Wait-Conn-Ack/Elect"],
    Timeout: [["Error"], "Closed"],
  },
  "Wait-Returns": {
    "Win-Election": [["I-Disc", "R-Snd-CEA"], "R-Open"],
    "I-Peer-Disc": [["I-Disc", "R-Snd-CEA"], "R-Open"],
    "I-Rcv-CEA": [["R-Disc"], "I-Open"],
    "R-Peer-Disc": [["R-Disc"], "Wait-I-CEA"],
    "R-Conn-CER": [["R-Reject"], "Wait-Returns"],
    Timeout: [["Error"], "Closed"],
  },
  "R-Open": {
    "Send-Message": [["R-Snd-Message"], "R-Open"],
    "R-Rcv-Message": [["Process"], "R-Open"],
    "R-Rcv-DWR": [["Process-DWR", "R-Snd-DWA"], "R-Open"],
    "R-Rcv-DWA": [["Process-DWA"], "R-Open"],
    "R-Conn-CER": [["R-Reject"], "R-Open"],
    Stop: [["R-Snd-DPR"], "Closing"],
    "R-Rcv-DPR": [["R-Snd-DPA"], "Closing"],
    "R-Peer-Disc": [["R-Disc"], "Closed"],
  },
  "I-Open": {
    "Send-Message": [["I-Snd-Message"], "I-Open"],
    "I-Rcv-Message": [["Process"], "I-Open"],
    "I-Rcv-DWR": [["Process-DWR", "I-Snd-DWA"], "I-Open"],
    "I-Rcv-DWA": [["Process-DWA"], "I-Open"],
    "R-Conn-CER": [["R-Reject"], "I-Open"],
    Stop: [["I-Snd-DPR"], "Closing"],
    "I-Rcv-DPR": [["I-Snd-DPA"], "Closing"],
    "I-Peer-Disc": [["I-Disc"], "Closed"],
  },
  Closing: {
    "I-Rcv-DPA": [["I-Disc"], "Closed"],
    "R-Rcv-DPA": [["R-Disc"], "Closed"],
    Timeout: [["Error"], "Closed"],
    "I-Peer-Disc": [["I-Disc"], "Closed"],
    "R-Peer-Disc": [["R-Disc"], "Closed"],
  },
};

const ABANDON: PeerTransition = [["Cleanup"], "Closed"];

/** Events that happen in practice, and for which the RFC has no row. */
const ADDITIONS: Partial<Table> = {
  "Wait-Conn-Ack": { Stop: ABANDON },
  "Wait-I-CEA": { Stop: ABANDON },
  "Wait-Conn-Ack/Elect": { Stop: ABANDON },
  "Wait-Returns": { Stop: ABANDON, "I-Rcv-Non-CEA": [["I-Disc", "R-Snd-CEA"], "R-Open"] },
  Closing: {
    // Both ends stop at once.
    "I-Rcv-DPR": [["I-Snd-DPA"], "Closing"],
    "R-Rcv-DPR": [["R-Snd-DPA"], "Closing"],
    // The link stays alive while its last answers are awaited.
    "I-Rcv-DWR": [["Process-DWR", "I-Snd-DWA"], "Closing"],
    "R-Rcv-DWR": [["Process-DWR", "R-Snd-DWA"], "Closing"],
    "R-Conn-CER": [["R-Reject"], "Closing"],
  },
};

/** What to do on `event` in `state`, or undefined if the event means nothing there. */
export function peerTransition(state: PeerState, event: PeerEvent): PeerTransition | undefined {
  return RFC_6733[state][event] ?? ADDITIONS[state]?.[event];
}

/** §5.6.4: the higher Origin-Host wins, compared as octets with ASCII letters in one case. */
export function winsElection(localHost: string, remoteHost: string): boolean {
  const octets = (host: string): Buffer => Buffer.from(host.replace(/[A-Z]/g, (letter) => letter.toLowerCase()));
  return Buffer.compare(octets(localHost), octets(remoteHost)) > 0;
}
