package dev.primacy.experiments;

import dev.primacy.kernel.support.Require;
import java.util.function.ToDoubleFunction;

/**
 * A published mean, for when the trials behind it are not to be had.
 *
 * @param score what one trial adds to the mean, such as its proportion correct
 */
public record Summary(ListDesign design, ToDoubleFunction<Trial> score, double mean) {
  /** Refuses a mean that is not finite. */
  public Summary {
    Require.finite("the mean", mean);
  }
}
