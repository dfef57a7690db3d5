// The row of tabs, and the ones that hold a diagram or text.
import {FIRST_TAB} from './address.js';
import {byId, element, setText} from './dom.js';

const buttons = [...byId('tabs').children];
const CODE_TABS = ['java', 'command'];
let drawn = null;

export function onTab(choose) {
  buttons.forEach((button) => button.addEventListener('click', () => choose(button.dataset.tab)));
  byId('tabs').addEventListener('keydown', (event) => {
    const shown = buttons.filter((button) => !button.hidden);
    const at = shown.indexOf(event.target);
    const next = {ArrowRight: at + 1, ArrowLeft: at - 1, Home: 0, End: -1}[event.key];
    if (next === undefined || event.altKey) return;
    event.preventDefault();
    shown.at(next % shown.length).focus();
    shown.at(next % shown.length).click();
  });
}

/** Whether a scene has anything for a tab. */
export function offers(scene, tab) {
  if (tab === 'diagram' || tab === 'equations') return scene.hasNetwork;
  return CODE_TABS.includes(tab) ? scene[tab] !== null : tab === FIRST_TAB;
}

export function select(tab) {
  for (const button of buttons) {
    const chosen = button.dataset.tab === tab;
    button.setAttribute('aria-selected', chosen);
    button.tabIndex = chosen ? 0 : -1;
    byId(button.dataset.tab).hidden = !chosen;
  }
}

export function clear() {
  drawn = null;
  byId('drawing').replaceChildren();
  byId('equations').replaceChildren();
  CODE_TABS.forEach((tab) => byId(tab).querySelector('pre').replaceChildren());
}

export function fill(scene) {
  buttons.forEach((button) => (button.hidden = !offers(scene, button.dataset.tab)));
  CODE_TABS.forEach((tab) => setText(byId(tab).querySelector('pre'), scene[tab] ?? ''));
  byId('equations').replaceChildren(...(scene.equations?.split('\n').map(equation) ?? []));
  if (scene.noDiagram) {
    drawn = null;
    byId('drawing').replaceChildren(scene.noDiagram);
  } else if (scene.diagram && scene.diagram !== drawn) {
    drawn = scene.diagram;
    // As an image, an SVG can run no script.
    const src = URL.createObjectURL(new Blob([drawn], {type: 'image/svg+xml'}));
    const image = element('img', {src, alt: 'What acts on what; the Equations tab says the same in text'});
    image.addEventListener('load', () => URL.revokeObjectURL(src));
    byId('drawing').replaceChildren(image);
  }
}

/** A line of the listing is its subject, what it says of it, and its number of cells. */
function equation(line) {
  const [, subject, statement, size] = line.match(/^(.*?) ((?:=|is|when) .*?) +\[(\d+)]$/) ?? [line, '', line, ''];
  const cells = size === '' ? '' : `${size} ${size === '1' ? 'cell' : 'cells'}`;
  const [, d, name, dt] = subject.match(/^(d)(.+)(\/dt)$/) ?? [subject, '', subject, ''];
  const left = element('b', {}, d, ...withQuietOwners(name), dt);
  return element('div', {}, left, element('code', {}, ...withQuietOwners(statement)), element('span', {}, cells));
}

/** In memory.x, it is the x that a reader looks for. */
function withQuietOwners(text) {
  return text.split(/\b([A-Za-z]\w*\.)(?=[A-Za-z])/).map((part, k) => (k % 2 ? element('small', {}, part) : part));
}

for (const tab of CODE_TABS) {
  const [button, code] = byId(tab).children;
  button.addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(code.textContent);
      button.textContent = 'Copied';
    } catch {
      getSelection().selectAllChildren(code);
      button.textContent = 'Selected';
    }
    setTimeout(() => (button.textContent = 'Copy'), 1500);
  });
}
