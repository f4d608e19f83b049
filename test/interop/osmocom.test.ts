// The ready HSS against Osmocom's Milenage, and its library's key derivation.
import { execFileSync } from "node:child_process";
import koffi from "koffi";
import { AuthenticationInformationRequest, constants as C } from "ts-diameter";
import { expect, it } from "vitest";
import { derive, macs, xor } from "../../src/cli/simulators/milenage.js";
import { serve } from "../cli/serve/start.js";
import { connectClient } from "../support/nodes.js";

const [K, OPC, IMSI] = ["000102030405060708090a0b0c0d0e0f", "0f0e0d0c0b0a09080706050403020100", "001010000000001"];
const PLMN = Buffer.from("00f110", "hex");
const bytes = (hex) => Buffer.from(hex, "hex");

function osmocom(rand, ...flags) {
  const text = execFileSync(
    "osmo-auc-gen",
    ["-3", "-a", "milenage", "-k", K, "-o", OPC, "-f", "8000", "-r", rand.toString("hex"), ...flags],
    { encoding: "utf8" },
  );
  return Object.fromEntries([...text.matchAll(/^([\w. ]+):\t(\S+)/gm)].map(([, name, value]) => [name, value]));
}

function osmocomKasme({ CK, IK, AUTN }) {
  const library = /libosmogsm\.so\.\d+/.exec(execFileSync("/sbin/ldconfig", ["-p"], { encoding: "utf8" }))[0];
  const kdf = koffi.load(library).func("osmo_kdf_kasme", "void", Array(6).fill("void *"));
  const kasme = Buffer.alloc(32);
  // It takes SQN and AK only to combine them, as the start of AUTN has them already.
  kdf(bytes(CK), bytes(IK), PLMN, bytes(AUTN).subarray(0, 6), Buffer.alloc(6), kasme);
  return kasme;
}

it("the HSS's vectors are Osmocom's, also after a resynchronization", async () => {
  const config = "originHost: hss.example.org\nlisten: 0\nsimulate: hss\nsubscribers: s.csv\n";
  const { port } = await serve(config, { "s.csv": `imsi,k,opc,sqn\n${IMSI},${K},${OPC},64\n` });
  const { app } = await connectClient({ originHost: "hss.example.org", port }, { id: C.APP_3GPP_S6A_S6D });
  const ask = (requestedEutranAuthenticationInfo) =>
    app.sendRequest(
      new AuthenticationInformationRequest({ userName: IMSI, visitedPlmnId: PLMN, requestedEutranAuthenticationInfo }),
    );
  const expectVectors = ({ authenticationInfo: { eUtranVector } }, sequences) => {
    expect(eUtranVector).toHaveLength(sequences.length);
    for (const [index, { rand, xres, autn, kasme }] of eUtranVector.entries()) {
      const theirs = osmocom(rand, "-s", String(sequences[index]));
      expect([xres, autn, kasme]).toEqual([bytes(theirs.RES), bytes(theirs.AUTN), osmocomKasme(theirs)]);
    }
  };
  expectVectors(await ask({ numberOfRequestedVectors: 2 }), [96, 128]);

  const [keys, rand, sqn] = [{ k: bytes(K), opc: bytes(OPC) }, Buffer.alloc(16, 7), bytes("000000010000")];
  const auts = Buffer.concat([xor(sqn, derive(keys, rand).resyncAk), macs(keys, rand, sqn, Buffer.alloc(2)).macS]);
  expect(osmocom(rand, "-A", auts.toString("hex"))["SQN.MS"]).toBe("65536");
  expectVectors(await ask({ reSynchronizationInfo: Buffer.concat([rand, auts]) }), [65_568]);
  expect((await ask({ reSynchronizationInfo: Buffer.alloc(30) })).result).toBe(4181);
});
