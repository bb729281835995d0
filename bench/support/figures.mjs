/** @type {(values: number[], share: number) => number} */
const quantile = (values, share) => [...values].sort((a, b) => a - b)[Math.round(share * (values.length - 1))];

/** @param {number[]} values */
export const median = (values) => quantile(values, 0.5);

/** @param {number} value */
export const rounded = (value) =>
  value.toLocaleString('en-US', { maximumFractionDigits: Math.abs(value) < 20 ? 1 : 0 });

/** The median, and half the distance between the quartiles. @param {number[]} values */
export const spread = (values) =>
  `${rounded(median(values))} ± ${rounded((quantile(values, 0.75) - quantile(values, 0.25)) / 2)}`;

/** @type {(theirs: number[], ours: number[]) => string} */
export const ratio = (theirs, ours) => `${(median(theirs) / median(ours)).toFixed(1)} ×`;

/** @param {Record<string, unknown>[]} rows */
export function markdownTable(rows) {
  const columns = Object.keys(rows[0]);
  const text = (value) => (typeof value === 'number' ? rounded(value) : (value ?? ''));
  const lines = [columns, columns.map(() => '---'), ...rows.map((row) => columns.map((column) => text(row[column])))];
  return lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** Lines on two logarithmic axes. @param {Record<string, [number, number][]>} lines lights, milliseconds */
export function plot(lines) {
  const x = (lights) => 70 + 210 * Math.log10(lights / 15);
  const y = (milliseconds) => 310 - 125 * Math.log10(milliseconds / 50);
  const colors = ['#d1462f', '#2f7fe0', '#3a9d5d', '#8a5cd6', '#b8860b'];
  const label = (left, top, text, more = '') =>
    `<text x="${left.toFixed()}" y="${top.toFixed()}" ${more}>${text}</text>`;
  const parts = [
    ...[20, 100, 400, 1000, 4000].map((lights) => label(x(lights), 332, lights, 'text-anchor="middle"')),
    ...[50, 100, 300, 1000, 3000, 10000].map(
      (time) =>
        `<path d="M70 ${y(time).toFixed()}H590" stroke="#ddd"/>` +
        `${label(62, y(time) + 4, `${time} ms`, 'text-anchor="end"')}`,
    ),
    label(330, 352, 'lights', 'text-anchor="middle"'),
    ...Object.entries(lines).map(([name, points], index) => {
      const corners = points.map(([lights, time]) => `${x(lights).toFixed()},${y(time).toFixed()}`);
      return (
        `<g fill="${colors[index]}">` +
        `<polyline points="${corners}" fill="none" stroke="${colors[index]}" stroke-width="2"/>` +
        `${label(602, 40 + 22 * index, name)}</g>`
      );
    }),
  ];
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 760 360" font-family="sans-serif" font-size="13">
<rect width="760" height="360" fill="#fff"/>\n${parts.join('\n')}\n</svg>\n`;
}
