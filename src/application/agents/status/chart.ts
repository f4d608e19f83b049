import { HISTORY_SECONDS, type Sample } from "./history.js";
import { figure, type Markup, markup } from "./markup.js";

export interface Series {
  key: Exclude<keyof Sample, "time">;
  label: string;
  colour: "blue" | "green" | "red" | "amber";
}

const [LEFT, RIGHT, TOP, BOTTOM] = [46, 396, 8, 112];

/** The least of 1, 2 and 5 times a power of ten that is not below `value`. */
function roundedUp(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * ([1, 2, 5].find((step) => step * power >= value) ?? 10);
}

/** A line chart of the last minutes, with each series' latest value in its legend. */
export function chart(title: string, samples: readonly Sample[], series: readonly Series[]): Markup {
  const latest = samples.at(-1);
  const top = roundedUp(Math.max(1, ...series.flatMap(({ key }) => samples.map((sample) => sample[key] ?? 0))));
  const x = (secondsAgo: number): number => Math.max(LEFT, RIGHT - ((RIGHT - LEFT) * secondsAgo) / HISTORY_SECONDS);
  const y = (value: number): number => BOTTOM - ((BOTTOM - TOP) * value) / top;
  const lines = series.map(({ key, colour }) => {
    const steps = samples.map((sample, index) => {
      const value = sample[key];
      if (value === null) return "";
      const point = `${x((latest!.time - sample.time) / 1000).toFixed(1)} ${y(value).toFixed(1)}`;
      // A line of no length shows a sample between two gaps as a dot.
      return (samples[index - 1]?.[key] ?? null) === null ? `M${point}h0` : `L${point}`;
    });
    return markup`<path class="line ${colour}" d="${steps.join("")}"/>`;
  });
  const levels = [0, top / 2, top].map(
    (value) => markup`<path class="grid" d="M${LEFT} ${y(value)}H${RIGHT}"/>
      <text x="${LEFT - 6}" y="${y(value) + 4}" text-anchor="end">${figure(value)}</text>`,
  );
  const times = Array.from(
    { length: HISTORY_SECONDS / 60 + 1 },
    (_, minutes) => markup`<text x="${x(60 * minutes)}" y="${BOTTOM + 16}" text-anchor="${minutes ? "middle" : "end"}">
      ${minutes ? `−${minutes} min` : "now"}</text>`,
  );
  const legend = series.map(
    ({ key, label, colour }) => markup`<span><i class="${colour}"></i>${label} <b>${figure(latest?.[key])}</b></span>`,
  );
  return markup`<figure><figcaption><h3>${title}</h3>${legend}</figcaption>
    <svg viewBox="0 0 400 134" role="img" aria-label="${title}">${levels}${times}${lines.reverse()}</svg></figure>`;
}
