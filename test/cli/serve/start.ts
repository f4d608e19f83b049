import { readFileSync, writeFileSync } from "node:fs";
import { onTestFinished } from "vitest";
import { diameter, folder, jsonLines, start } from "../run.js";

/** An example's configuration, on a free port. */
export const example = (name: string) =>
  readFileSync(`examples/cli/${name}`, "utf8").replace(/^listen: .*/m, "listen: 0");

/** Runs `diameter serve` for as long as the test lasts. */
export async function serve(config: string, files: Record<string, string | Buffer> = {}, ...flags: string[]) {
  const path = folder({ ...files, "config.yaml": config });
  const running = start(["serve", path("config.yaml"), "--verbose", ...flags]);
  onTestFinished(async () => void (await running.stop()));
  const [, port] = await running.waitFor(/Listening for \w+ on 127\.0\.0\.1 port (\d+)[^]* is running/);
  const uri = `127.0.0.1:${port}`;
  const ask = async (stdin: string, ...args: string[]) =>
    jsonLines((await diameter(["send", uri, "-", "-f", "json", ...args], { stdin })).stdout);

  let reloads = 0;
  /** Writes the files anew and sends SIGHUP. Gives what was logged until the reload ended. */
  async function reload(next: string, nextFiles: Record<string, string | Buffer> = {}) {
    for (const [name, content] of Object.entries({ ...nextFiles, "config.yaml": next }))
      writeFileSync(path(name), content);
    const before = running.output.stderr.length;
    running.signal("SIGHUP");
    await running.waitFor(new RegExp(`^(?:(?:(?![Rr]eloaded)[^])*[Rr]eloaded){${++reloads}}`));
    return running.output.stderr.slice(before);
  }
  return { ...running, port, uri, ask, reload, path };
}
