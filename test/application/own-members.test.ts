import { Application, ClientSession, SimpleThreadingApplication, ThreadingApplication } from "ts-diameter";
import { expect, it, vi } from "vitest";
import { ccr, connectClient, grant, GY, LOOPBACK, makeNode } from "../support/nodes.js";

it.each([Application, ThreadingApplication, SimpleThreadingApplication])(
  "a subclass of $name with its own `handle` and `use`, as 0.1 allowed, is not called through them",
  async (Base) => {
    const use = vi.fn();
    const handled = [];
    class Own extends Base {
      use(...details) {
        use(...details);
      }
      handle(request) {
        handled.push(request.ccRequestNumber);
        return grant(this, request);
      }
      handleRequest(request) {
        const answer = this.handle(request);
        return Base === Application ? this.sendAnswer(answer) : answer;
      }
    }
    const node = makeNode("ocs", { ipAddresses: LOOPBACK, tcpPort: 0, acceptPeer: () => true });
    const app = new Own(GY);
    node.addApplication(app);
    await node.start();
    new ClientSession(app).close();

    const client = await connectClient({ originHost: node.originHost, port: node.tcpPort });
    expect((await client.app.sendRequest(ccr({ ccRequestNumber: 7 }))).resultCode).toBe(2001);
    await node.stop();
    expect(handled).toEqual([7]);
    expect(use).not.toHaveBeenCalled();
  },
);
