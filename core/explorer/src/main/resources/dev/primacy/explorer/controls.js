import {arrange, byId, element, setText} from './dom.js';

const LEAST_STEPS = 100;
let made = 0;

/** Maps the positions of a range input to round values, and back. */
function scaleOf({scale, least, most}) {
  if (scale === 'logarithmic') {
    const [min, max] = [Math.log10(least), Math.log10(most)];
    const positionOf = (value) => (LEAST_STEPS * (Math.log10(Math.max(value, least)) - min)) / (max - min);
    const valueAt = (position) => 10 ** (min + (position * (max - min)) / LEAST_STEPS);
    return {min: 0, max: LEAST_STEPS, step: 1, positionOf, valueAt: (p) => Number(valueAt(p).toPrecision(3))};
  }
  const rough = (most - least) / LEAST_STEPS;
  const decade = 10 ** Math.floor(Math.log10(rough));
  const round = Number((decade * [5, 2, 1].find((m) => m === 1 || m * decade <= rough)).toPrecision(1));
  return {min: least, max: most, step: scale === 'whole' ? 1 : round, positionOf: Number, valueAt: Number};
}

// Each kind gives the parts beside and under the label, its inputs, and a way to show a value.
const KINDS = {
  slider(spec, change) {
    const {min, max, step, positionOf, valueAt} = scaleOf(spec);
    const range = element('input', {type: 'range', min, max, step});
    const box = element('input', {type: 'text', class: 'number', 'aria-label': `${spec.name}, typed`});
    range.addEventListener('input', () => change(String(valueAt(Number(range.value)))));
    box.addEventListener('change', () => change(box.value.trim()));
    return {
      beside: [box],
      under: [range],
      inputs: [range, box],
      show(value) {
        box.value = value;
        range.setAttribute('aria-valuetext', value);
        if (Number.isFinite(Number(value))) range.value = positionOf(Number(value));
      },
    };
  },

  text(spec, change) {
    const box = element('input', {type: 'text', spellcheck: 'false', autocapitalize: 'off', autocomplete: 'off'});
    box.addEventListener('input', () => change(box.value));
    const examples = spec.examples.map((example) => {
      const button = element('button', {type: 'button'}, example);
      button.addEventListener('click', () => change(example));
      return button;
    });
    const offered = element('div', {class: 'examples', role: 'group', 'aria-label': 'Examples'}, ...examples);
    return {
      beside: [],
      under: examples.length > 1 ? [box, offered] : [box],
      inputs: [box],
      show(value) {
        if (box.value !== value) box.value = value;
      },
    };
  },

  choice(spec, change) {
    const select = element('select', {}, ...spec.options.map((value) => element('option', {value}, value)));
    select.addEventListener('change', () => change(select.value));
    return {beside: [select], under: [], inputs: [select], show: (value) => (select.value = value)};
  },
};

class Control {
  #parts;
  #message;
  #undo;

  constructor(spec, onChange) {
    const id = `control-${made++}`;
    const change = (value) => {
      const same = spec.kind === 'slider' && value !== '' && Number(value) === Number(spec.initial);
      const changed = same || value === spec.initial ? undefined : value;
      this.show(changed);
      onChange(spec.name, changed);
    };
    this.spec = spec;
    this.#parts = KINDS[spec.kind](spec, change);
    const {beside, under, inputs} = this.#parts;
    inputs[0].id = id;
    inputs.forEach((input) => input.setAttribute('aria-describedby', `${id}-hint ${id}-message`));

    const label = element('label', {for: id}, spec.name);
    if (spec.symbol && spec.symbol !== spec.name) label.append(' ', element('var', {}, spec.symbol));
    const back = `Reset ${spec.name} to ${spec.initial}`;
    this.#undo = element('button', {type: 'button', class: 'undo', title: back, 'aria-label': back}, '↺');
    this.#undo.addEventListener('click', () => {
      inputs[0].focus();
      change(spec.initial);
    });
    this.#message = element('p', {id: `${id}-message`, class: 'message', role: 'alert'});
    this.node = element(
      'div',
      {class: `control ${spec.kind}`, 'data-name': spec.name},
      element('div', {class: 'head'}, label, this.#undo, ...beside),
      element('p', {id: `${id}-hint`, class: 'hint'}, spec.hint),
      ...under,
      this.#message,
    );
  }

  /** Undefined stands for the default. */
  show(value) {
    this.#parts.show(value ?? this.spec.initial);
    this.node.classList.toggle('changed', value !== undefined);
  }

  complain(message) {
    const fresh = message !== '' && this.#message.textContent === '';
    setText(this.#message, message);
    this.#parts.inputs.forEach((input) => input.setAttribute('aria-invalid', message !== ''));
    if (fresh) {
      for (let fold = this.node; (fold = fold.parentElement.closest('details')); ) fold.open = true;
      this.#message.scrollIntoView({block: 'nearest'});
    }
  }
}

/** Folded text among the controls. It has no value, and nothing to complain of. */
function help(spec) {
  const node = element('details', {class: 'help'}, element('summary', {}, spec.name), element('p', {tabindex: 0}, spec.text));
  return {spec, node, show() {}, complain() {}};
}

/** The column of controls. The server says which there are, and may change its mind at each run. */
export class Controls {
  #onChange;
  #bySpec = new Map();

  constructor(onChange) {
    this.#onChange = onChange;
  }

  declare(specs, values) {
    const earlier = this.#bySpec;
    this.#bySpec = new Map();
    for (const spec of specs) {
      const key = JSON.stringify(spec);
      const control = earlier.get(key) ?? (spec.kind === 'help' ? help(spec) : new Control(spec, this.#onChange));
      if (!earlier.has(key)) control.show(values.get(spec.name));
      this.#bySpec.set(key, control);
    }
    const nodes = (folded) => this.#all.filter((c) => Boolean(c.spec.folded) === folded).map((c) => c.node);
    arrange(byId('featured'), nodes(false));
    arrange(byId('folded'), nodes(true));

    const folded = specs.filter((spec) => spec.folded);
    const changed = folded.filter((spec) => values.has(spec.name)).length;
    byId('more').hidden = folded.length === 0;
    setText(byId('more-label'), `${folded.length} more${changed ? `, ${changed} changed` : ''}`);
  }

  has(name) {
    return this.#all.some((control) => control.spec.kind !== 'help' && control.spec.name === name);
  }

  show(values) {
    this.#all.forEach((control) => control.show(values.get(control.spec.name)));
  }

  /** Puts a message beside one control, and takes away any other. */
  complain(name, message) {
    this.#all.forEach((control) => control.complain(control.spec.name === name ? message : ''));
  }

  get #all() {
    return [...this.#bySpec.values()];
  }
}
