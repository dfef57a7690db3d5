// Holds the settings, keeps them in the address, and shows the server's answer to them.
import {Activity} from './activity.js';
import * as address from './address.js';
import {Controls} from './controls.js';
import {byId, download, element, setText} from './dom.js';
import {Runner, fetchFile, fetchViews} from './server.js';
import * as tabs from './tabs.js';

// Browsers limit how often a page may change its address.
const ADDRESS_DELAY = 300;

const links = new Map();
const saves = [...byId('saves').children];
const runner = new Runner(showAnswer);
const controls = new Controls(change);
const activity = new Activity(seek);
let views = [];
let state = null;
let lastChanged = null;
let complaint = null;
let addressTimer = null;
let knownHash = null;

function open() {
  knownHash = location.hash;
  const wanted = address.parse(knownHash);
  const view = views.find(({id}) => id === wanted.view) ?? views[0];
  if (view.id !== state?.view) enter(view);
  state = {...wanted, view: view.id};
  lastChanged = null;
  complaint = null;
  controls.show(state.values);
  tabs.select(state.tab);
  activity.seek(state.time);
  run();
}

/** It makes an entry in the history, so the browser's Back undoes it. */
function reset() {
  writeAddress();
  location.hash = address.format({...state, time: null, values: new Map()});
}

function enter(view) {
  document.title = `${view.title} · Primacy`;
  setText(byId('title'), view.title);
  setText(byId('about'), view.about);
  links.forEach((link, id) => link.setAttribute('aria-current', id === view.id ? 'page' : 'false'));
  links.get(view.id).scrollIntoView({block: 'nearest', inline: 'center'});
  controls.declare([], new Map());
  activity.clear();
  tabs.clear();
  showResults([], []);
}

function change(name, value) {
  if (value === undefined) state.values.delete(name);
  else state.values.set(name, value);
  lastChanged = name;
  run();
}

function seek(time) {
  state.time = time;
  activity.seek(time);
  remember();
}

function run() {
  byId('stage').setAttribute('aria-busy', true);
  runner.request(state);
  remember();
}

/** The menu keeps each view's settings too, for the way back. */
function remember() {
  links.get(state.view).href = address.format(state);
  addressTimer ??= setTimeout(() => {
    addressTimer = null;
    // An address that was just typed or followed is yet to be opened.
    if (location.hash === knownHash) writeAddress();
  }, ADDRESS_DELAY);
}

function writeAddress() {
  history.replaceState(null, '', address.format(state));
  knownHash = location.hash;
}

function showAnswer({controls: specs, scene, fault, unanswered}, last) {
  if (scene || specs.length > 0) controls.declare(specs, state.values);
  complaint = fault ? {message: fault.message, name: unanswered ? null : culprit(fault)} : null;
  controls.complain(complaint?.name, complaint?.message);
  byId('stage').classList.toggle('stale', Boolean(fault));
  saves.forEach((button) => (button.disabled = Boolean(fault)));
  if (fault) {
    const where = complaint.name === null ? fault.message : `see the message at ${complaint.name}`;
    setText(byId('trouble'), `Not drawn: ${where}`);
  } else {
    setText(byId('trouble'), '');
    showScene(scene, last ? dropUnknown() : []);
  }
  byId('stage').setAttribute('aria-busy', !last);
}

/** A message stays where it first appeared, whatever else is moved while it holds. */
function culprit({control, message}) {
  const suspects = [control, complaint?.message === message ? complaint.name : null, lastChanged];
  return [...suspects, ...[...state.values.keys()].reverse()].find((name) => controls.has(name)) ?? null;
}

/** Settings that a choice has made needless go quietly. One from the address may be a misprint. */
function dropUnknown() {
  const unknown = [...state.values.keys()].filter((name) => !controls.has(name));
  unknown.forEach((name) => state.values.delete(name));
  remember();
  return lastChanged === null ? unknown.map((name) => `there is no control “${name}” here, so it was ignored`) : [];
}

function showScene(scene, moreNotes) {
  if (!tabs.offers(scene, state.tab)) {
    state.tab = address.FIRST_TAB;
    tabs.select(state.tab);
  }
  showResults(scene.results, [...scene.notes, ...moreNotes]);
  tabs.fill(scene);
  activity.draw(scene);
}

function showResults(results, notes) {
  const pairs = results.map(([label, text]) =>
    element('div', {}, element('dt', {}, label), element('dd', {}, text || '(nothing)')));
  if (pairs.map((pair) => pair.textContent).join('') !== byId('results').textContent) {
    byId('results').replaceChildren(...pairs);
  }
  byId('notes').replaceChildren(...notes.map((note) => element('li', {}, note)));
}

async function save(file) {
  const {view, values} = state;
  try {
    download(`${view}-${file}`, await fetchFile(view, file, values));
  } catch (error) {
    setText(byId('trouble'), `Not saved: ${error.message}`);
  }
}

try {
  views = await fetchViews();
  views.forEach(({id, title}) => links.set(id, element('a', {href: `#${id}`}, title)));
  byId('menu').append(...links.values());
  addEventListener('hashchange', open);
  tabs.onTab((tab) => {
    state.tab = tab;
    tabs.select(tab);
    run();
  });
  saves.forEach((button) => button.addEventListener('click', () => save(button.dataset.file)));
  byId('skip').addEventListener('click', () => byId('tabs').querySelector('[aria-selected=true]').focus());
  byId('reset').addEventListener('click', reset);
  open();
} catch (error) {
  setText(byId('trouble'), error.message);
}
