import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";
import { Daemon } from "../support/daemon.js";

export const inProject = (path: string) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

/** A file of examples/cli, with other ports. */
export function exampleWith(name: string, ports: Record<number, number> = {}) {
  return readFileSync(inProject(`examples/cli/${name}`), "utf8").replace(
    /\b\d{4}\b/g,
    (port) => `${ports[port] ?? port}`,
  );
}

/** `diameter serve` in a process of its own. */
export async function serve(config: string, files: Record<string, string> = {}, ...flags: string[]) {
  const daemon = new Daemon();
  onTestFinished(() => daemon.stop());
  for (const [name, text] of Object.entries({ ...files, "config.yaml": config })) daemon.file(name, text);
  daemon.spawn(process.execPath, [inProject("dist/cli/main.js"), "serve", "config.yaml", ...flags]);
  await daemon.waitFor(/ is running$/);
  const log = daemon.lines.join("\n");
  return Object.assign(daemon, {
    port: Number(/Listening .* port (\d+)/.exec(log)?.[1]),
    url: /http:\S+/.exec(log)?.[0],
  });
}
