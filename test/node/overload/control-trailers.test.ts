// Overload control appends ready bytes where it can, and edits a copy where another stage shares the phase.
import { Message } from "ts-diameter";
import { describe, expect, it } from "vitest";
import { ccr } from "../../support/nodes.js";
import { client, reportsIn, server, useSimulation } from "./control-support.js";

useSimulation();

describe.each([true, false])("to a client whose overloadControl is %s", (overloadControl) => {
  it.each([undefined, { reduction: 0 }, { rate: 1000 }])(
    "both ways give the same bytes, under the report %o",
    async (report) => {
      const wire = [];
      const messageHook = (_, bytes) => void wire.push(Buffer.from(bytes));
      const ocs = await server({ messageHook });
      const gw = await client(ocs, { overloadControl });
      if (report) ocs.node.reportOverload(report);
      const exchange = async () => {
        const request = ccr({ sessionId: "same" });
        await gw.app.sendRequest(request);
        expect(request.ocSupportedFeatures).toBeUndefined();
        return wire.slice(-2).map((bytes) => Message.fromBytes(bytes).asBytes().subarray(20).toString("hex"));
      };
      const [first, second] = [await exchange(), await exchange()];
      for (const { node } of [ocs, gw]) node.use({ sending() {}, answering() {} });
      const copied = await exchange();
      expect([first, second]).toEqual([copied, copied]);
    },
  );
});

it("a report begins and ends with the very next answer", async () => {
  const ocs = await server();
  const { app } = await client(ocs);
  const validities = async () => reportsIn(await app.sendRequest(ccr())).map(({ validity }) => validity);
  expect(await validities()).toEqual([]);
  const end = ocs.node.reportOverload({ reduction: 0 });
  expect(await validities()).toEqual([10]);
  end();
  expect(await validities()).toEqual([0]);
});

it("a replay bears the report of its own time, and not that of the first answer", async () => {
  const ocs = await server();
  const { app } = await client(ocs);
  const request = ccr();
  const end = ocs.node.reportOverload({ reduction: 0 });
  const first = await app.sendRequest(request);
  end();
  const again = Message.fromBytes(request.asBytes());
  again.header.isRetransmit = true;
  const replay = await app.sendRequest(again);
  expect(ocs.requests).toHaveLength(1);
  expect([first, replay].map((answer) => reportsIn(answer).map(({ validity }) => validity))).toEqual([[10], [0]]);
});
