package dev.primacy.kernel;

import java.util.HashSet;
import java.util.Set;

/**
 * Ends long decays at zero. A value below 2.2e-308 can stick there, because its decrement rounds to
 * nothing, and many processors then compute with it a hundred times more slowly.
 */
final class Subnormals {
  private final Set<Term> comparedExactly = new HashSet<>();

  Subnormals(Network network) {
    Set<Term> seen = new HashSet<>();
    for (Variable variable : network.variables()) {
      Rate law = network.law(variable);
      if (law != null) {
        law.terms().forEach(term -> findSteps(term, seen));
      }
    }
  }

  /**
   * Flushes all but the variables that feed a step at 0, for which tiny is not the same as none.
   */
  void flush(Variable[] variables, double[][] state) {
    for (Variable variable : variables) {
      if (!comparedExactly.contains(variable)) {
        double[] values = state[variable.index];
        for (int i = 0; i < values.length; i++) {
          if (Math.abs(values[i]) < Double.MIN_NORMAL) {
            values[i] = 0;
          }
        }
      }
    }
  }

  private void findSteps(Term term, Set<Term> seen) {
    if (seen.add(term)) {
      if (term instanceof Signalled signalled
          && signalled.signal instanceof Signals.Step step
          && step.threshold() == 0) {
        protect(term);
      }
      term.operands().forEach(operand -> findSteps(operand, seen));
    }
  }

  private void protect(Term term) {
    if (comparedExactly.add(term)) {
      term.operands().forEach(this::protect);
    }
  }
}
