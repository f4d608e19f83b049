// What runs in the browser. It is text, so that no compiler or bundler changes it.

export const SCRIPT = String.raw`
"use strict";
const ROW_HEIGHT = 28;
const SPARE_ROWS = 10;
const byId = (id) => document.getElementById(id);
const ladder = byId("ladder");
const { columns, parties, leftOut } = JSON.parse(document.querySelector("script.trace").textContent);

const messages = [];
const transactions = new Map();
const subscribers = new Map();
const keyOf = (message) => message.session || message.transaction;
for (const element of document.querySelectorAll("script.block")) {
  const { rows, trees } = JSON.parse(element.textContent);
  const block = { trees };
  element.remove();
  rows.forEach((row, place) => {
    const message = { block, place };
    columns.forEach((column, index) => (message[column] = row[index]));
    messages.push(message);
    if (!transactions.has(message.transaction)) transactions.set(message.transaction, []);
    transactions.get(message.transaction).push(message);
    // Few messages of a session name its subscriber.
    if (message.subscriber.length > (subscribers.get(keyOf(message)) ?? "").length) subscribers.set(keyOf(message), message.subscriber);
  });
}

let shown = [];
let lanes = new Map();
let selected;
let unpacked = {};

function make(tag, className, ...children) {
  const element = document.createElement(tag);
  element.className = className;
  element.append(...children);
  return element;
}

/** A search finds whole transactions, so that a result comes with its request. */
function textOf(message) {
  const all = transactions.get(message.transaction);
  const words = (each) => [each.name, each.application, each.type, each.session, each.result, each.refusal, each.isUnanswered ? "unanswered" : ""];
  return (all.text ??= [...new Set(all.flatMap(words))].join(" ").toLowerCase());
}

function filter() {
  const words = byId("search").value.toLowerCase().split(/\s+/).filter(Boolean);
  const [application, peer] = [byId("application").value, byId("peer").value];
  const [failed, quiet] = [byId("failed").checked, byId("quiet").checked];
  const session = byId("follow").ariaPressed === "true" ? selected.session : undefined;
  const hasWord = (message, word) =>
    textOf(message).includes(word) || (message.subscriber || subscribers.get(keyOf(message)) || "").includes(word.replace(/^\+(?=\d)/, ""));
  shown = messages.filter(
    (each) =>
      (!failed || each.hasFailed) &&
      (!quiet || !each.isBase) &&
      (!application || each.application === application) &&
      (!peer || each.from === Number(peer) || each.to === Number(peer)) &&
      (session === undefined || each.session === session) &&
      words.every((word) => hasWord(each, word)),
  );
  const used = new Set();
  for (const { from, to } of shown) used.add(from).add(to);
  lanes = new Map([...used].sort((one, other) => one - other).map((party, lane) => [party, lane]));
  byId("heads").replaceChildren(...[...lanes.keys()].map((party) => headOf(parties[party])));
  const format = (count) => count.toLocaleString("en");
  byId("count").textContent =
    (shown.length < messages.length ? format(shown.length) + " of " : "") + format(messages.length) + " messages" +
    (leftOut ? " (" + format(leftOut) + " more are left out)" : "");
  byId("none").hidden = shown.length > 0;
  byId("rows").style.height = shown.length * ROW_HEIGHT + "px";
  fitLanes();
  ladder.scrollTop = Math.max(0, shown.indexOf(selected) * ROW_HEIGHT - ladder.clientHeight / 2);
  draw();
}

function headOf({ name, label }) {
  const place = label.slice(name.length + 2, -1);
  // Hosts differ most in their first label. A bare address stays whole.
  const dot = /^[\d.:]+$/.test(name) || !name.includes(".") ? name.length : name.indexOf(".");
  const head = make("div", "", make("b", "", name.slice(0, dot)), make("small", "", name.slice(dot)), make("small", "", place));
  head.title = label;
  return head;
}

function fitLanes() {
  const width = Math.floor((ladder.clientWidth - 560) / lanes.size);
  ladder.style.setProperty("--lanes", lanes.size);
  ladder.style.setProperty("--lane", Math.max(84, Math.min(170, width)) + "px");
}

function rowOf(message, index) {
  const [from, to] = [lanes.get(message.from), lanes.get(message.to)];
  const arrow = make("span", "arrow", message.name);
  const isBad = message.isUnanswered || message.isError || message.refusal;
  const kinds = { back: to <= from, self: to === from, answer: !message.isRequest, base: message.isBase, bad: isBad };
  for (const kind in kinds) arrow.classList.toggle(kind, Boolean(kinds[kind]));
  arrow.style.setProperty("--first", Math.min(from, to));
  arrow.style.setProperty("--span", Math.abs(to - from));
  const parts = [
    ["r b", message.isUnanswered && "unanswered"],
    ["r b", message.hasFault && "fault"],
    ["b", message.isRequest && message.application],
    ["", message.type],
    ["r", message.refusal],
    [message.isError ? "r" : "g", message.result],
    ["", message.latency],
    ["d", message.session],
  ];
  const about = make("span", "about", ...parts.flatMap(([kind, text]) => (text ? [make("span", kind, text), " "] : [])));
  about.title = about.textContent;
  const row = make("div", "row", make("span", "time", message.seconds || "#" + message.number), make("span", "lanes", arrow), about);
  row.classList.toggle("failed", Boolean(message.hasFailed));
  row.classList.toggle("paired", message.transaction === selected?.transaction);
  row.setAttribute("role", "option");
  row.setAttribute("aria-selected", message === selected);
  row.style.top = index * ROW_HEIGHT + "px";
  row.onclick = () => select(message);
  return row;
}

function draw() {
  const first = Math.max(0, Math.floor(ladder.scrollTop / ROW_HEIGHT) - SPARE_ROWS);
  const inView = shown.slice(first, first + Math.ceil(ladder.clientHeight / ROW_HEIGHT) + 2 * SPARE_ROWS);
  byId("rows").replaceChildren(...inView.map((message, index) => rowOf(message, first + index)));
}

function treesOf(block) {
  if (unpacked.block === block) return unpacked.trees;
  const bytes = Uint8Array.from(atob(block.trees), (character) => character.charCodeAt(0));
  const text = new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"))).text();
  unpacked = { block, trees: text.then((all) => all.split("\0")) };
  return unpacked.trees;
}

function partnerOf(message) {
  return transactions.get(message.transaction).find((each) => each.isRequest !== message.isRequest);
}

function follow(isOn) {
  byId("follow").ariaPressed = String(isOn);
  byId("follow").textContent = isOn ? "All sessions" : "This session";
  filter();
}

async function select(message) {
  selected = message;
  byId("detail").hidden = false;
  byId("title").textContent = "#" + message.number + " " + message.name;
  byId("partner").textContent = message.isRequest ? "Answer" : "Request";
  byId("partner").hidden = !partnerOf(message);
  byId("follow").hidden = !message.session;
  const top = shown.indexOf(message) * ROW_HEIGHT;
  const lowest = top + ROW_HEIGHT + byId("heads").offsetHeight - ladder.clientHeight;
  if (top >= 0) ladder.scrollTop = Math.min(top, Math.max(lowest, ladder.scrollTop));
  draw();
  const trees = await treesOf(message.block);
  if (selected !== message) return;
  // Each part opens with a mark and the letter of its class.
  const tree = document.createDocumentFragment();
  for (const part of (" " + trees[message.place]).split("\x01")) tree.append(make("span", part.charAt(0), part.slice(1)));
  byId("tree").replaceChildren(tree);
}

function closeDetail() {
  byId("detail").hidden = true;
  if (byId("follow").ariaPressed === "true") follow(false);
  ladder.focus();
}

for (const name of [...new Set(messages.map((each) => each.application))].filter(Boolean).sort()) byId("application").add(new Option(name));
parties.forEach(({ label }, party) => byId("peer").add(new Option(label, party)));
document.querySelector("header").oninput = filter;
byId("partner").onclick = () => select(partnerOf(selected));
byId("follow").onclick = () => follow(byId("follow").ariaPressed !== "true");
byId("close").onclick = closeDetail;
ladder.onscroll = draw;
document.querySelector("main").onkeydown = (event) => {
  if (event.key === "Escape") return closeDetail();
  const step = event.target === ladder && { ArrowDown: 1, ArrowUp: -1 }[event.key];
  const next = step && shown[shown.indexOf(selected) + step];
  if (!next) return;
  event.preventDefault();
  select(next);
};
new ResizeObserver(() => (fitLanes(), draw())).observe(ladder);
filter();
`;
