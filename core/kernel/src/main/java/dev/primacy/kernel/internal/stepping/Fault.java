package dev.primacy.kernel.internal.stepping;

import dev.primacy.kernel.internal.graph.Node;

/** Why a run cannot go on. The kernel puts it into words, since only it knows the names. */
public sealed interface Fault {
  /** A value is no longer finite, for no reason that could be found. */
  record Diverged(int variable, int cell, double time) implements Fault {}

  /** A node in a variable's law has no finite value, though its operands have. */
  record Undefined(int variable, int cell, double time, Node node) implements Fault {}

  /** The step is so long that dividing it is not worthwhile, or not allowed. */
  record TooFast(int variable, int cell, double time, double safeStep, boolean byDecay)
      implements Fault {}

  /** In discrete time, something falls between two steps. */
  record BetweenSteps(double time) implements Fault {}

  /** Events follow each other without time going on. */
  record Cascade(int event) implements Fault {}

  /** An event would set a variable to a value that is not finite. */
  record BadAssignment(int event, int variable) implements Fault {}

  /** An event has fired more often than it can remember. */
  record TooManyFirings(int event) implements Fault {}

  record Interrupted() implements Fault {}

  /** Carries a fault out of a step. */
  final class Raised extends RuntimeException {
    private static final long serialVersionUID = 1L;
    public final transient Fault fault;

    Raised(Fault fault) {
      super(null, null, false, false);
      this.fault = fault;
    }
  }
}
