// The Gx and Rx of lab.yaml: a call on Rx gets a rule in the Gx session that has its address.
const GX = 16777238;
const [CREDIT_CONTROL, AA, RE_AUTH] = [272, 265, 258];
const [INITIAL_REQUEST, TERMINATION_REQUEST] = [1, 3];
const IP_CAN_SESSION_NOT_AVAILABLE = 5065;

const bearersByAddress = new Map();
const sessions = new Map();

export default async function handleRequest(app, request) {
  const { sessionId, originHost, originRealm, code } = request;
  const address = request.framedIpAddress?.toString("hex");
  if (code === CREDIT_CONTROL && request.ccRequestType === INITIAL_REQUEST) {
    const bearer = { app, address, to: { sessionId, destinationHost: originHost, destinationRealm: originRealm } };
    bearersByAddress.set(address, bearer);
    sessions.set(sessionId, bearer);
  } else if (code === CREDIT_CONTROL && request.ccRequestType === TERMINATION_REQUEST) {
    bearersByAddress.delete(sessions.get(sessionId)?.address);
    sessions.delete(sessionId);
  } else if (code === AA) {
    const bearer = bearersByAddress.get(address);
    if (!bearer) {
      return app.generateAnswer(request, {
        experimentalResult: { experimentalResultCode: IP_CAN_SESSION_NOT_AVAILABLE },
      });
    }
    sessions.set(sessionId, bearer);
    const chargingRuleDefinition = { chargingRuleName: "voice", qosInformation: { qosClassIdentifier: 1 } };
    await reauthorize(bearer, { chargingRuleInstall: { chargingRuleDefinition } });
  } else if (code !== CREDIT_CONTROL && sessions.has(sessionId)) {
    await reauthorize(sessions.get(sessionId), { chargingRuleRemove: { chargingRuleName: "voice" } });
    sessions.delete(sessionId);
  }
  return app.generateAnswer(request, { resultCode: 2001 });
}

function reauthorize({ app, to }, rules) {
  const ReAuthRequest = app.node.dictionary.findCommand(GX, RE_AUTH, true);
  return app.sendRequest(new ReAuthRequest({ ...to, reAuthRequestType: 0, ...rules }));
}
