package dev.primacy.kernel;

import java.util.List;

/** The sum over all cells. It is in nearly every network, so it bypasses {@link Pathway}. */
final class Total extends Term {
  Total(Term operand) {
    super(1, List.of(operand));
  }

  @Override
  public String toString() {
    return "sum(" + operands().get(0) + ")";
  }
}
