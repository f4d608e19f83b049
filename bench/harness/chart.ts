import { STACKS } from "./lab.js";
import { type Bars, type Curve, figure, NAMES } from "./report.js";

const COLOURS = { "ts-diameter": "#1f6feb", otp: "#8c959f", "npm-diameter": "#8c959f" };
const [WIDTH, MARGIN, BARS_AT, LONGEST_BAR, ROW, TOP] = [720, 20, 130, 490, 24, 62];

function text(x: number, y: number, content: string, attributes = ""): string {
  return `<text x="${x}" y="${y}" ${attributes}>${content}</text>`;
}

/** Groups of horizontal bars on one linear scale, with a background that suits light and dark pages alike. */
export function chartAsSvg(title: string, groups: readonly Bars[]): string {
  const scale = LONGEST_BAR / Math.max(...groups.flatMap(({ values }) => Object.values(values)));
  const parts = [text(MARGIN, 30, title, 'font-size="16" font-weight="bold"')];
  let y = TOP;
  for (const group of groups) {
    parts.push(text(MARGIN, y, group.title, 'font-weight="bold"'));
    for (const stack of STACKS) {
      const value = group.values[stack];
      if (value === undefined) continue;
      const length = Math.max(1, Math.round(value * scale));
      y += ROW;
      parts.push(
        text(MARGIN, y, NAMES[stack]),
        `<rect x="${BARS_AT}" y="${y - 14}" width="${length}" height="18" fill="${COLOURS[stack]}"/>`,
        text(BARS_AT + length + 8, y, figure(value)),
      );
    }
    y += 1.5 * ROW;
  }
  return svg(title, y - ROW / 2, parts);
}

const STROKES = ['stroke="#1f6feb"', 'stroke="#1a7f37" stroke-dasharray="7 5"', 'stroke="#8c959f"'];
const PLOT = { left: 70, right: 690, top: 80, bottom: 320 };

/** Lines over a logarithmic axis of offered load. */
export function curvesAsSvg(title: string, curves: readonly Curve[]): string {
  const { left, right, top, bottom } = PLOT;
  const loads = curves[0]!.points.map(([offered]) => offered);
  const highest = Math.max(1.1, ...curves.flatMap(({ points }) => points.map(([, useful]) => useful)));
  const x = (load: number): number =>
    Math.round(left + ((right - left) * Math.log(load / loads[0]!)) / Math.log(loads.at(-1)! / loads[0]!));
  const y = (share: number): number => Math.round(bottom - ((bottom - top) * share) / highest);
  return svg(title, bottom + 56, [
    text(MARGIN, 30, title, 'font-size="16" font-weight="bold"'),
    ...[0, 0.25, 0.5, 0.75, 1].flatMap((share) => [
      `<path d="M${left} ${y(share)}H${right}" stroke="#d0d7de"/>`,
      text(left - 10, y(share) + 4, `${100 * share}%`, 'text-anchor="end"'),
    ]),
    ...loads.map((load) => text(x(load), bottom + 20, `${load}×`, 'text-anchor="middle"')),
    text((left + right) / 2, bottom + 42, "Offered load", 'text-anchor="middle"'),
    ...curves.flatMap(({ name, points }, index) => {
      const [style, at] = [`fill="none" stroke-width="2.5" ${STROKES[index]}`, left + [0, 140, 440][index]!];
      return [
        `<polyline points="${points.map(([load, useful]) => `${x(load)},${y(useful)}`).join(" ")}" ${style}/>`,
        `<path d="M${at} 54h30" ${style}/>`,
        text(at + 38, 58, name),
      ];
    }),
  ]);
}

function svg(title: string, height: number, parts: readonly string[]): string {
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img">`,
    `<title>${title}</title>`,
    `<rect width="${WIDTH}" height="${height}" fill="#ffffff"/>`,
    '<g font-family="Helvetica, Arial, sans-serif" font-size="13" fill="#1f2328">',
    ...parts,
    "</g>",
    "</svg>\n",
  ].join("\n");
}
