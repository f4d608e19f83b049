// A handler for `diameter serve` that knows only its own sessions, and so shows each request that was misrouted.
const [CCR, AAR, FRAMED_IP_ADDRESS] = [272, 265, 8];
const addressOf = (request) => request.getValue(FRAMED_IP_ADDRESS)?.toString("hex");
const sessions = new Map();
const addresses = new Set();

export default function handleRequest(app, request) {
  const answer = (resultCode) => app.generateAnswer(request, { resultCode });
  const { code, sessionId, ccRequestType } = request;
  if (code === AAR && !addresses.has(addressOf(request))) return answer(5012);
  if (code === AAR) sessions.set(sessionId, undefined);
  else if (code === CCR && ccRequestType === 1) {
    sessions.set(sessionId, addressOf(request));
    addresses.add(addressOf(request));
  } else if (!sessions.has(sessionId)) return answer(5002);
  else if (ccRequestType !== 2) {
    addresses.delete(sessions.get(sessionId));
    sessions.delete(sessionId);
  }
  return answer(2001);
}
