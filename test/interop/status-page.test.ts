// The status page of the built command, in headless Chromium.
import { execFileSync } from "node:child_process";
import { chromium } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { S6A, startHost, startHosts } from "../application/agents/network.js";
import { exampleWith, serve } from "./agent/serve.js";
import { freePort } from "./support/daemon.js";

const MARKUP = `<img src=x onerror="document.title='run'"></td><script>document.title='run'</script>`;
const PATIENT = { timeout: 60_000 };

test("the page shows peers, routes, results and charts, keeps a peer's text as text, and says when it is stale", async () => {
  const [hss1, hss2, pcrf1] = await startHosts("hss1", "hss2", "pcrf1");
  const ports = { 3870: 0, 9464: 0, 3871: hss1.port, 3872: hss2.port, 3873: pcrf1.port, 3874: await freePort() };
  const agent = await serve(exampleWith("core-dra.yaml", ports), { "subscribers.csv": exampleWith("subscribers.csv") });
  await agent.waitFor(/ is up/, 3);
  const mme = await startHost("mme", {
    to: { originHost: "dra1.example.org", port: agent.port },
    productName: MARKUP.slice(0, 80),
  });

  const executablePath = execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim();
  const browser = await chromium.launch({ executablePath });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const [requested, complaints] = [new Set<string>(), [] as string[]];
  page.on("request", (request) => requested.add(request.url()));
  page.on("console", (message) => complaints.push(message.text()));
  page.on("pageerror", (error) => complaints.push(error.message));
  await page.goto(agent.url!);
  const rows = (table: string) => page.locator(`table[aria-label^="${table}"] tbody tr`).allInnerTexts();

  // The traffic comes after the page has loaded, and so shows only if the page refreshes itself.
  hss2.reply = () => ({ resultCode: 3004 });
  for (const userName of ["001010000000001", "001010000000002", "001010000100001", "001019999999999"])
    await mme.ask(S6A, 316, { userName });
  await expect
    .poll(() => rows("Results"), PATIENT)
    .toEqual(
      [/2001 DIAMETER_SUCCESS\s+2\s+50%/, /3004 DIAMETER_TOO_BUSY\s+1/, /5003 /].map((each) =>
        expect.stringMatching(each),
      ),
    );
  const peers = await rows("Peers");
  expect(peers[0]).toMatch(/^pcrf2\.example\.org[^]*(down|connecting)[^]*ECONNREFUSED/);
  expect(peers.filter((row) => /\bup\b/.test(row))).toHaveLength(4);
  expect(peers.at(-1)).toContain(MARKUP.slice(0, 80));
  expect((await rows("Routes"))[0]).toMatch(/IMSI 001010000000000-001010000099999[^]*hss1\.example\.org\s+2$/);
  const heightOf = (title: string) =>
    page
      .locator(`svg[aria-label^="${title}"] .line`)
      .last()
      .evaluate((line: SVGGraphicsElement) => line.getBBox().height);
  for (const title of ["Requests a second", "Answers", "Overload"])
    await expect.poll(() => heightOf(title), PATIENT).toBeGreaterThan(0);

  await page.setViewportSize({ width: 375, height: 700 });
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(375);
  expect([await page.title(), await page.locator("main img, main script").count()]).toEqual([
    "dra1.example.org: status",
    0,
  ]);
  expect([[...requested], complaints]).toEqual([[`${agent.url}/`], []]);
  expect((await fetch(agent.url!, { method: "POST" })).status).toBe(405);
  expect(await (await fetch(`${agent.url}/status.json`)).json()).toMatchObject({
    version: 1,
    peerCount: 5,
    peersUp: 4,
  });

  expect(await page.getByRole("alert").isVisible()).toBe(false);
  agent.signal("SIGKILL");
  await page.getByRole("alert").waitFor(PATIENT);
});
