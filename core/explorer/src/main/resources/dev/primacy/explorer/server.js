// Cancelling at every twitch of a drag would let no run finish. So a run gets twice as long as the
// last one took, within these milliseconds, and then the newest settings take its place.
const LEAST_PATIENCE = 150;
const MOST_PATIENCE = 500;
const PAGE = crypto.getRandomValues(new Uint32Array(2)).join('-');

async function ask(path, options) {
  let response;
  try {
    response = await fetch(path, options);
  } catch {
    throw new Error('the explorer does not answer; is it still running?');
  }
  if (!response.ok) throw new Error(await response.text());
  return response;
}

const post = (path, values, signal) =>
  ask(path, {method: 'POST', body: new URLSearchParams(values), signal});

export const fetchViews = async () => (await ask('views')).json();

export const fetchFile = async (view, file, values) => (await post(`${view}/${file}`, values)).blob();

/** Keeps one run in flight, and hands on each answer with whether it is the last one due. */
export class Runner {
  #onAnswer;
  #turn = 0;
  #flight = null;
  #next = null;
  #timer;
  #patience = MOST_PATIENCE;

  constructor(onAnswer) {
    this.#onAnswer = onAnswer;
  }

  request({view, tab, values}) {
    this.#next = {view, tab, values: new Map(values)};
    clearTimeout(this.#timer);
    if (this.#flight?.view === view) {
      const wait = this.#flight.started + this.#patience - performance.now();
      this.#timer = setTimeout(() => this.#send(), wait);
    } else {
      this.#send();
    }
  }

  async #send() {
    const {view, tab, values} = this.#next;
    const flight = {view, started: performance.now(), aborter: new AbortController()};
    clearTimeout(this.#timer);
    this.#flight?.aborter.abort();
    this.#flight = flight;
    this.#next = null;

    const query = new URLSearchParams({page: PAGE, turn: ++this.#turn, tab});
    const answer = await post(`${view}/run?${query}`, values, flight.aborter.signal)
      .then((response) => response.json())
      .catch((error) => ({controls: [], unanswered: true, fault: {message: error.message}}));
    if (this.#flight !== flight) return;
    this.#flight = null;
    this.#patience = Math.min(MOST_PATIENCE, Math.max(LEAST_PATIENCE, 2 * (performance.now() - flight.started)));
    const last = this.#next === null;
    if (!last) this.#send();
    this.#onAnswer(answer, last);
  }
}
