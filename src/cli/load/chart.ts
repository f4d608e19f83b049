// Charts over time as inline SVG, which needs no script and no network.
import { escapeMarkup } from "../reports/markup.js";

export interface Series {
  name: string;
  colour: string;
  /** One for each interval; NaN leaves a gap. */
  values: number[];
  isDashed?: boolean;
}

export interface Chart {
  title: string;
  unit: string;
  /** The start of each interval in seconds, and the end of the last. */
  edges: number[];
  series: Series[];
  isStacked?: boolean;
}

const [WIDTH, HEIGHT] = [960, 230];
const PLOT = { left: 62, right: WIDTH - 20, top: 10, bottom: HEIGHT - 26 };

const formatNumber = (value: number): string => value.toLocaleString("en-US", { maximumSignificantDigits: 4 });

/** Round numbers from 0, about `count` of them, up to the first that reaches `most`. */
function ticksTo(most: number, count: number): number[] {
  const rough = (most || 1) / count;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((each) => each * power >= rough) ?? 10);
  return Array.from({ length: Math.ceil((most || 1) / step - 1e-9) + 1 }, (_, index) => index * step);
}

export function drawChart({ title, unit, edges, series, isStacked }: Chart): string {
  const intervals = edges.slice(1).map((end, index) => ({ start: edges[index] as number, end, index }));
  const heightAt = (index: number, layers: number): number =>
    series.slice(0, layers).reduce((sum, { values }) => sum + (values[index] ?? 0), 0);
  const peaks = isStacked
    ? intervals.map(({ index }) => heightAt(index, series.length))
    : series.flatMap(({ values }) => values);
  const yTicks = ticksTo(Math.max(0, ...peaks.filter(Number.isFinite)) * (1 - 1e-9), 4);
  const seconds = edges.at(-1) || 1;
  const x = (time: number): number => Number((PLOT.left + ((PLOT.right - PLOT.left) * time) / seconds).toFixed(1));
  const y = (value: number): number =>
    Number((PLOT.bottom - ((PLOT.bottom - PLOT.top) * value) / (yTicks.at(-1) as number)).toFixed(1));

  const grid = yTicks.map(
    (tick) =>
      `<path class="grid" d="M${PLOT.left} ${y(tick)}H${PLOT.right}"/><text x="${PLOT.left - 8}" y="${y(tick) + 4}" text-anchor="end">${formatNumber(tick)}</text>`,
  );
  const times = ticksTo(seconds, 8)
    .filter((tick) => tick <= seconds)
    .map((tick) => `<text x="${x(tick)}" y="${HEIGHT - 6}" text-anchor="middle">${formatNumber(tick)} s</text>`);
  const shapes = series.map(({ colour, values, isDashed }, layer) => {
    const parts = intervals.map(({ start, end, index }) => {
      const value = values[index] as number;
      if (isStacked)
        return value > 0
          ? `M${x(start)} ${y(heightAt(index, layer))}H${x(end)}V${y(heightAt(index, layer + 1))}H${x(start)}Z`
          : "";
      // The closing h0 makes a lone point a dot.
      return Number.isNaN(value)
        ? ""
        : `${Number.isFinite(values[index - 1]) ? "L" : "M"}${x((start + end) / 2)} ${y(value)}h0`;
    });
    const paint = isStacked
      ? `fill="${colour}"`
      : `class="line" stroke="${colour}"${isDashed ? ' stroke-dasharray="5 5"' : ""}`;
    return `<path ${paint} d="${parts.join("")}"/>`;
  });
  const tips = intervals.map(({ start, end, index }) => {
    const lines = series.flatMap(({ name, values }) =>
      values[index] ? [`${escapeMarkup(name)}: ${formatNumber(values[index])}`] : [],
    );
    const box = `x="${x(start)}" y="${PLOT.top}" width="${(x(end) - x(start)).toFixed(1)}" height="${PLOT.bottom - PLOT.top}"`;
    return `<rect class="tip" ${box}><title>${[`${formatNumber(start)} to ${formatNumber(end)} s`, ...lines].join("\n")}</title></rect>`;
  });
  const legend = series.map(({ name, colour }) => `<li><i style="background:${colour}"></i>${escapeMarkup(name)}</li>`);
  return `<section><h2>${title} <small>${unit}</small></h2><ul class="legend">${legend.join("")}</ul>
<div class="scroll"><svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${title} over time">${[...grid, ...times, ...shapes, ...tips].join("\n")}</svg></div></section>`;
}
