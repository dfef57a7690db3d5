// The colours of primacy-plot, so that a saved plot looks like the page.
const PALETTE = [
  '#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#222222', '#882255', '#999933', '#332288',
];
const VIRIDIS = [
  [68, 1, 84], [71, 45, 123], [59, 82, 139], [44, 114, 142], [33, 145, 140], [40, 174, 128], [94, 201, 98],
  [173, 220, 48], [253, 231, 37],
];
const FONT = 'system-ui, Arial, sans-serif';

export const colorOf = (index) => PALETTE[index % PALETTE.length];
export const isDashed = (index) => index >= PALETTE.length;
export const font = (ratio = 1) => `${12 * ratio}px ${FONT}`;
export const RAMP = `linear-gradient(to right, ${VIRIDIS.map((rgb) => `rgb(${rgb})`)})`;

/** Three significant digits, or more if asked; a dash where there is no value. */
export function brief(value, digits = 3) {
  if (value === null) return '–';
  const size = Math.abs(value);
  const text = size !== 0 && (size < 1e-3 || size >= 1e5)
    ? value.toExponential(digits - 2).replace(/\.0+e/, 'e').replace('+', '')
    : String(Number(value.toPrecision(digits)));
  return text.replaceAll('-', '−');
}

export const share = (value, [least, most]) => Math.min(1, Math.max(0, (value - least) / (most - least)));
export const percent = (fraction) => `${100 * fraction}%`;

/** The index of the sample nearest to a time; null where the recording does not reach. */
export function nearest(times, time) {
  const last = times.length - 1;
  const slack = (times[last] - times[0]) / Math.max(1, last);
  if (time < times[0] - slack || time > times[last] + slack) return null;
  let [low, high] = [0, last];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (times[middle] <= time) low = middle;
    else high = middle;
  }
  return time - times[low] <= times[high] - time ? low : high;
}

export function axis(size, more = {}) {
  return {
    size,
    gap: 3,
    font: font(),
    stroke: '#595959',
    grid: {stroke: '#eee', width: 1},
    ticks: {show: false},
    values: (chart, splits) => splits.map((value) => brief(value, 4)),
    ...more,
  };
}

/** Makes an axis name cells, where it would count them. */
export function labelled(labels) {
  return {
    incrs: [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10_000],
    values: (chart, splits) => splits.map((cell) => labels()[Math.round(cell)] ?? ''),
  };
}

/** Fills a canvas with one pixel for each value. */
export function paint(canvas, columns, rows, range, valueAt) {
  const image = new ImageData(columns, rows);
  for (let row = 0, at = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++, at += 4) {
      const value = valueAt(column, row);
      if (value === null) continue;
      const position = share(value, range) * (VIRIDIS.length - 1);
      const step = Math.min(Math.floor(position), VIRIDIS.length - 2);
      for (let channel = 0; channel < 3; channel++) {
        const from = VIRIDIS[step][channel];
        image.data[at + channel] = from + (VIRIDIS[step + 1][channel] - from) * (position - step);
      }
      image.data[at + 3] = 255;
    }
  }
  Object.assign(canvas, {width: columns, height: rows});
  canvas.getContext('2d').putImageData(image, 0, 0);
}
