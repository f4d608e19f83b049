// The keys that every mode has: where the node listens, its peers, its store and its settings.
import { z } from "zod";
import { defaultDictionary } from "../../../message/index.js";
import { causeOf } from "../../errors.js";
import { isRecord } from "../../input/document.js";
import { parseCode } from "../../names.js";
import { parseResult } from "../results.js";
import {
  address,
  bytes,
  count,
  flag,
  hostName,
  integer,
  jsonSchemaOf,
  listOf,
  oneOf,
  port,
  rate,
  redisUrl,
  seconds,
  section,
  shownAs,
  some,
  text,
  uint32,
} from "./values.js";

const LOOPBACK = "127.0.0.1";

const avp = shownAs(
  text.transform((name) => parseCode(name) ?? name),
  () => jsonSchemaOf(text),
);
const resultCode = shownAs(
  text.transform((name, context) => {
    try {
      return parseResult(name, defaultDictionary).resultCode;
    } catch (error) {
      context.addIssue(causeOf(error));
      return z.NEVER;
    }
  }),
  () => jsonSchemaOf(text),
);

export const LISTENER = section(
  {
    port: port.optional().describe("Default 3868, and 5658 for TLS. IANA's port for TLS is 5868."),
    addresses: some(address).default([LOOPBACK]).describe("Default 127.0.0.1."),
    transport: oneOf("tcp", "tls", "sctp").default("tcp").describe("Default tcp."),
    allow: listOf(text).optional().describe("The addresses and CIDR ranges that may connect."),
  },
  { main: "port" },
);

export const TLS = section({
  cert: text.optional().describe("This node's certificate, in PEM."),
  key: text.optional().describe("Its private key."),
  ca: text.optional().describe("The authorities to trust."),
  requestCert: flag.optional().describe("Whether those who connect must show a certificate. Default true."),
});

export const TOLERATE = listOf(
  section(
    {
      resultCode: resultCode.describe("What the request would be refused with: 5001, 5004, 5005, 5008, 5009 or 5014."),
      avp: avp.optional().describe("The AVP at fault, by name or code. Default: any."),
      vendorId: uint32.optional().describe("The AVP's vendor."),
    },
    { main: "resultCode", needsValues: true },
  ),
)
  .optional()
  .describe("Faults of received requests to let through.");
const KNOWN_QUIRKS = flag.optional().describe("false also refuses the harmless faults that known peers make.");

export const PEER = section(
  {
    uri: text.describe("Such as aaa://hss.example.org:3868, or aaas:// for TLS."),
    realm: hostName.optional().describe("Default: the one that the peer announces."),
    addresses: listOf(address).optional().describe("Where to dial. Default: the host, looked up before each dial."),
    dial: flag.default(true).describe("false waits for the peer to connect."),
    localPort: port.optional().describe("The port to dial from."),
    rateLimit: section({
      in: rate.optional().describe("Requests a second from it. Those beyond get 3004 (TOO_BUSY)."),
      out: rate.optional().describe("Requests a second to it."),
    })
      .optional()
      .describe("The most requests a second."),
    tolerate: TOLERATE,
    knownQuirks: KNOWN_QUIRKS,
  },
  { main: "uri" },
);

const FILES = listOf(text).describe(".dia or XML files.");
const DICTIONARY_OPTIONS = section({
  files: FILES,
  replace: flag.optional().describe("Whether they replace bundled definitions."),
});
/** The files alone will do. */
export const DICTIONARIES = shownAs(
  z.preprocess((value) => (isRecord(value) ? value : { files: value }), DICTIONARY_OPTIONS),
  () => ({ anyOf: [jsonSchemaOf(DICTIONARY_OPTIONS), jsonSchemaOf(FILES)] }),
);

export const STORE = section(
  {
    url: redisUrl.optional().describe("One Redis server."),
    cluster: some(redisUrl).describe("Some nodes of a Redis Cluster."),
    sentinels: some(
      section(
        { host: text.describe("Its name or address."), port: port.default(26_379).describe("Default 26379.") },
        { main: "host" },
      ),
    ).describe("The Sentinels that know the master called name."),
    name: text.optional().describe("The name of the Sentinels' master."),
    password: text.optional().describe("The password of the Sentinels' master."),
    path: text.optional().describe("The folder of a durable store on this machine. It needs the package lmdb."),
    prefix: text.optional().describe("The start of every Redis key. Nodes with the same one are one service."),
    replicas: integer(0, 1000).optional().describe("How many Redis replicas must have each write. Default 0."),
    timeout: seconds.optional().describe("The wait for each read or commit."),
    connectTimeout: seconds.optional().describe("The wait for a connection to Redis. Default 5."),
    maxBytes: bytes.optional().describe("The largest size of the store in path."),
  },
  { main: "url" },
);

export const OPERATIONS = section(
  {
    port: port.describe("The HTTP port."),
    address: address.default(LOOPBACK).describe("Default 127.0.0.1. There is no authentication."),
    metrics: flag.default(true).describe("Whether to serve /metrics, which needs the package prom-client."),
    status: flag.default(true).describe("Whether to serve the status page."),
  },
  { main: "port" },
);

const STRICT_M_BIT = shownAs(
  z.enum(["dictionary", "grammar", "false"]).transform((value) => value !== "false" && value),
  () => ({ enum: ["dictionary", "grammar", false] }),
);

const OVERLOAD_OPTIONS = section({
  acceptFrom: listOf(text).optional().describe("The peers whose reports are believed. Default: all."),
  acceptForwardedFrom: listOf(text)
    .optional()
    .describe("Those that may also bring other hosts' reports. Default: all."),
  reportTo: listOf(text).optional().describe("The peers that may learn of overload and load. Default: all."),
  reports: listOf(oneOf("host", "realm", "peer"))
    .optional()
    .describe("The reports to make. Default: host and peer."),
  algorithm: oneOf("loss", "rate").optional().describe("What the reports ask for. Default loss."),
  validity: integer(1, 86_400).optional().describe("The seconds for which a report is obeyed. Default 10."),
  load: flag.optional().describe("Whether load is reported and heeded (RFC 8583). Default true."),
});
/** A flag, or the options. A union would hide which option is wrong. */
const OVERLOAD_CONTROL = shownAs(
  z.unknown().transform((value, context) => {
    const { data, error } = (isRecord(value) ? OVERLOAD_OPTIONS : flag).safeParse(value);
    for (const issue of error?.issues ?? []) context.addIssue({ ...issue });
    return data;
  }),
  () => ({ anyOf: [jsonSchemaOf(flag), jsonSchemaOf(OVERLOAD_OPTIONS)] }),
);

export const NODE = section({
  productName: text.optional().describe("Sent as Product-Name."),
  vendorId: uint32.optional().describe("Sent as Vendor-Id."),
  idleTimeout: seconds.optional().describe("The silence after which a DWR is sent."),
  dwaTimeout: seconds.optional().describe("The wait for a DWA."),
  reconnectWait: seconds.optional().describe("The wait before a peer is dialled again."),
  maxMessageSize: integer(20, 2 ** 24)
    .optional()
    .describe("The longest message accepted, in bytes."),
  maxConnectionsPerPeer: count.optional().describe("The connections that one peer may have. Default 1."),
  maxIncomingRequests: count.optional().describe("Received requests that may await their answer."),
  maxIncomingRequestsPerPeer: count.optional().describe("The same, for one connection."),
  maxOutstandingRequests: count.optional().describe("Sent requests that may await their answer."),
  validateReceivedRequestAvps: flag.optional().describe("Whether requests are held to their grammar."),
  strictMbit: STRICT_M_BIT.optional().describe("Which AVPs with the M bit get 5001 (AVP_UNSUPPORTED)."),
  tolerate: TOLERATE,
  knownQuirks: KNOWN_QUIRKS,
  overloadControl: OVERLOAD_CONTROL.optional().describe(
    "Overload control (RFC 7683) in both roles: true, or its options.",
  ),
  discovery: section({
    servers: some(text).describe("The DNS servers, such as 192.0.2.53:53. Default: the system's."),
    requireTls: flag.optional().describe("Whether only servers that offer TLS are used. Default true."),
  })
    .optional()
    .describe("Finds servers by NAPTR and SRV, for the realms that no route or peer serves."),
  sctp: section({
    streams: integer(1, 65_535).optional().describe("The streams to send on. Default 1."),
    delayedAck: flag.optional().describe("false acknowledges each packet at once."),
  })
    .optional()
    .describe("Tuning for SCTP."),
});
