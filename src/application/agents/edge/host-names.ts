// Finds the host names in a message, at any depth, and replaces them.
import * as C from "../../../constants/index.js";
import { type AvpDefinition, AvpDiameterIdentity, AvpDiameterUri } from "../../../message/index.js";
import {
  MAX_SEARCH_DEPTH,
  membersAt,
  type Nesting,
  type Patch,
  patched,
  type Span,
  textAt,
  withPayload,
} from "../content/avp-bytes.js";

/** Gives the name to put in place of a host's, or undefined to leave it. An answer repeats the AVPs that are echoed. */
export type Rename = (host: string, isEchoed: boolean) => string | undefined;

const NAME = /[\w-]+(?:\.[\w-]+)*/g;
/** The base protocol's AVPs that are not of a host's type, but whose text may name one. */
const TEXTS: ReadonlySet<number> = new Set([
  C.AVP_SESSION_ID,
  C.AVP_ERROR_MESSAGE,
  C.AVP_PROXY_STATE,
  C.AVP_ACCT_MULTI_SESSION_ID,
]);
const ECHOED: ReadonlySet<number> = new Set([C.AVP_SESSION_ID, C.AVP_PROXY_HOST, C.AVP_PROXY_STATE]);

function mayNameHosts({ code, vendorId, name, type }: AvpDefinition): boolean {
  if (type === AvpDiameterIdentity) return !name.includes("Realm");
  return type === AvpDiameterUri || (vendorId === 0 && TEXTS.has(code));
}

/** The AVPs with each host renamed, or `avps` itself if none is. */
export function renameHosts(avps: Span, rename: Rename): Span {
  const patches: Patch[] = [];
  const visit = ({ source, start, end }: Span, within: Nesting | undefined, depth: number): void => {
    for (let at = start; source.lengthAt(at, end) !== 0; at = source.after(at)) {
      const definition = source.dictionary.getAvp(source.codeAt(at), source.vendorAt(at));
      if (definition === undefined) continue;
      if (definition.type.codec.kind === "group") {
        if (depth < MAX_SEARCH_DEPTH) visit(membersAt(source, at), { at, outer: within }, depth + 1);
      } else if (mayNameHosts(definition)) {
        const text = textAt(source, at);
        const isEchoed = definition.vendorId === 0 && ECHOED.has(definition.code);
        const renamed = text.replace(NAME, (name) => rename(name, isEchoed) ?? name);
        if (renamed !== text) patches.push(withPayload(source, at, Buffer.from(renamed, "latin1"), within));
      }
    }
  };
  visit(avps, undefined, 0);
  return patched(avps, patches);
}
