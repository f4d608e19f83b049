// A small network around an agent, for the tests of its stages.
import { constants as C, Message, SimpleThreadingApplication } from "ts-diameter";
import { LOOPBACK, makeNode, REALM } from "../../support/nodes.js";

export const [GY, GX, RX, S6A] = [4, C.APP_3GPP_GX, C.APP_3GPP_RX, C.APP_3GPP_S6A_S6D];
export const imsi = (digits: string) => ({ subscriptionId: { subscriptionIdType: 1, subscriptionIdData: digits } });

/** A node that serves and sends all four applications. `reply` gives the values of its answers. */
export async function startHost(name: string, options = {}) {
  const { realm = REALM, to, ...settings } = options as { realm?: string; to?: { originHost: string; port: number } };
  const node = makeNode(name, { ipAddresses: LOOPBACK, tcpPort: 0, acceptPeer: () => true, ...settings });
  node.realmName = realm;
  const host = {
    node,
    originHost: node.originHost,
    port: 0,
    requests: [],
    reply: (() => ({})) as (request) => object,
    ask,
  };
  const requestHandler = async (app, request) => {
    host.requests.push(request);
    return app.generateAnswer(request, await Promise.resolve(host.reply(request)));
  };
  const apps = new Map(
    [GY, GX, RX, S6A].map((id) => [
      id,
      new SimpleThreadingApplication(id, { requestHandler, acceptsFaultyRequests: true }),
    ]),
  );
  for (const app of apps.values()) node.addApplication(app);
  await node.start();
  host.port = node.tcpPort!;
  if (to)
    await node.connectPeer(
      node.addPeer(`aaa://${to.originHost}:${to.port}`, REALM, { ipAddresses: LOOPBACK, isDefault: true }),
    );

  function ask(applicationId: number, commandCode: number, values = {}) {
    const header = { applicationId, commandCode, isRequest: true, isProxyable: true };
    const sessionId = node.sessionGenerator.nextId();
    return apps
      .get(applicationId)!
      .sendRequest(Message.fromJSON({ sessionId, destinationRealm: REALM, ...values, header }));
  }
  return host;
}

export const startHosts = (...names: string[]) => Promise.all(names.map((name) => startHost(name)));

/** The values of a CCR: 1 opens a session, 2 updates it and 3 ends it. */
export const step = (sessionId: string, ccRequestType: number, values = {}) => ({
  sessionId,
  ccRequestType,
  ccRequestNumber: ccRequestType - 1,
  ...values,
});

/** Who answered with success, by the first label of its name; or else the result. */
export const outcome = (answer) => (answer.result === 2001 ? answer.originHost.split(".")[0] : answer.result);
