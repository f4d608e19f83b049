import { cpSync } from "node:fs";
import { join } from "node:path";
import { Daemon, freeUdpPort } from "./daemon.js";
import { DOMAIN } from "./sip-phone.js";

export const KAMAILIO_HOST = `cscf.${DOMAIN}`;

const RELAY_IN_DIALOG = `if (has_totag()) { loose_route(); t_relay(); exit; }`;

/** For each interface: its application, the modules that speak it, and the script that makes SIP requests use it. */
const ROLES = {
  Ro: {
    applicationId: 4,
    modules: ["presence", "ims_usrloc_scscf", "ims_registrar_scscf", "ims_charging"],
    script: (database: string) => `
      modparam("presence", "db_url", "${database}")
      modparam("ims_charging", "origin_host", "${KAMAILIO_HOST}")
      modparam("ims_charging", "origin_realm", "${DOMAIN}")
      modparam("ims_charging", "destination_host", "localhost")
      modparam("ims_charging", "destination_realm", "${DOMAIN}")
      modparam("ims_charging", "timer_buffer", 5)
      request_route {
        ${RELAY_IN_DIALOG}
        record_route(); setflag(2); t_newtran();
        Ro_CCR("CCA", "orig", 30, "0", "0");
      }
      route[CCA] {
        if ($avp(s:cca_return_code) == 1) t_relay(); else t_reply("402", "Not charged");
      }`,
  },
  Cx: {
    applicationId: 16777216,
    modules: ["presence", "ims_usrloc_scscf", "ims_icscf", "ims_auth"],
    script: (database: string) => `
      modparam("presence|ims_icscf", "db_url", "${database}")
      modparam("ims_icscf|ims_auth", "cxdx_dest_realm", "${DOMAIN}")
      modparam("ims_auth", "name", "sip:${KAMAILIO_HOST}")
      request_route {
        t_newtran();
        if (method != "REGISTER") I_perform_location_information_request("LIA", "0");
        else if (is_present_hf("X-Serving")) ims_www_challenge("MAA", "${DOMAIN}");
        else I_perform_user_authorization_request("UAA", "0");
      }
      route[UAA] { if ($avp(s:uaa_return_code) == 1) route(SELECTED); }
      route[LIA] { if ($avp(s:lia_return_code) == 1) route(SELECTED); }
      route[MAA] { exit; }
      route[SELECTED] { I_scscf_select("0"); append_to_reply("X-Next-Hop: $nh(u)\\r\\n"); t_reply("302", "Served elsewhere"); }`,
  },
  Rx: {
    applicationId: 16777236,
    modules: ["ims_usrloc_pcscf", "ims_qos"],
    script: () => `
      modparam("ims_qos", "rx_dest_realm", "${DOMAIN}")
      request_route {
        ${RELAY_IN_DIALOG}
        record_route(); setflag(2); t_on_reply("ANSWERED"); t_relay();
      }
      onreply_route[ANSWERED] {
        if (status == "200" && Rx_AAR("AAA", "orig", "", -1) == 0) exit;
      }
      route[AAA] { xlog("L_ERR", "AAA gave $avp(s:aar_return_code)\\n"); }`,
  },
};

/** The tables of an I-CSCF, which Debian's empty database lacks. */
const TABLES = {
  nds_trusted_domains: "id(int,auto) trusted_domain(string)\n",
  s_cscf: `id(int,auto) name(string) s_cscf_uri(string)\n1:only:sip\\:${KAMAILIO_HOST}\n`,
  s_cscf_capabilities: "id(int,auto) id_s_cscf(int) capability(int)\n1:1:0\n",
};

/** A running Kamailio, which takes SIP on 127.0.0.1 and dials one Diameter peer, `localhost`: it resolves the name. */
export class Kamailio extends Daemon {
  sipPort = 0;

  static async start(role: keyof typeof ROLES, diameterPort: number) {
    const kamailio = new Kamailio();
    kamailio.sipPort = await freeUdpPort();
    const { folder } = kamailio;
    const configuration = kamailio.#configure(ROLES[role], diameterPort);
    const args = ["-f", configuration, "-DD", "-E", "-Y", folder, "-w", folder, "-m", "64"];
    kamailio.spawn("/usr/sbin/kamailio", args, { forks: true });
    return kamailio;
  }

  #configure({ applicationId, modules, script }: (typeof ROLES)[keyof typeof ROLES], diameterPort: number) {
    cpSync("/usr/share/kamailio/dbtext/kamailio", join(this.folder, "db"), { recursive: true });
    for (const [name, rows] of Object.entries(TABLES)) this.file(`db/${name}`, rows);
    const peers = this.file(
      "cdp.xml",
      `<?xml version="1.0" encoding="UTF-8"?>
      <DiameterPeer FQDN="${KAMAILIO_HOST}" Realm="${DOMAIN}" Vendor_Id="10415" Product_Name="CDiameterPeer"
          AcceptUnknownPeers="0" DropUnknownOnDisconnect="1" Tc="30" Workers="1" QueueLength="32"
          TransactionTimeout="60" SessionsHashSize="16" DefaultAuthSessionTimeout="600" MaxAuthSessionTimeout="600">
        <Peer FQDN="localhost" Realm="${DOMAIN}" port="${diameterPort}"/>
        <Auth id="${applicationId}" vendor="10415"/>
        <Auth id="${applicationId}" vendor="0"/>
        <SupportedVendor vendor="10415"/>
        <DefaultRoute FQDN="localhost" metric="10"/>
      </DiameterPeer>`,
    );
    const common = ["kex", "tm", "tmx", "sl", "rr", "pv", "xlog", "textops", "siputils", "db_text", "ims_dialog"];
    return this.file(
      "kamailio.cfg",
      [
        ...["#!KAMAILIO", "debug=2", "children=1", `listen=udp:127.0.0.1:${this.sipPort}`, "disable_tcp=yes"],
        ...["dns=no", "rev_dns=no", "auto_aliases=no", "use_dns_cache=no"],
        ...[...common, "cdp", "cdp_avp", ...modules].map((name) => `loadmodule "${name}.so"`),
        `modparam("cdp", "config_file", "${peers}")`,
        ...[`modparam("ims_dialog", "dlg_flag", 2)`, `modparam("ims_dialog", "db_mode", 0)`],
        script(`text://${this.folder}/db`),
        "",
      ].join("\n"),
    );
  }
}
