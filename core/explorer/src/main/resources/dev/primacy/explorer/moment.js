// The pattern of a panel at one moment. Each kind gives a node, and a way to show values in it.
import {element, setText} from './dom.js';
import {RAMP, axis, brief, colorOf, isDashed, labelled, paint, percent, share} from './drawing.js';

const PROFILE_HEIGHT = 130;

/** They are the legend too. Pointing at one picks out its line. */
function bars({colors}, onPoint) {
  const rows = colors.map((color, cell) => {
    const [key, label, bar, number] = ['key', 'label', 'bar', 'value'].map((name) => element('span', {class: name}));
    const node = element('li', {}, key, label, element('span', {class: 'room'}, bar), number);
    node.style.setProperty('--color', colorOf(color));
    key.classList.toggle('dashed', isDashed(color));
    node.addEventListener('pointerenter', () => onPoint(cell));
    node.addEventListener('pointerleave', () => onPoint(null));
    return {node, label, bar, number};
  });
  return {
    node: element('ul', {class: 'bars'}, ...rows.map((row) => row.node)),
    show(values, range, labels) {
      const zero = share(0, range);
      rows.forEach(({label, bar, number}, cell) => {
        const end = share(values[cell] ?? 0, range);
        setText(label, labels[cell]);
        label.title = labels[cell];
        bar.style.left = percent(Math.min(zero, end));
        bar.style.width = percent(Math.abs(end - zero));
        setText(number, brief(values[cell]));
      });
    },
  };
}

function withColorScale(picture, draw, destroy) {
  const [least, ramp, most] = [element('span'), element('span', {class: 'ramp'}), element('span')];
  ramp.style.background = RAMP;
  return {
    node: element('div', {class: 'pattern'}, picture, element('div', {class: 'scale'}, least, ramp, most)),
    show(values, range, labels) {
      setText(least, brief(range[0]));
      setText(most, brief(range[1]));
      draw(values, range, labels);
    },
    destroy,
  };
}

function sheet({rows, labels}) {
  const columns = labels.length / rows;
  const canvas = element('canvas', {role: 'img', 'aria-label': `${rows} rows of ${columns} cells`});
  return withColorScale(canvas, (values, range) =>
    paint(canvas, columns, rows, range, (column, row) => values[row * columns + column]));
}

function profile({labels}) {
  const node = element('div', {role: 'img', 'aria-label': 'The value of each cell'});
  let shown = [0, 1];
  let names = labels;
  const options = {
    width: 200,
    height: PROFILE_HEIGHT,
    padding: [8, 10, 0, 0],
    legend: {show: false},
    cursor: {show: false},
    scales: {x: {time: false}, y: {range: () => shown}},
    axes: [axis(22, labelled(() => names)), axis(44, {space: 24})],
    series: [{}, {stroke: colorOf(0), width: 1.75, points: {show: false}}],
  };
  const chart = new uPlot(options, [[], []], node);
  const cells = labels.map((label, cell) => cell);
  const draw = (values, range, newLabels) => {
    shown = range;
    names = newLabels;
    if (node.clientWidth) chart.setSize({width: node.clientWidth, height: PROFILE_HEIGHT});
    chart.setData([cells, values]);
  };
  return withColorScale(node, draw, () => chart.destroy());
}

export function momentOf(panel, onPoint) {
  if (!panel.heatMap) return bars(panel, onPoint);
  return panel.rows > 1 ? sheet(panel) : profile(panel);
}
