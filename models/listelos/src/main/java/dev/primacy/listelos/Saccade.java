package dev.primacy.listelos;

import dev.primacy.kernel.support.Numbers;

/**
 * One jump of the eye.
 *
 * @param place where the eye lands
 * @param time in milliseconds after the fixation point goes off; negative before that
 */
public record Saccade(Place place, double time) {
  @Override
  public String toString() {
    return place + " at " + Numbers.fixed(time, 1) + " ms";
  }
}
