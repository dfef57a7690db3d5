import {byId, setText} from './dom.js';
import {brief, share} from './drawing.js';

const MILLISECONDS_TO_PLAY = 7000;

/** The play button and the scrubber. They ask for a time, and are then told which one is shown. */
export class Transport {
  #button = byId('play');
  #scrubber = byId('time');
  #onSeek;
  #span = [0, 1];
  #time = 0;
  #frame = null;

  constructor(onSeek) {
    this.#onSeek = onSeek;
    this.#button.addEventListener('click', () => (this.#frame === null ? this.#play() : this.pause()));
    this.#scrubber.addEventListener('input', () => {
      this.pause();
      this.#seekShare(this.#scrubber.value / this.#scrubber.max);
    });
  }

  /** The clock gives the time of the sample, whose values are the ones on the page. */
  show(time, span, label, sampleTime) {
    this.#time = time;
    this.#span = span;
    this.#scrubber.value = share(time, span) * this.#scrubber.max;
    this.#scrubber.setAttribute('aria-valuetext', brief(sampleTime, 4));
    setText(byId('clock'), `${label} = ${brief(sampleTime, 4)}`);
  }

  pause() {
    cancelAnimationFrame(this.#frame);
    this.#frame = null;
    this.#button.setAttribute('aria-label', 'Play');
  }

  #play() {
    let done = share(this.#time, this.#span) % 1;
    let before = null;
    const step = (now) => {
      done = Math.min(1, done + (now - (before ?? now)) / MILLISECONDS_TO_PLAY);
      before = now;
      this.#seekShare(done);
      if (done < 1) this.#frame = requestAnimationFrame(step);
      else this.pause();
    };
    this.#frame = requestAnimationFrame(step);
    this.#button.setAttribute('aria-label', 'Pause');
  }

  #seekShare(fraction) {
    const [start, end] = this.#span;
    this.#onSeek(start * (1 - fraction) + end * fraction);
  }
}
