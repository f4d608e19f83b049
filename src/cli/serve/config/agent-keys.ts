// The keys of a relay and a redirect agent.
import {
  bytes,
  fields,
  hostName,
  hostPattern,
  integer,
  flag,
  listOf,
  names,
  oneOf,
  rate,
  section,
  some,
  text,
  uint32,
} from "./values.js";

const NUMBERS = 'prefixes such as "00101", or ranges such as "0010200-0010249"';

const CONTENT = {
  application: some(text).describe("Applications by name or id, such as S6a or [Gx, Rx]."),
  command: some(text).describe("Commands by name or code, such as ULR."),
  realm: some(text).describe('Destination-Realms, or patterns such as "*.example.org".'),
  imsi: some(text).describe(`IMSI ${NUMBERS}.`),
  msisdn: some(text).describe(`MSISDN ${NUMBERS}.`),
  when: fields
    .optional()
    .describe("AVPs at any depth, each with a value, a list, { prefix }, { suffix }, { present } or { not }."),
};
const SELECTOR = { ...CONTENT, from: some(hostPattern).describe("The peers that the request came from.") };

const SHARE = {
  priority: uint32.optional().describe("Only the ready peers with the lowest number get requests. Default 0."),
  weight: integer(1, 65_535).optional().describe("A peer's share within its priority."),
};

export const ROUTE = section({
  ...SELECTOR,
  subscribers: text.optional().describe("A CSV file with a column imsi or msisdn, and perhaps one of peers."),
  peers: listOf(section({ peer: text.describe("The host of one of the file's peers."), ...SHARE }, { main: "peer" }))
    .optional()
    .describe("Where the requests go. Required, unless each row of subscribers has its peers."),
  ...SHARE,
  bySession: flag.optional().describe("Choose by a hash of the Session-Id."),
  retryOn: some(text).describe("Results after which another peer is tried, such as [3002, 3004]."),
  binding: oneOf("policy").optional().describe("Send Rx requests to the PCRF that has the subscriber's Gx session."),
});

/** The keys that an empty value must not drop from a route, which would then take more requests. */
export const ROUTE_CONDITIONS = ["command", "imsi", "msisdn", "when", "from", "subscribers", "binding"] as const;

const EDITS = {
  copy: names.optional().describe("Sets each AVP to the value of the one named. In an answer, also request.NAME."),
  remove: some(text).describe("AVPs to remove, by name or by a path such as subscriptionId.subscriptionIdType."),
  set: fields.optional().describe("AVPs to give a value, in their place. An object sets members of a group."),
  add: fields.optional().describe("AVPs to append, beside any that are there."),
};

const REJECTION = section(
  {
    resultCode: text.describe("A result by name or code. The name of a 3GPP result makes an Experimental-Result."),
    vendorId: uint32.optional().describe("Makes the result this vendor's Experimental-Result-Code."),
    errorMessage: text.optional().describe("Sent as Error-Message."),
  },
  { main: "resultCode" },
);

export const RULE = section(
  {
    ...SELECTOR,
    to: some(hostPattern).describe(
      "The peers that the request is about to go to. The rule then applies after routing.",
    ),
    request: section(EDITS).optional().describe("Changes to the request."),
    answer: section({ when: fields.optional().describe("Conditions on the answer."), ...EDITS }, { needsValues: true })
      .optional()
      .describe("Changes to its answer."),
    reject: REJECTION.optional().describe("Answers with this result, and passes the request no further."),
  },
  { needsValues: true },
);

export const PARTNER = section(
  {
    name: text.optional().describe("A name for the log."),
    peers: some(hostPattern).unwrap().describe("The peers through which it comes."),
    realms: some(hostPattern).describe("Its Origin-Realms."),
    destinationRealms: some(hostPattern).describe("The Destination-Realms that it may address."),
    applications: some(text).describe("The applications that it may use."),
    commands: some(text).describe("The commands that it may send."),
    plmns: some(text).describe(
      'What Visited-PLMN-Id may name, such as "001-02". Default: the PLMN in its Origin-Realm.',
    ),
    rateLimit: rate.optional().describe("Requests a second, over all its peers."),
    logOnly: flag.optional().describe("Logs what would be refused, and lets it pass."),
  },
  { needsValues: true },
);

export const TOPOLOGY_HIDING = section({
  key: text
    .optional()
    .describe("A secret of 16 bytes or more. Agents with the same one restore each other's pseudonyms."),
  keyFile: text.optional().describe("A file that holds the key."),
  peers: some(hostPattern).describe("The peers outside. Default: those of all partners."),
  hosts: some(hostPattern).describe("More hosts to hide, besides those under originRealm and the inner peers."),
  except: some(hostPattern).describe("Hosts not to hide, besides those in the partners' realms."),
  realm: hostName.optional().describe("The domain in which pseudonyms end. Default: originRealm."),
});

export const TRACE = section(
  {
    file: text.describe("The pcapng file to write. One that is there is kept as FILE.1."),
    maxBytes: bytes.default(100_000_000).describe("The size at which recording ends. Default 100MB."),
    ...CONTENT,
    peers: some(hostPattern).describe("Only what is sent to or received from these peers."),
  },
  { needsValues: true },
);

export const REDIRECT = section({
  realm: text.optional().describe("The Destination-Realm. Default: any."),
  application: text.optional().describe("An application by name or id. Default: any."),
  hosts: listOf(text).describe("Sent as Redirect-Host."),
  usage: text.optional().describe("Sent as Redirect-Host-Usage, such as ALL_REALM. It needs maxCacheTime."),
  maxCacheTime: uint32.optional().describe("Sent as Redirect-Max-Cache-Time."),
});
