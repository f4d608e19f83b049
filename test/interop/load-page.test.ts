import { execFileSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { expect, it, onTestFinished } from "vitest";
import type { Message } from "ts-diameter";
import { diameter, folder } from "../cli/run.js";
import { CCR, server, succeed } from "../cli/server.js";

const MARKUP = "</td><img src=x onerror=alert(1)><script>document.title='run'</script>";

it("load's page shows the run in Chromium, from one file, with a peer's text as text", async () => {
  const { uri } = await server((app, request) => {
    const answer = succeed(app, request) as Message;
    if (Number(request.getValue(1)) % 5 === 0) Object.assign(answer, { resultCode: 4012, errorMessage: MARKUP });
    return answer;
  });
  const path = folder()("report.html");
  const stdin = `${CCR}name: <i>event</i>\nuserName: \${u}\nexpect: { errorMessage: absent }`;
  const args = [
    "--rate",
    "200",
    "-n",
    "200",
    "--var",
    "u=1..200",
    "--threshold",
    "p99<100s",
    "--html",
    path,
    "-t",
    "60",
  ];
  expect((await diameter(["load", uri, "-", ...args], { stdin })).status).toBe(1);

  const executablePath = execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim();
  const browser = await chromium.launch({ executablePath });
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 390, height: 800 } });
  const events: string[] = [];
  page.on("request", (request) => events.push(request.url()));
  page.on("console", (message) => events.push(message.text()));
  await page.goto(pathToFileURL(path).href);

  expect(events).toEqual([pathToFileURL(path).href]);
  expect(await page.locator("h1").innerText()).toBe("Load test failed");
  expect(await page.locator("img, script, td i").count()).toBe(0);
  const text = await page.locator("body").innerText();
  expect(text).toContain(MARKUP);
  expect(text).toMatch(/<i>event<\/i>.*\t200\t40\t[^]*4012 DIAMETER_CREDIT_LIMIT_REACHED\t40\t20\.00%/);
  for (const [chart, lines] of Object.entries({ Throughput: 2, Latency: 3, Results: 2 })) {
    const shapes = await page
      .getByRole("img", { name: `${chart} over time` })
      .locator("path:not(.grid)")
      .all();
    const boxes = await Promise.all(shapes.map((shape) => shape.boundingBox()));
    expect(boxes.map((box) => box!.width > 0)).toEqual(Array(lines).fill(true));
  }
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(390);
});
