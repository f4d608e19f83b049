import { AvpOctetString, CreditControlRequest, Message } from "ts-diameter";
import { expect, test } from "vitest";
import { completeAnswer, makeAnswer } from "../../../src/node/requests/answers.js";
import { quickAnswersTo } from "../../../src/node/requests/quick-answers.js";
import { definitionOf, MESSAGE_CLASSES, propertiesOf } from "../../message/commands/classes.js";

const ORIGIN = { originHost: "server.example.org", originRealm: "example.org" };
const VALUES = {
  AvpUnsigned64: 3n,
  AvpTime: new Date(1e12),
  AvpAddress: "192.0.2.1",
  AvpUnsigned32: 3,
  AvpEnumerated: 1,
};

/** What the grammar requires, at every depth. */
function required(type) {
  const valueOf = (property) => {
    if (property.code === 260) return { vendorId: 10415, authApplicationId: 4 };
    if (property.group) return required(property.group());
    const { type: avpType } = definitionOf(property);
    return VALUES[avpType.name] ?? (avpType === AvpOctetString ? Buffer.from("abc") : `text${property.code}`);
  };
  const properties = propertiesOf(type).filter((each) => each.required || each.min);
  return Object.fromEntries(properties.map((each) => [each.property, valueOf(each)]));
}

function received(bytes: Buffer, type, isValidated: boolean) {
  const request = type.fromBytes(bytes);
  if (isValidated) request.validate();
  return request;
}

test("the answer to each bundled request is the same by the quick way as by the general one", () => {
  let quick = 0;
  for (const type of MESSAGE_CLASSES) {
    if (!(new type() as Message).header.isRequest) continue;
    let bytes;
    try {
      bytes = (new type({ ...required(type), header: { hopByHopIdentifier: 2 ** 32 - 1 } }) as Message).asBytes();
    } catch {
      continue;
    }
    const [checked, unchecked] = [true, false].map((isValidated) => received(bytes, type, isValidated));
    if (quickAnswersTo(checked)?.make(checked, "a", "b", 2001) !== undefined) quick++;
    expect(quickAnswersTo(unchecked)?.make(unchecked, "a", "b", 2001)).toBeUndefined();
    for (const resultCode of [2001, undefined, 3004]) {
      const [fast, general] = [checked, unchecked].map((request) => makeAnswer(request, ORIGIN, resultCode, 10415));
      expect([fast.constructor, fast.request, fast.asBytes()]).toEqual([
        general.constructor,
        checked,
        general.asBytes(),
      ]);
    }
  }
  expect(quick).toBeGreaterThan(80);
});

const ccr = (more = {}) =>
  received(new CreditControlRequest({ ...required(CreditControlRequest), ...more }).asBytes(), Message, true);

test("an answer repeats what a stage or handler has changed in the request, and its Proxy-Info", () => {
  const edited = Object.assign(ccr(), { ccRequestNumber: 9, sessionId: "other" });
  expect(makeAnswer(edited, ORIGIN, 2001)).toMatchObject({ ccRequestNumber: 9, sessionId: "other" });
  const proxyInfo = [{ proxyHost: "proxy.example.org", proxyState: Buffer.from("state") }];
  for (const request of [ccr({ proxyInfo }), Object.assign(ccr(), { proxyInfo })]) {
    expect(makeAnswer(request, ORIGIN, 2001)).toMatchObject({ proxyInfo });
  }
});

test.each(["sessionId", "originHost", "originRealm", "ccRequestType", "ccRequestNumber"])(
  "an answer whose %s was cleared gets it again as it leaves",
  (property) => {
    const request = ccr();
    const answer = makeAnswer(request, ORIGIN, 2001);
    const whole = answer.asBytes();
    answer[property] = undefined;
    completeAnswer(answer, request, ORIGIN);
    expect(answer.asBytes()).toEqual(whole);
  },
);
