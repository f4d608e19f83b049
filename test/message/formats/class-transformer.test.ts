import { Exclude, Expose, instanceToInstance, instanceToPlain, plainToInstance, Transform } from "class-transformer";
import { Avp, avp, CreditControlRequest, decodeTbcd, Message, UserIdentity } from "ts-diameter";
import { expect, it } from "vitest";
import { Item, TestRequest } from "../support.js";

const message = () =>
  new TestRequest({
    header: { hopByHopIdentifier: 7 },
    sessionId: "s",
    quota: 2n ** 64n - 1n,
    blob: Buffer.of(0, 255),
    moment: new Date(1_700_000_000_000),
    ratio: NaN,
    tags: ["a", "b"],
    items: [{ count: 1, inner: { quota: 5n } }],
    additionalAvps: new Avp({ code: 900, payload: Buffer.of(1) }),
  });

it("gives the values of toJSON, of a built and of a received message", () => {
  const { command, ...values } = message().toJSON();
  expect(command).toBe("TestRequest");
  expect(instanceToPlain(message())).toStrictEqual(values);
  expect(instanceToPlain(Message.fromBytes(message().asBytes()))).toStrictEqual(values);
});

it("makes instances that encode to the same bytes", () => {
  const made = plainToInstance(TestRequest, JSON.parse(JSON.stringify(message())) as object);
  expect(made.items[0].inner).toBeInstanceOf(Item);
  expect(Object.getOwnPropertyNames(made)).toEqual(["header"]);
  expect(made.asBytes()).toEqual(message().asBytes());
  expect(instanceToInstance(message()).asBytes()).toEqual(message().asBytes());
});

it("keeps a class's default and header unless they are given", () => {
  const ccr = plainToInstance(CreditControlRequest, {
    ccRequestType: "UPDATE_REQUEST",
    ccCorrelationId: new Uint8Array([1]),
  });
  expect(ccr).toMatchObject({ authApplicationId: 4, ccRequestType: 2, ccCorrelationId: Buffer.of(1), code: 272 });
  ccr.authApplicationId = undefined;
  expect(plainToInstance(CreditControlRequest, instanceToPlain(ccr)).asBytes()).toEqual(ccr.asBytes());
  expect(() => plainToInstance(CreditControlRequest, { ccRequestNumber: -1 })).toThrow("ccRequestNumber: expected");
});

it("runs a user's @Transform on the values as they are, and obeys @Exclude and @Expose, also in a group", () => {
  class Identity extends UserIdentity {
    @Transform(({ value }) => decodeTbcd(value), { toPlainOnly: true })
    @Transform(({ value }) => value.replace("tel:", ""), { toClassOnly: true })
    declare msisdn: Buffer | undefined;

    @Exclude() declare publicIdentity: string | undefined;
  }
  class Own extends TestRequest {
    @avp(700, 10415, { group: () => Identity }) declare identity: Identity | undefined;
    @Expose({ name: "session" }) declare sessionId: string | undefined;
  }
  const own = plainToInstance(Own, { session: "s", identity: { msisdn: "tel:1555", publicIdentity: "sip:a" } });
  expect([own.sessionId, ...own.identity]).toEqual(["s", ["msisdn", Buffer.of(0x51, 0x55)]]);
  own.identity.publicIdentity = "sip:b";
  expect(instanceToPlain(own)).toStrictEqual({
    header: own.toJSON().header,
    session: "s",
    identity: { msisdn: "1555" },
  });
});
