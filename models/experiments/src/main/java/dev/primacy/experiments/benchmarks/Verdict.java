package dev.primacy.experiments.benchmarks;

import java.util.List;
import java.util.Locale;

/**
 * How one model did on one benchmark.
 *
 * @param human people's values at the points of the benchmark's axis; none if it was not run
 * @param measured the model's values; none unless it passes or fails
 * @param reason the figures that the rule judged, or why there are none
 */
public record Verdict(
    Benchmark benchmark,
    String model,
    Status status,
    List<Double> human,
    List<Double> measured,
    String reason) {
  /** What came of a benchmark. */
  public enum Status {
    /** The model's values satisfy the rule. */
    PASSES,
    /** They do not. */
    FAILS,
    /** The model is of the other task, or has no term for something in the lists. */
    CANNOT_ATTEMPT,
    /** A file is absent. */
    NOT_RUN;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  /** Copies the lists. */
  public Verdict {
    human = List.copyOf(human);
    measured = List.copyOf(measured);
  }
}
