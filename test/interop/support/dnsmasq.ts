import { Daemon, freeUdpPort } from "./daemon.js";

/** A name server on 127.0.0.1 that knows only the records given, and asks no other. */
export class Dnsmasq extends Daemon {
  port = 0;

  /** @param records - Its options without their dashes, such as `srv-host=…`. */
  static async start(records: string[], port?: number) {
    const server = new Dnsmasq();
    server.port = port ?? (await freeUdpPort());
    const options = [
      ...["no-daemon", "conf-file=/dev/null", "no-resolv", "no-hosts", "local=/#/", "log-queries", "log-facility=-"],
      ...["bind-interfaces", "listen-address=127.0.0.1", `port=${server.port}`, ...records],
    ];
    server.spawn(
      "/usr/sbin/dnsmasq",
      options.map((option) => `--${option}`),
    );
    await server.waitFor(/started, version/);
    return server;
  }

  get address() {
    return `127.0.0.1:${this.port}`;
  }
}
