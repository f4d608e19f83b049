// What write.mjs gives a release, and what the tests then expect to read back.

export const VALUES = {
  text: 'a "quoted"\nline, ünï 😀',
  number: -1.5e21,
  bigint: -(2n ** 70n),
  boolean: true,
  null: null,
  bytes: Buffer.from([0, 255, 128]),
  date: new Date("2030-01-01T12:00:00.123Z"),
  "nested: {ü}": { list: [1n, [], {}], $bigint: "text", $$: { $date: new Date(0) } },
};

export const READING = { total: 5n, meterAddress: "192.0.2.1", meterPrefix: "2001:db8::/64" };

/** What a program sees of the dictionaries with pragmas. */
export function describeLoaded({ commands, groups, constants }) {
  const values = { sessionId: "s", originHost: "h", originRealm: "r", remark: "n", meterUnit: [1], meterSite: "x" };
  const request = new commands.MeteringRequest({ ...values, userName: "u", originStateId: 3, meterReading: [READING] });
  const answer = new commands.MeteringAnswer({ sessionId: "s", resultCode: 2001, meterNote: "n" });
  const water = new commands.WaterMeteringRequest({ sessionId: "s", originHost: "h" });
  return {
    commands: Object.keys(commands).sort(),
    groups: Object.keys(groups).sort(),
    constants,
    messages: [request, answer, water].map((message) => message.asBytes().toString("hex")),
  };
}

/** The ids of a request's header differ from run to run, and so does a Session-Id that `send` makes. */
export function stablePart({ header, sessionId, ...values }) {
  const { commandFlags, commandCode, applicationId } = header;
  return { header: { commandFlags, commandCode, applicationId }, hasSession: sessionId !== undefined, ...values };
}
