import {arrange, byId, element} from './dom.js';
import {nearest, percent, share} from './drawing.js';
import {Panel} from './panel.js';
import {Transport} from './transport.js';

const LANE_HEIGHT = 22;

/** A row of labelled stretches. Those that overlap go into lanes of their own. */
function intervalRow(name, intervals, span) {
  const strip = element('div', {class: 'strip'});
  const laneEnds = [];
  const boxes = [...intervals].sort((a, b) => a.start - b.start).map(({start, end, text}) => {
    const free = laneEnds.findIndex((laneEnd) => laneEnd <= start + 1e-6 * (span[1] - span[0]));
    const lane = free < 0 ? laneEnds.length : free;
    const node = element('span', {title: text}, text);
    laneEnds[lane] = end;
    node.style.left = percent(share(start, span));
    node.style.width = percent(share(end, span) - share(start, span));
    node.style.top = `${lane * LANE_HEIGHT}px`;
    strip.append(node);
    return {start, end, node};
  });
  strip.style.height = `${laneEnds.length * LANE_HEIGHT}px`;
  const row = element('div', {class: 'intervals'}, element('span', {}, name), strip);
  return {node: element('div', {class: 'track'}, row), boxes};
}

function spanOf({panels, intervals}) {
  const times = [
    ...panels.flatMap(({times}) => [times[0], times.at(-1)]),
    ...intervals.flatMap(({start, end}) => [start, end]),
  ];
  times.sort((a, b) => a - b);
  const start = times[0] ?? 0;
  return [start, times.at(-1) > start ? times.at(-1) : start + 1];
}

/** The tab with the panels, under one time axis. */
export class Activity {
  #onSeek;
  #transport;
  #panels = [];
  #boxes = [];
  #scene = null;
  #span;
  #chosenTime = null;

  constructor(onSeek) {
    this.#onSeek = onSeek;
    this.#transport = new Transport(onSeek);
    let width = 0;
    new ResizeObserver(([{contentRect}]) => {
      const resized = contentRect.width > 0 && contentRect.width !== width;
      width = contentRect.width;
      if (resized && this.#scene) this.draw(this.#scene);
    }).observe(byId('panels'));
  }

  clear() {
    this.#transport.pause();
    this.#panels.splice(0).forEach((panel) => panel.destroy());
    this.#scene = null;
    byId('panels').replaceChildren();
    byId('intervals').replaceChildren();
    byId('transport').hidden = true;
  }

  draw(scene) {
    this.#scene = scene;
    // A hidden chart has no width. It is drawn when it gets one.
    if (byId('activity').hidden) return;
    this.#span = spanOf(scene);

    const names = [...new Set(scene.intervals.map(({row}) => row))];
    const rows = names.map((name) => intervalRow(name, scene.intervals.filter(({row}) => row === name), this.#span));
    byId('intervals').replaceChildren(...rows.map((row) => row.node));
    this.#boxes = rows.flatMap((row) => row.boxes);

    const seek = (time) => {
      this.#transport.pause();
      this.#onSeek(time);
    };
    this.#panels.splice(scene.panels.length).forEach((panel) => panel.destroy());
    while (this.#panels.length < scene.panels.length) this.#panels.push(new Panel(seek));
    arrange(byId('panels'), this.#panels.map((panel) => panel.node));
    byId('transport').hidden = scene.panels.length === 0;
    const height = scene.panels.length <= 2 && byId('panels').clientWidth > 600 ? 230 : 160;
    const timeAxis = {span: this.#span, marks: scene.marks};
    this.#panels.forEach((panel, k) => panel.draw(scene.panels[k], timeAxis, height));
    this.seek(this.#chosenTime);
  }

  /** Null leaves the choice of the moment to the scene. */
  seek(chosenTime) {
    this.#chosenTime = chosenTime;
    if (!this.#scene || this.#panels.length === 0 || byId('activity').hidden) return;
    const [start, end] = this.#span;
    const time = Math.min(end, Math.max(start, chosenTime ?? this.#scene.focus ?? end));
    const {times} = this.#scene.panels[0];
    this.#transport.show(time, this.#span, this.#scene.timeLabel, times[nearest(times, time)] ?? time);
    this.#panels.forEach((panel) => panel.seek(time));
    this.#boxes.forEach(({start, end, node}) => node.classList.toggle('now', start <= time && time < end));
  }
}
