// Valid messages of the bundled classes, to be mutated.
import fc from "fast-check";
import { commandOf } from "ts-diameter/message";
import { definitionOf, MESSAGE_CLASSES, propertiesOf } from "../../message/commands/classes.js";
import { REALM } from "../../support/nodes.js";

const DEPTH = 3;
/** One optional property in this many has a value. */
const SPARSENESS = 5;

const VALUES = {
  OctetString: Buffer.from("c0000201", "hex"),
  Integer64: -5n,
  Unsigned64: 700_000_000_000n,
  Address: "2001:db8::1",
  Time: new Date("2030-01-01"),
  UTF8String: "naïve;1",
  DiameterIdentity: `far.${REALM}`,
  DiameterURI: `aaa://far.${REALM}`,
  IPFilterRule: "permit out ip from any to any",
  QoSFilterRule: "tag out ip from any to any",
};

/** What takes a message to the handler of the node under test. */
const ADDRESSING = { originHost: `raw.${REALM}`, destinationHost: `ocs.${REALM}`, destinationRealm: REALM };

function fill(type, wanted: () => boolean, depth = 0) {
  const entries = propertiesOf(type).flatMap((property) => {
    const count = property.min || (property.required ? 1 : 0);
    if (count === 0 && (depth >= DEPTH || property.max === 0 || !wanted())) return [];
    const { dataType } = definitionOf(property).type;
    const value = () => {
      // RFC 6733 §6.11 wants exactly one of two AVPs that its grammar shows as optional.
      if (property.property === "vendorSpecificApplicationId") return { vendorId: 10_415, authApplicationId: 4 };
      if (dataType === "Grouped") return property.group ? fill(property.group(), wanted, depth + 1) : {};
      return (depth === 0 ? ADDRESSING[property.property] : undefined) ?? VALUES[dataType] ?? 1;
    };
    return [[property.property, property.list ? Array.from({ length: count || 1 }, value) : value()]];
  });
  return Object.fromEntries(entries);
}

/** A message with all that its grammar requires, and the optional AVPs that `variant` selects. */
export function sample(type, variant: number) {
  let state = variant;
  const wanted = () => ((state = (Math.imul(state, 1_103_515_245) + 12_345) >>> 0) >>> 16) % SPARSENESS === 0;
  const message = new type(fill(type, wanted));
  // Many grammars show both forms of the result as optional, though an answer must have one.
  if (!message.header.isRequest && message.result === undefined) message.setResult(2001);
  return message;
}

export const variants = fc.nat(999);

const PEER_COMMANDS = [257, 280, 282];
const forApplications = MESSAGE_CLASSES.filter((type) => !PEER_COMMANDS.includes(commandOf(type).code));

export const APPLICATION_REQUESTS = forApplications.filter((type) => commandOf(type).request);
export const APPLICATION_IDS = [...new Set(forApplications.map((type) => commandOf(type).applicationId))].filter(
  Boolean,
);
