// The mode "redirect".
import { type Redirect, RedirectApplication } from "../../../application/index.js";
import { AVP_REDIRECT_HOST_USAGE } from "../../../constants/index.js";
import type { Dictionary, Message } from "../../../message/index.js";
import type { Node } from "../../../node/index.js";
import { CommandError } from "../../errors.js";
import { parseApplication, parseCode, plainName } from "../../names.js";
import { asUri } from "../../setup.js";
import type { Change, Mode, Setup } from "../setup.js";

/** Decides by the table of another agent, which a reload replaces. */
class ReloadableAgent extends RedirectApplication {
  table = new RedirectApplication();

  override findRedirect(request: Message): ReturnType<RedirectApplication["findRedirect"]> {
    return this.table.findRedirect(request);
  }
}

export class RedirectAgent implements Mode {
  readonly #agent = new ReloadableAgent();

  constructor(node: Node) {
    node.addApplication(this.#agent);
  }

  prepare({ node, config, file }: Setup): Promise<Change> {
    if (config.redirects.length === 0) throw file.error('a redirect agent needs "redirects"', ["mode"]);
    const table = new RedirectApplication();
    const redirects = config.redirects.map(({ application, hosts, usage, ...rest }, index): Redirect => {
      const place = file.at("redirects", index);
      const applicationId = application
        ? place.explain(() => parseApplication(application), ["application"])
        : undefined;
      const usageCode = usage ? place.explain(() => parseUsage(usage, node.dictionary), ["usage"]) : undefined;
      const redirect = { ...rest, applicationId, hosts: hosts.map(asUri), usage: usageCode };
      place.explain(() => table.addRedirect(redirect));
      return redirect;
    });
    return Promise.resolve({
      apply: () => {
        this.#agent.table = table;
        // Its own table tells a realm that it serves (3002) from one that it does not (3003).
        for (const redirect of redirects) this.#agent.addRedirect(redirect);
      },
    });
  }
}

function parseUsage(text: string, dictionary: Dictionary): number {
  const values = Object.entries(dictionary.getAvp(AVP_REDIRECT_HOST_USAGE)?.values ?? {});
  const code = parseCode(values.find(([, name]) => plainName(name) === plainName(text))?.[0] ?? text);
  if (code !== undefined) return code;
  throw new CommandError(`usage: expected one of ${values.map(([, name]) => name).join(", ")}`);
}
