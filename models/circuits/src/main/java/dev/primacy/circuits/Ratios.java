package dev.primacy.circuits;

import dev.primacy.kernel.Term;

/** The reflectances of a pattern. */
final class Ratios {
  private Ratios() {}

  /** {@code x_i / sum x}, or zeros for a pattern of zeros. */
  static Term of(Term pattern) {
    return pattern.dividedBy(pattern.sum().plus(Double.MIN_NORMAL));
  }
}
