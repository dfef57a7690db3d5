import {element, setText} from './dom.js';
import {axis, colorOf, font, isDashed, labelled, nearest, paint, percent, share} from './drawing.js';
import {momentOf} from './moment.js';

// The style sheet aligns the scrubber and the intervals with these.
const LEFT = 52;
const RIGHT = 18;
// Room for the labels of marks.
const TOP = 14;

/** Keeps the earlier range while the data suit it, so that a drag moves the curves and not the axis. */
function rangeOf({range, traces, thresholds}, earlier) {
  if (range) return range;
  let [least, most] = [0, 0];
  for (const values of [...traces, thresholds.map((level) => level.at)]) {
    for (const value of values) {
      if (value < least) least = value;
      if (value > most) most = value;
    }
  }
  if (earlier && least >= earlier[0] && most <= earlier[1] && most - least > (earlier[1] - earlier[0]) / 3) {
    return earlier;
  }
  if (!(most - least > 1e-300)) return [0, 1];
  const room = (most - least) / 12;
  const roughly = (value) => Number(value.toPrecision(2));
  return [least < -room / 100 ? roughly(least - room) : least, most > 0 ? roughly(most + room) : 0];
}

/** One recording: its course over time, and the pattern at the chosen moment. */
export class Panel {
  #title = element('h2');
  #course = element('div', {class: 'course', role: 'img'});
  #body = element('div', {class: 'track'});
  #playhead = element('div', {class: 'playhead'});
  #image = element('canvas');
  #onSeek;
  #data;
  #axis;
  #range;
  #structure;
  #chart;
  #moment;

  constructor(onSeek) {
    this.#onSeek = onSeek;
    this.node = element('section', {class: 'panel'}, this.#title, this.#body);
  }

  /** The axis has the span of time and the marks, which all panels share. */
  draw(data, timeAxis, height) {
    // JSON has no number for NaN or infinity, so they come as text.
    for (const trace of data.traces) {
      for (let k = 0; k < trace.length; k++) {
        if (typeof trace[k] !== 'number') trace[k] = null;
      }
    }
    this.#range = rangeOf(data, this.#data?.title === data.title ? this.#range : null);
    this.#data = data;
    this.#axis = timeAxis;
    setText(this.#title, data.title);
    this.#course.setAttribute('aria-label', `${data.title}, over time`);

    const structure = JSON.stringify([data.colors, data.labels.length, data.rows]);
    if (structure !== this.#structure) this.#build();
    this.#structure = structure;
    if (data.heatMap) this.#paintHeatMap();
    const width = this.#course.clientWidth;
    if (width !== this.#chart.width || height !== this.#chart.height) this.#chart.setSize({width, height});
    this.#chart.setData(data.heatMap ? [data.times, data.times.map(() => null)] : [data.times, ...data.traces]);
  }

  seek(time) {
    const {times, traces, labels} = this.#data;
    const sample = nearest(times, time);
    this.#playhead.style.left = percent(share(time, this.#axis.span));
    this.#moment.show(traces.map((trace) => (sample === null ? null : trace[sample])), this.#range, labels);
  }

  destroy() {
    this.#chart?.destroy();
    this.#moment?.destroy?.();
  }

  #build() {
    const {heatMap, colors, labels} = this.#data;
    this.destroy();
    this.#moment = momentOf(this.#data, (cell) => this.#chart.setSeries(cell === null ? null : cell + 1, {focus: true}));
    this.#body.replaceChildren(this.#course, this.#moment.node);
    const line = (color) => ({
      stroke: colorOf(color),
      width: 1.75,
      dash: isDashed(color) ? [6, 4] : undefined,
      points: {show: false},
      pxAlign: false,
    });
    const cells = {dir: -1, range: [-0.5, labels.length - 0.5]};
    const options = {
      width: this.#course.clientWidth,
      height: 100,
      padding: [TOP, RIGHT, 0, 0],
      legend: {show: false},
      // Focus needs the cursor, whose own marks and zoom would only compete with the playhead.
      cursor: {x: false, y: false, points: {show: false}, drag: {x: false, y: false}, focus: {prox: 0}},
      focus: {alpha: 0.15},
      scales: {x: {time: false, range: () => this.#axis.span}, y: heatMap ? cells : {range: () => this.#range}},
      axes: [axis(24), axis(LEFT, {space: 26, ...(heatMap && labelled(() => this.#data.labels))})],
      series: [{}, ...(heatMap ? [{}] : colors.map(line))],
      hooks: {draw: [(chart) => this.#decorate(chart)]},
    };
    this.#chart = new uPlot(options, options.series.map(() => []), this.#course);

    const area = this.#chart.over;
    const follow = (event) => {
      if (event.buttons !== 1) return;
      const {left, right} = area.getBoundingClientRect();
      const [start, end] = this.#axis.span;
      this.#onSeek(start + share(event.clientX, [left, right]) * (end - start));
    };
    area.append(this.#playhead);
    area.addEventListener('pointerdown', (event) => {
      area.setPointerCapture(event.pointerId);
      // A finger may be starting to scroll.
      if (event.pointerType !== 'touch') follow(event);
    });
    area.addEventListener('pointermove', (event) => area.hasPointerCapture(event.pointerId) && follow(event));
  }

  #paintHeatMap() {
    const {times, traces} = this.#data;
    const step = (times.at(-1) - times[0]) / Math.max(1, times.length - 1);
    const samples = times.map((time, column) => nearest(times, times[0] + column * step));
    paint(this.#image, times.length, traces.length, this.#range, (column, cell) => traces[cell][samples[column]] ?? null);
  }

  #decorate(chart) {
    const {ctx: pen, bbox: {left, top, width, height}} = chart;
    const {heatMap, times, thresholds} = this.#data;
    const ratio = uPlot.pxRatio;
    const x = (time) => chart.valToPos(time, 'x', true);
    const rule = (fromX, fromY, toX, toY) => {
      pen.beginPath();
      pen.moveTo(fromX, fromY);
      pen.lineTo(toX, toY);
      pen.stroke();
    };
    pen.save();
    pen.clip(new Path2D(`M${left} ${top - TOP * ratio}h${width}V${top + height}H${left}Z`));
    if (heatMap) {
      pen.imageSmoothingEnabled = this.#image.height > height;
      pen.drawImage(this.#image, x(times[0]), top, x(times.at(-1)) - x(times[0]), height);
    }
    Object.assign(pen, {strokeStyle: '#777', fillStyle: '#595959', lineWidth: ratio, font: font(ratio)});
    pen.setLineDash([4 * ratio, 3 * ratio]);
    Object.assign(pen, {textAlign: 'right', textBaseline: 'bottom'});
    for (const {at, label} of heatMap ? [] : thresholds) {
      const y = chart.valToPos(at, 'y', true);
      rule(left, y, left + width, y);
      pen.fillText(label, left + width - 3 * ratio, y - ratio);
    }
    let free = left;
    for (const {at, label} of this.#axis.marks) {
      const end = x(at) - 3 * ratio;
      rule(x(at), top - TOP * ratio, x(at), top + height);
      if (end - pen.measureText(label).width > free) pen.fillText(label, end, top + ratio);
      free = x(at);
    }
    pen.restore();
  }
}
