package dev.primacy.kernel.internal.stepping;

/**
 * How to step.
 *
 * @param step the longest step; infinite if there is no limit
 * @param tolerance 0 for a fixed step
 * @param wholeSteps whether conditions and events wait for the end of a step
 */
public record Method(Kind kind, double step, double tolerance, boolean wholeSteps) {
  /** The methods, each able to stand in for those before it in a continuous network. */
  public enum Kind {
    DISCRETE(1, 0),
    EULER(1, 0),
    RK4(4, 3),
    ADAPTIVE(5, 8),
    STIFF_ADAPTIVE(5, 10),
    EXPONENTIAL_MIDPOINT(2, 1);

    final int order;
    public final int workingStates;

    Kind(int order, int workingStates) {
      this.order = order;
      this.workingStates = workingStates;
    }

    public boolean isAdaptive() {
      return this == ADAPTIVE || this == STIFF_ADAPTIVE;
    }
  }
}
