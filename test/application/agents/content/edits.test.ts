import fc from "fast-check";
import { constants as C, defaultDictionary, Message } from "ts-diameter";
import { expect, test } from "vitest";
import { setAvps, spanOf } from "../../../../src/application/agents/content/avp-bytes.js";
import { compileEdits } from "../../../../src/application/agents/content/edits.js";
import { ccr } from "../../../support/nodes.js";
import { rawAvp, withBytes } from "../../../support/raw-peer.js";

const EMPTY = new Message({ header: { commandCode: 272, applicationId: 4, isRequest: true } });
const text = (code: number, value: string, options?) => rawAvp(code, Buffer.from(value), options);

function edited(bytes: Buffer, edits, request?: Message) {
  const message = Message.fromBytes(bytes);
  setAvps(message, compileEdits(edits, defaultDictionary)(spanOf(message), spanOf(request ?? message)));
  return message.asBytes();
}
const valuesAfter = (values, edits, request?) =>
  Message.fromBytes(edited(ccr(values).asBytes(), edits, request)).toJSON();

test("all other bytes pass untouched, and a value that is set keeps its place and flags", () => {
  const code = fc.constantFrom(C.AVP_CC_REQUEST_NUMBER, C.AVP_EVENT_TIMESTAMP, 99_999);
  const junk = fc
    .array(fc.tuple(code, fc.uint8Array(), fc.constantFrom(0, 0x40, 0x5f)), { maxLength: 3 })
    .map((avps) => Buffer.concat(avps.map(([code, payload, flags]) => rawAvp(code, Buffer.from(payload), { flags }))));
  const property = fc.property(junk, junk, junk, fc.string(), fc.string(), (a, b, c, before, after) => {
    const group = (data: string) =>
      rawAvp(C.AVP_SUBSCRIPTION_ID, Buffer.concat([b, text(C.AVP_SUBSCRIPTION_ID_DATA, data, { flags: 0x20 }), c]));
    const drmp = rawAvp(C.AVP_DRMP, Buffer.alloc(4));
    const edits = { set: { "subscriptionId.subscriptionIdData": after }, remove: "DRMP", add: { userName: after } };
    expect(edited(withBytes(EMPTY, a, drmp, group(before), b, group(before), drmp, c), edits)).toEqual(
      withBytes(EMPTY, a, group(after), b, group(after), c, text(C.AVP_USER_NAME, after)),
    );
  });
  fc.assert(property, { seed: 3, numRuns: 200 });
});

test("an object sets members and keeps the others, and makes the groups that are missing", () => {
  const set = { serviceInformation: { psInformation: { calledStationId: "ims" } } };
  const given = { serviceInformation: { psInformation: { calledStationId: "internet", tgppSelectionMode: "0" } } };
  expect(valuesAfter(given, { set }).serviceInformation).toEqual({
    psInformation: { calledStationId: "ims", tgppSelectionMode: "0" },
  });
  expect(valuesAfter({}, { set })).toMatchObject(set);
  expect(valuesAfter({}, { remove: "serviceInformation.psInformation" })).not.toHaveProperty("serviceInformation");
});

test("a list replaces all occurrences, and add keeps them", () => {
  const given = { routeRecord: ["a", "b", "c"], subscriptionId: [{ subscriptionIdType: 0, subscriptionIdData: "1" }] };
  const added = { subscriptionIdType: "END_USER_IMSI", subscriptionIdData: "2" };
  expect(valuesAfter(given, { set: { routeRecord: ["x", "y"] }, add: { subscriptionId: added } })).toMatchObject({
    routeRecord: ["x", "y"],
    subscriptionId: [given.subscriptionId[0], { subscriptionIdType: 1, subscriptionIdData: "2" }],
  });
});

test("copy reads the message or its request, comes before remove, and does nothing without its source", () => {
  const given = { subscriptionId: [{ subscriptionIdType: 1, subscriptionIdData: "00101" }], destinationHost: "kept" };
  const copy = {
    userName: "subscriptionId.subscriptionIdData",
    originHost: "request.userName",
    destinationHost: "redirectHost",
  };
  const values = valuesAfter(given, { copy, remove: "subscriptionId" }, ccr({ userName: "asked" }));
  expect(values).toMatchObject({ userName: "00101", originHost: "asked", destinationHost: "kept" });
  expect(values).not.toHaveProperty("subscriptionId");
});

test("a group whose length leaves out its last padding can be added to", () => {
  const data = text(C.AVP_SUBSCRIPTION_ID_DATA, "1");
  const sloppy = rawAvp(C.AVP_SUBSCRIPTION_ID, data.subarray(0, 9));
  const type = rawAvp(C.AVP_SUBSCRIPTION_ID_TYPE, Buffer.from([0, 0, 0, 1]));
  expect(edited(withBytes(EMPTY, sloppy), { add: { "subscriptionId.subscriptionIdType": 1 } })).toEqual(
    withBytes(EMPTY, rawAvp(C.AVP_SUBSCRIPTION_ID, Buffer.concat([data, type]))),
  );
});

test("a new Session-Id goes first", () => {
  const user = text(C.AVP_USER_NAME, "u");
  expect(edited(withBytes(EMPTY, user), { set: { sessionId: "s" } })).toEqual(
    withBytes(EMPTY, text(C.AVP_SESSION_ID, "s"), user),
  );
});

test.each([
  [{ remove: ["DRMP", "Eror-Message"] }, /^remove\[1\]: no AVP.*"Error-Message"/],
  [{ set: { originStateId: "soon" } }, /^set.originStateId: expected/],
  [{ add: { subscriptionId: "1" } }, /Grouped AVP/],
  [{ set: { "userName.drmp": 1 } }, /has no members/],
  [{ copy: { userName: "ratingGroup" } }, /Rating-Group is Unsigned32, and User-Name is UTF8String/],
])("%j is refused", (edits, message) => {
  expect(() => compileEdits(edits, defaultDictionary)).toThrow(message);
});
