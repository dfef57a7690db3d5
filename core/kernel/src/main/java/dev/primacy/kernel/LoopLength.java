package dev.primacy.kernel;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Estimates the length of a fused loop in the JIT's own nodes. HotSpot vectorizes a loop only up to
 * 60 of them, and several vectorized loops beat one that is not. The weights were measured.
 */
final class LoopLength {
  static final int ARRAY = 6;
  private static final int SIGNAL = 6;
  // What is left beside the counter and the write of the result.
  private static final int VECTORIZED = 44;
  // Over a few cells, starting a loop costs more than vectors save.
  private static final int FEWEST_CELLS_FOR_VECTORS = 48;
  // Far below the size of method that the JIT refuses to compile.
  private static final int COMPILED = 200;

  private LoopLength() {}

  static int limitFor(Term result) {
    boolean overCells = result.synapses() == null && !(result instanceof Weights);
    return overCells && result.size() >= FEWEST_CELLS_FOR_VECTORS ? VECTORIZED : COMPILED;
  }

  static int ofOperation(Term term) {
    return term instanceof Signalled ? SIGNAL : 1;
  }

  /** The length of one loop that computes all the terms, given what the plan has stored. */
  static int of(List<Term> terms, Plan plan) {
    return of(terms, plan, new HashSet<>());
  }

  private static int of(List<Term> terms, Plan plan, Set<Term> counted) {
    int length = 0;
    for (Term named : terms) {
      Term term = named.resolved();
      if (term.size() > 1 && counted.add(term)) {
        length +=
            plan.find(term) != null
                ? ARRAY
                : ofOperation(term) + of(term.operands(), plan, counted);
      }
    }
    return length;
  }
}
