import { execFileSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { type Browser, chromium } from "playwright-core";
import { afterAll, beforeAll, expect, it } from "vitest";
import { avp, join } from "../cli/capture/build.js";
import * as T from "../cli/decode-trace.js";
import { imsi, result, service, tgpp, Trace } from "../cli/decode-trace.js";
import { diameter, folder } from "../cli/run.js";

const MARKUP = "</script><!--<script><img src=x onerror=alert(1)>\x01r\0";
const SHOWN_MARKUP = "</script><!--<script><img src=x onerror=alert(1)>\\u0001r\\u0000";

let browser: Browser;
beforeAll(async () => {
  const executablePath = execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim();
  browser = await chromium.launch({ executablePath });
}, 120_000);
afterAll(() => browser.close());

async function open(capture: Buffer, width = 1300) {
  const { stdout, status } = await diameter(["decode", folder({ capture })("capture"), "-f", "html"]);
  expect(status).toBe(0);
  const url = pathToFileURL(folder({ "trace.html": stdout })("trace.html")).href;
  const page = await browser.newPage({ viewport: { width, height: 700 } });
  const events: string[] = [];
  page.on("request", (request) => request.url() !== url && events.push(request.url()));
  page.on("console", (message) => events.push(message.text()));
  page.on("pageerror", (error) => events.push(error.message));
  await page.goto(url);
  const rows = page.getByRole("listbox").getByRole("option");
  const treeOf = async (text: string) => page.locator("#tree", { hasText: text }).innerText();
  return { page, rows, events, treeOf, names: () => rows.locator(".arrow").allInnerTexts() };
}

it("draws a ladder that can be filtered, and shows a message's tree at a click", async () => {
  const trace = new Trace()
    .watchdog()
    .call({
      from: T.MME,
      to: T.HSS,
      code: 318,
      applicationId: T.S6A,
      session: "m;1",
      avps: [avp(1, "001010000000002")],
    })
    .call({ session: "g;1", avps: [imsi("001010000000001")] })
    .call({ session: "g;1" }, result(2001), service(7, 4012));
  trace.request({ code: 275, session: "g;2" });
  const { page, rows, events, names, treeOf } = await open(trace.capture);
  expect(await names()).toEqual(["DWR", "DWA", "AIR", "AIA", "CCR", "CCA", "CCR", "CCA", "STR"]);
  expect(await rows.last().innerText()).toContain("unanswered");
  const middleOf = async (name: string) => {
    const box = (await page.locator("#heads div", { hasText: name }).boundingBox())!;
    return box.x + box.width / 2;
  };
  const arrow = (await rows.nth(2).locator(".arrow").boundingBox())!;
  expect([arrow.x, arrow.x + arrow.width]).toEqual([await middleOf("mme."), await middleOf("hss.")]);

  await page.getByLabel("Hide watchdogs").check();
  expect(await page.getByRole("status").innerText()).toBe("7 of 9 messages");
  await page.getByLabel("Failed only").check();
  expect(await names()).toEqual(["CCR", "CCA", "STR"]);
  await page.getByLabel("Failed only").uncheck();
  for (const [search, wanted] of Object.entries({ "001010000000001": 4, "gy credit_limit": 2, nothing: 0, "": 7 })) {
    await page.getByLabel("Search").fill(search);
    expect(await rows.count()).toBe(wanted);
  }
  for (const [label, option] of Object.entries({ Application: "S6a/S6d", Peer: "hss.example.org (10.0.0.5)" })) {
    await page.getByLabel(label).selectOption({ label: option });
    expect(await names()).toEqual(["AIR", "AIA"]);
    await page.getByLabel(label).selectOption({ index: 0 });
  }

  await rows.nth(2).click();
  expect(await treeOf("frame 5")).toMatch(/\n {4}Subscription-Id-Data \[444 M\] +"001010000000001"/);
  await page.keyboard.press("ArrowDown");
  expect(await treeOf("frame 6")).toContain("DIAMETER_SUCCESS (2001)");
  await page.getByRole("button", { name: "Request" }).click();
  expect(await treeOf("frame 5")).toContain("Credit-Control-Request");
  await page.getByRole("button", { name: "This session" }).click();
  expect(await names()).toEqual(["CCR", "CCA", "CCR", "CCA"]);
  expect(events).toEqual([]);
});

it("masks keys, keeps a peer's text as text, and fits a phone", async () => {
  const key = Buffer.from("5ec2e75ec2e75ec2", "hex");
  const vector = (...members: Buffer[]) => tgpp(1413, tgpp(1414, join(...members)));
  const rand = tgpp(1447, Buffer.alloc(16, 0xab));
  const trace = new Trace()
    .call(
      { session: MARKUP, code: 318, applicationId: T.S6A, avps: [avp(2, key)] },
      result(2001),
      vector(rand, tgpp(1448, key), tgpp(1450, key)),
    )
    .call(
      { code: 318, applicationId: T.S6A },
      result(2001),
      vector(Buffer.from(rand).fill(200, 7, 8), tgpp(1450, key)),
    );
  const capture = Buffer.from(
    trace.capture.toString("latin1").replaceAll("ocs.example.org", "<img src=x>.org"),
    "latin1",
  );
  const { page, rows, events, treeOf } = await open(capture, 390);
  const trees: string[] = [];
  for (const index of [0, 1, 3]) {
    await rows.nth(index).click({ position: { x: 40, y: 10 } });
    trees.push(await treeOf(`frame ${index + 1}`));
  }
  expect(trees.map((tree) => tree.match(/\(masked\)/g)?.length)).toEqual([1, 2, 1]);
  expect(trees.join()).not.toContain("5ec2e7");
  expect(trees[1]).toContain("abababab");
  expect(trees[0]).toContain(SHOWN_MARKUP);
  expect(await rows.first().textContent()).toContain(SHOWN_MARKUP);
  expect(await page.locator("#heads").textContent()).toContain("<img src=x>.org");
  expect([await page.locator("img").count(), events]).toEqual([0, []]);
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(390);
});

it("holds 50,000 messages, and draws only those in view", { timeout: 300_000 }, async () => {
  const trace = new Trace();
  for (let call = 1; call <= 25_000; call++)
    trace.call({ session: `gw;${call};` }, result(call === 12_345 ? 5030 : 2001));
  const { page, rows, events, treeOf } = await open(trace.capture);
  expect(await page.getByRole("status").innerText()).toBe("50,000 messages");
  await page.evaluate("document.getElementById('ladder').scrollTop = 1e9");
  await rows.filter({ hasText: "gw;25000;" }).last().click();
  expect(await treeOf("frame 50000")).toContain('"gw;25000;"');
  expect(await page.locator("*").count()).toBeLessThan(1000);
  await page.getByLabel("Failed only").check();
  expect(await rows.allTextContents()).toEqual([expect.stringContaining("gw;12345;"), expect.stringContaining("5030")]);
  expect(events).toEqual([]);
});
