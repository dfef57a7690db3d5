package dev.primacy.kernel;

import dev.primacy.kernel.support.Numbers;
import java.util.HashSet;
import java.util.Set;

/** Writes out a network's equations, defining each named term before its first use. */
final class Listing {
  private final StringBuilder text = new StringBuilder();
  private final Set<Term> seen = new HashSet<>();

  private Listing() {}

  static String of(Network network) {
    var listing = new Listing();
    for (Input input : network.inputs()) {
      String noise =
          input.noise() == null ? "" : ", noise every " + Numbers.text(input.noiseInterval());
      listing.line(input, input + " is an input" + noise);
    }
    for (Variable variable : network.variables()) {
      Rate law = network.law(variable);
      if (law == null) {
        listing.line(variable, variable + " is fixed");
      } else {
        Term rate = law.writtenFor(variable);
        listing.define(rate);
        listing.line(variable, "d" + variable + "/dt = " + rate);
      }
    }
    return listing.text.toString();
  }

  private void define(Term term) {
    if (seen.add(term)) {
      term.operands().forEach(this::define);
      if (term instanceof Alias alias && alias.isDefinition()) {
        line(alias, alias.name + " = " + alias.meaning);
      }
    }
  }

  private void line(Term subject, String statement) {
    text.append(statement).append("    [").append(subject.size()).append("]\n");
  }
}
