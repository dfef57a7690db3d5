package dev.primacy.kernel;

import java.util.List;
import java.util.stream.Collectors;

/** The result of a formula. */
final class Computed extends Term {
  final Formula formula;
  private final String name;

  Computed(String name, int size, Formula formula, List<Term> operands) {
    super(size, operands);
    this.name = name;
    this.formula = formula;
  }

  @Override
  public String toString() {
    return operands().stream()
        .map(Term::toString)
        .collect(Collectors.joining(", ", name + "(", ")"));
  }
}
