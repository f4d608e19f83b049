// The status page. It is rendered here, and its one script only fetches it again.
import { createHash } from "node:crypto";
import { chart } from "./chart.js";
import { SAMPLE_SECONDS } from "./history.js";
import { type Content, figure, Markup, markup } from "./markup.js";
import type { Snapshot } from "./snapshot.js";

const STYLE = `
:root { color-scheme: light dark; --page: #f5f6f8; --card: #fff; --text: #1b2230; --dim: #5d6778; --rule: #dfe3ea;
  --blue: #2563c9; --green: #157f4a; --red: #c62f3b; --amber: #a86400 }
@media (prefers-color-scheme: dark) { :root { --page: #12151b; --card: #1b2029; --text: #e4e8ef; --dim: #98a2b3;
  --rule: #2f3744; --blue: #6ea5ff; --green: #4cc98a; --red: #ff7b84; --amber: #f0b04a } }
body { margin: 0; background: var(--page); color: var(--text); font: 14px/1.45 system-ui, sans-serif }
main { max-width: 1320px; margin: auto; padding: 20px 16px 40px }
h1 { margin: 0; font-size: 22px; overflow-wrap: anywhere }
h2 { margin: 26px 0 8px; font-size: 16px }
h3 { margin: 0 0 2px; font-size: 14px }
p { margin: 4px 0 }
p, small, th, figcaption span { color: var(--dim) }
small { display: block; font-size: 12px }
b { color: var(--text); font-weight: 600 }
.charts { display: grid; gap: 12px; grid-template-columns: repeat(auto-fill, minmax(min(100%, 340px), 1fr)) }
figure, .table { margin: 0; background: var(--card); border: 1px solid var(--rule); border-radius: 8px }
figure { padding: 10px 12px 6px }
figcaption span { display: inline-block; margin: 0 14px 6px 0; font-size: 13px }
i { display: inline-block; width: 9px; height: 9px; margin-right: 5px; border-radius: 50%; background: currentColor }
svg { display: block; width: 100% }
text { fill: var(--dim); font-size: 11px }
.grid { stroke: var(--rule) }
.line { fill: none; stroke: currentColor; stroke-width: 1.8; stroke-linejoin: round; stroke-linecap: round }
.table { overflow-x: auto }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums }
th, td { padding: 7px 12px; text-align: left; vertical-align: top }
th { font-size: 12px; font-weight: 600; white-space: nowrap }
td.text { min-width: 200px }
td { border-top: 1px solid var(--rule); max-width: 440px; overflow-wrap: break-word }
.number { text-align: right; white-space: nowrap }
.blue { color: var(--blue) }
.green, .up { color: var(--green) }
.red, .down { color: var(--red) }
.amber, .suspect, .connecting, .closing { color: var(--amber) }
#lost { position: sticky; top: 0; margin: 0; padding: 8px 16px; background: var(--red); color: var(--card) }
`;

const SCRIPT = `
async function refresh() {
  let isLost = false;
  try {
    const response = await fetch(location.href, { cache: "no-store", signal: AbortSignal.timeout(5000) });
    const main = new DOMParser().parseFromString(await response.text(), "text/html").querySelector("main");
    const tables = [...document.querySelectorAll(".table")].map((table) => table.scrollLeft);
    if (main === null) isLost = true;
    else if (getSelection().isCollapsed) document.querySelector("main").replaceWith(main);
    document.querySelectorAll(".table").forEach((table, index) => (table.scrollLeft = tables[index]));
  } catch {
    isLost = true;
  }
  document.getElementById("lost").hidden = !isLost;
  setTimeout(refresh, ${1000 * SAMPLE_SECONDS});
}
setTimeout(refresh, ${1000 * SAMPLE_SECONDS});
`;

/** Lets the page run its own style and script and nothing else, and reach no other origin. */
export function contentSecurityPolicy(): string {
  const hash = (text: string): string => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
  const own = `style-src ${hash(STYLE)}; script-src ${hash(SCRIPT)}; connect-src 'self'; img-src data:`;
  return `default-src 'none'; ${own}; base-uri 'none'; form-action 'none'; frame-ancestors 'none'`;
}

function table(title: string, texts: string[], numbers: string[], rows: Content[][], total = rows.length): Content {
  if (total === 0) return "";
  const kind = (column: number): string => (column < texts.length ? "text" : "number");
  const head = [...texts, ...numbers].map((name, column) => markup`<th class="${kind(column)}">${name}</th>`);
  const body = rows.map(
    (row) => markup`<tr>${row.map((cell, column) => markup`<td class="${kind(column)}">${cell}</td>`)}</tr>`,
  );
  return markup`<h2>${title}</h2><div class="table"><table aria-label="${title}"><thead><tr>${head}</tr></thead>
    <tbody>${body}</tbody></table></div>${total > rows.length ? markup`<p>${figure(total - rows.length)} more are not shown.</p>` : ""}`;
}

function duration(seconds: number): string {
  const units = [
    [86_400, "d"],
    [3600, "h"],
    [60, "min"],
  ] as const;
  const [size, unit] = units.find(([each]) => seconds >= 2 * each) ?? [1, "s"];
  return `${Math.max(0, Math.floor(seconds / size))} ${unit}`;
}

function charts({ samples, maxIncomingRequests }: Snapshot): Markup[] {
  return [
    chart("Requests a second", samples, [
      { key: "received", label: "received", colour: "blue" },
      { key: "sent", label: "sent", colour: "green" },
    ]),
    chart("Answers a second", samples, [
      { key: "succeeded", label: "success", colour: "green" },
      { key: "failed", label: "failure", colour: "red" },
    ]),
    chart("Time to answer, in ms", samples, [
      { key: "p50", label: "median", colour: "blue" },
      { key: "p99", label: "99th percentile", colour: "amber" },
    ]),
    chart("Overload: refusals a second", samples, [{ key: "tooBusy", label: "3004 (TOO_BUSY)", colour: "red" }]),
    chart(`Requests in progress, of at most ${figure(maxIncomingRequests)}`, samples, [
      { key: "unanswered", label: "awaiting an answer", colour: "blue" },
    ]),
    chart("Event loop, in percent", samples, [{ key: "busy", label: "busy", colour: "amber" }]),
  ];
}

export function renderPage(status: Snapshot): string {
  const peers = status.peers.map((peer) => [
    markup`${peer.host}<small>${[peer.realm, peer.product].filter(Boolean).join(" · ")}</small>`,
    markup`<span class="${peer.state}"><i></i>${peer.state}</span>
      ${peer.since !== null && peer.state === "up" ? `for ${duration(status.time / 1000 - peer.since)}` : ""}<small>${peer.detail}</small>`,
    ...[peer.received, peer.sent, peer.failed, peer.latency, peer.outstanding].map(figure),
  ]);
  const routes = status.routes.map((route) => [
    route.conditions,
    route.peers.map(({ host, state, priority, weight }) => {
      const notes = [
        state !== "up" && state,
        priority !== 0 && `priority ${priority}`,
        weight !== 1 && `weight ${weight}`,
      ];
      const note = notes.filter(Boolean).join(", ");
      return markup`<div><i class="${state}"></i>${host}${note && ` (${note})`}</div>`;
    }),
    figure(route.requests),
  ]);
  const answers = status.results.reduce((sum, { count }) => sum + count, 0);
  const results = status.results.map(({ code, name, count }) => [
    `${code ?? ""} ${name}`,
    figure(count),
    `${figure((100 * count) / answers)}%`,
  ]);
  const state = !status.isRunning ? "not running" : status.isShedding ? "overloaded, and shedding requests" : "running";
  const peerFigures = ["Requests from it /s", "Requests to it /s", "Of those, failed /s", "Mean ms", "Outstanding"];
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>${status.originHost}: status</title><link rel="icon" href="data:,"><style>${new Markup(STYLE)}</style></head>
<body><p id="lost" role="alert" hidden>The node does not answer. This is what it last showed.</p><main>
<h1>${status.originHost}</h1>
<p><span class="${state === "running" ? "up" : "down"}"><i></i>${state}</span>
· realm ${status.originRealm} · <b>${figure(status.peersUp)}</b> of <b>${figure(status.peerCount)}</b> peers up
· ${new Date(status.time).toISOString().slice(0, 19).replace("T", " ")} UTC</p>
<h2>The last five minutes</h2><div class="charts">${charts(status)}</div>
${table("Peers", ["Peer", "State"], peerFigures, peers, status.peerCount)}
${table("Routes", ["For", "To"], ["Requests"], routes, status.routeCount)}
${table("Results since the start", ["Result"], ["Answers sent", "Share"], results)}
</main><script>${new Markup(SCRIPT)}</script></body></html>
`.source;
}
