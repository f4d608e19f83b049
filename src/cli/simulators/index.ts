// The network functions that `diameter serve` has ready: an OCS, an HSS and a PCRF over one list of subscribers. Each
// only adds handlers to applications, as a user's program would. Their state lives in memory, and outlasts a reload.
import type { Application } from "../../application/index.js";
import * as C from "../../constants/index.js";
import { serveHss } from "./hss.js";
import { serveOcs } from "./ocs.js";
import { servePcrf } from "./pcrf.js";
import type { Subscribers } from "./subscribers.js";

export { type Profile, readProfiles, Subscribers } from "./subscribers.js";

interface Role {
  readonly applicationIds: readonly number[];
  /** @param applications - One for each of `applicationIds`. */
  serve(subscribers: Subscribers, ...applications: Application[]): void;
}

export const ROLES: Record<"ocs" | "hss" | "pcrf", Role> = {
  ocs: { applicationIds: [C.APP_DIAMETER_CREDIT_CONTROL_APPLICATION], serve: serveOcs },
  hss: { applicationIds: [C.APP_3GPP_S6A_S6D], serve: serveHss },
  pcrf: { applicationIds: [C.APP_3GPP_GX, C.APP_3GPP_RX], serve: servePcrf },
};
