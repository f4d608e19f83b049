import { describe, expect, it } from "vitest";
import { peerTransition, winsElection } from "../../../src/node/peers/peer-machine.js";

function rows(table: string) {
  const lines = table.trim().split("\n");
  return lines.map((line) => line.trim().split(/\s+/));
}

// RFC 6733 §5.6: state, event, actions, next state.
const RFC = rows(`
  Closed              Start           I-Snd-Conn-Req                  Wait-Conn-Ack
  Closed              R-Conn-CER      R-Accept,Process-CER,R-Snd-CEA  R-Open
  Wait-Conn-Ack       I-Rcv-Conn-Ack  I-Snd-CER                       Wait-I-CEA
  Wait-Conn-Ack       I-Rcv-Conn-Nack Cleanup                         Closed
  Wait-Conn-Ack       R-Conn-CER      R-Accept,Process-CER            Wait-Conn-Ack/Elect
  Wait-Conn-Ack       Timeout         Error                           Closed
  Wait-I-CEA          I-Rcv-CEA       Process-CEA                     I-Open
  Wait-I-CEA          R-Conn-CER      R-Accept,Process-CER,Elect      Wait-Returns
  Wait-I-CEA          I-Peer-Disc     I-Disc                          Closed
  Wait-I-CEA          I-Rcv-Non-CEA   Error                           Closed
  Wait-I-CEA          Timeout         Error                           Closed
  Wait-Conn-Ack/Elect I-Rcv-Conn-Ack  I-Snd-CER,Elect                 Wait-Returns
  Wait-Conn-Ack/Elect I-Rcv-Conn-Nack R-Snd-CEA                       R-Open
  Wait-Conn-Ack/Elect R-Peer-Disc     R-Disc                          Wait-Conn-Ack
  Wait-Conn-Ack/Elect R-Conn-CER      R-Reject                        Wait-Conn-Ack/Elect
  Wait-Conn-Ack/Elect Timeout         Error                           Closed
  Wait-Returns        Win-Election    I-Disc,R-Snd-CEA                R-Open
  Wait-Returns        I-Peer-Disc     I-Disc,R-Snd-CEA                R-Open
  Wait-Returns        I-Rcv-CEA       R-Disc                          I-Open
  Wait-Returns        R-Peer-Disc     R-Disc                          Wait-I-CEA
  Wait-Returns        R-Conn-CER      R-Reject                        Wait-Returns
  Wait-Returns        Timeout         Error                           Closed
  R-Open              Send-Message    R-Snd-Message                   R-Open
  R-Open              R-Rcv-Message   Process                         R-Open
  R-Open              R-Rcv-DWR       Process-DWR,R-Snd-DWA           R-Open
  R-Open              R-Rcv-DWA       Process-DWA                     R-Open
  R-Open              R-Conn-CER      R-Reject                        R-Open
  R-Open              Stop            R-Snd-DPR                       Closing
  R-Open              R-Rcv-DPR       R-Snd-DPA                       Closing
  R-Open              R-Peer-Disc     R-Disc                          Closed
  I-Open              Send-Message    I-Snd-Message                   I-Open
  I-Open              I-Rcv-Message   Process                         I-Open
  I-Open              I-Rcv-DWR       Process-DWR,I-Snd-DWA           I-Open
  I-Open              I-Rcv-DWA       Process-DWA                     I-Open
  I-Open              R-Conn-CER      R-Reject                        I-Open
  I-Open              Stop            I-Snd-DPR                       Closing
  I-Open              I-Rcv-DPR       I-Snd-DPA                       Closing
  I-Open              I-Peer-Disc     I-Disc                          Closed
  Closing             I-Rcv-DPA       I-Disc                          Closed
  Closing             R-Rcv-DPA       R-Disc                          Closed
  Closing             Timeout         Error                           Closed
  Closing             I-Peer-Disc     I-Disc                          Closed
  Closing             R-Peer-Disc     R-Disc                          Closed
`);

const ADDED = rows(`
  Wait-Conn-Ack       Stop            Cleanup                         Closed
  Wait-I-CEA          Stop            Cleanup                         Closed
  Wait-Conn-Ack/Elect Stop            Cleanup                         Closed
  Wait-Returns        Stop            Cleanup                         Closed
  Wait-Returns        I-Rcv-Non-CEA   I-Disc,R-Snd-CEA                R-Open
  Closing             I-Rcv-DPR       I-Snd-DPA                       Closing
  Closing             R-Rcv-DPR       R-Snd-DPA                       Closing
  Closing             I-Rcv-DWR       Process-DWR,I-Snd-DWA           Closing
  Closing             R-Rcv-DWR       Process-DWR,R-Snd-DWA           Closing
  Closing             R-Conn-CER      R-Reject                        Closing
`);

describe("the peer state machine", () => {
  const ALL = [...RFC, ...ADDED];

  it.each(ALL)("in %s, on %s, does %s and goes to %s", (state, event, actions, next) => {
    expect(peerTransition(state, event)).toEqual([actions.split(","), next]);
  });

  it("ignores every other pair of state and event", () => {
    const [states, events] = [0, 1].map((column) => [...new Set(ALL.map((row) => row[column]))]);
    const defined = states.flatMap((state) => events.filter((event) => peerTransition(state, event)));
    expect(defined).toHaveLength(ALL.length);
  });
});

describe("the election", () => {
  it.each([
    ["b.example.org", "a.example.org"],
    ["B.example.org", "a.example.org"],
    ["a.example.org.uk", "a.example.org"],
    ["a10.example.org", "a1.example.org"],
  ])("is won by %s over %s, as both see it", (winner, loser) => {
    expect([winsElection(winner, loser), winsElection(loser, winner)]).toEqual([true, false]);
  });
});
