import * as diameter from "ts-diameter";
import { Avp, constants as C, Message } from "ts-diameter";
import { defaultDictionary } from "ts-diameter/message";
import { describe, expect, it } from "vitest";

const TGPP = 10415;
const CABLELABS = 4491;
const ORIGIN = { sessionId: "a;1", originHost: "a.example.org", originRealm: "example.org" };
const ROUTE = { ...ORIGIN, destinationRealm: "example.net", destinationHost: "b.example.net" };
const STATELESS = {
  authSessionState: 1,
  vendorSpecificApplicationId: { vendorId: TGPP, authApplicationId: C.APP_3GPP_CX },
};

const received = <T extends Message>(message: T) => Message.fromBytes(message.asBytes()) as T;
const faults = (message: Message) => received(message).errors.map((error) => `${error.resultCode} ${error.avp.name}`);

/** A vendor's AVP with the M bit, encoded without the dictionary. */
function mandatory(code: number, vendorId: number, ...parts: (Buffer | string)[]) {
  const payload = Buffer.concat(parts.map((part) => Buffer.from(part)));
  const bytes = Buffer.alloc(12 + Math.ceil(payload.length / 4) * 4);
  bytes.writeUInt32BE(code, 0);
  bytes.writeUInt32BE(0xc0000000 + 12 + payload.length, 4);
  bytes.writeUInt32BE(vendorId, 8);
  payload.copy(bytes, 12);
  return bytes;
}

function maaWith(...members: Buffer[]) {
  const maa = new diameter.MultimediaAuthAnswer({ ...ORIGIN, ...STATELESS, resultCode: 2001 });
  maa.appendAvp(Avp.fromBytes(mandatory(612, TGPP, ...members)));
  return maa;
}

describe("Cx", () => {
  it("accepts CableLabs' digest, with a hash that is not text", () => {
    const hash = Buffer.alloc(16, 0xfe);
    const maa = maaWith(
      mandatory(209, CABLELABS, "example.org"),
      mandatory(228, CABLELABS, mandatory(207, CABLELABS, hash)),
    );

    expect(faults(maa)).toEqual([]);
    const [item] = received(maa).sipAuthDataItem;
    expect(item.getValue(C.AVP_CABLELABS_DIGEST_REALM, C.VENDOR_CABLELABS)).toBe("example.org");
    expect(item.findAvp([228, CABLELABS], [207, CABLELABS]).value).toEqual(hash);
  });

  it("refuses an ETSI code under CableLabs' vendor id", () => {
    expect(faults(maaWith(mandatory(504, CABLELABS, "example.org")))).toEqual(["5001 Unknown"]);
  });
});

describe("Gx", () => {
  const rarWith = (definition: object) =>
    new diameter.GxReAuthRequest({
      ...ROUTE,
      reAuthRequestType: 0,
      chargingRuleInstall: { chargingRuleDefinition: { chargingRuleName: "voice", ...definition } },
    });
  const ruleOf = (rar) => received(rar).chargingRuleInstall[0].chargingRuleDefinition[0];

  it("lets a rule redirect to an IPv4 and an IPv6 address", () => {
    const rar = rarWith({ redirectInformation: [{ redirectAddressType: 0 }, { redirectAddressType: 1 }] });
    expect(faults(rar)).toEqual([]);
    expect(ruleOf(rar).redirectInformation.map((redirect) => redirect.redirectAddressType)).toEqual([0, 1]);
  });

  it("lets a rule name the parties of a call", () => {
    const rule = ruleOf(
      rarWith({ callingPartyAddress: ["tel:1"], calleeInformation: { calledPartyAddress: "tel:2" } }),
    );
    expect([rule.callingPartyAddress, rule.calleeInformation.calledPartyAddress]).toEqual([["tel:1"], "tel:2"]);
  });
});

describe("S6a", () => {
  it("allows an APN two static addresses, and no third", () => {
    const ula = new diameter.UpdateLocationAnswer({
      ...ORIGIN,
      authSessionState: 1,
      resultCode: 2001,
      subscriptionData: {
        apnConfigurationProfile: {
          contextIdentifier: 1,
          allApnConfigurationsIncludedIndicator: 0,
          apnConfiguration: {
            contextIdentifier: 1,
            pdnType: 2,
            serviceSelection: "ims",
            servedPartyIpAddress: ["192.0.2.1", "2001:db8::1"],
          },
        },
      },
    });
    expect(faults(ula)).toEqual([]);

    const [apn] = ula.subscriptionData.apnConfigurationProfile.apnConfiguration;
    apn.servedPartyIpAddress.push("192.0.2.2");
    expect(faults(ula)).toEqual(["5009 Served-Party-IP-Address"]);
  });
});

describe("Rf", () => {
  const acrWith = (information: Buffer) => {
    const acr = new diameter.AccountingRequest({ ...ROUTE, accountingRecordType: 2, accountingRecordNumber: 0 });
    acr.appendAvp(Avp.fromBytes(mandatory(873, TGPP, information)));
    return acr;
  };

  it("accepts the primary secondary cell of dual connectivity", () => {
    const cell = mandatory(1324, TGPP, mandatory(1325, TGPP, "00101000000001"));
    expect(faults(acrWith(mandatory(874, TGPP, cell)))).toEqual([]);
  });

  it("accepts access network information that is not UTF-8", () => {
    const acr = acrWith(
      mandatory(876, TGPP, mandatory(862, TGPP, Buffer.alloc(4)), mandatory(1263, TGPP, Buffer.of(0xe9))),
    );
    expect(faults(acr)).toEqual([]);
    expect(received(acr).serviceInformation.imsInformation.accessNetworkInformation).toEqual([Buffer.of(0xe9)]);
  });
});

it("SWx's MAR says whether the access is trusted, and Rx's AAA names the equipment", () => {
  expect(received(new diameter.SwxMultimediaAuthRequest({ anTrusted: 1 })).anTrusted).toBe(1);
  const aaa = received(new diameter.RxAaAnswer({ userEquipmentInfoExtension: { userEquipmentInfoImei: "1" } }));
  expect(aaa.userEquipmentInfoExtension.userEquipmentInfoImei).toEqual(Buffer.from("1"));
});

describe("the flag tables", () => {
  it.each([
    "IDR-Flags",
    "UVR-Flags",
    "Session-Linking-Indicator",
    "GMLC-Address",
    "MME-Name",
    "Mobile-Node-Identifier",
    "Supported-Services",
    "Monitoring-Event-Configuration",
  ])("set the M bit on %s", (name) => expect(defaultDictionary.findAvp(name).mandatory).toBe(true));

  it.each(["Identity-Set", "Expiry-Time", "Send-Data-Indication", "RAN-Secondary-RAT-Usage-Report"])(
    "leave the M bit off %s",
    (name) => expect(defaultDictionary.findAvp(name).mandatory).toBe(false),
  );

  it("let UDR-Flags use all 32 bits", () => {
    expect(received(new diameter.UserDataRequest({ udrFlags: 0x80000001 })).udrFlags).toBe(0x80000001);
  });
});
