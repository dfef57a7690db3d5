package dev.primacy.kernel;

import dev.primacy.kernel.support.Require;
import java.util.List;

/** What a pathway delivers. */
final class Transmitted extends Term {
  final Pathway pathway;

  Transmitted(Pathway pathway, Term source) {
    super(
        Require.count(
            "the size of a pathway's target", pathway.targetSize(), 1, Network.MAX_VALUES),
        List.of(source));
    if (source.size() != pathway.sourceSize()) {
      String end = "the source of the pathway '" + pathway.name() + "'";
      Require.sameSize(source.brief(), source.size(), end, pathway.sourceSize());
    }
    this.pathway = pathway;
  }

  @Override
  public String toString() {
    return pathway.name() + "(" + operands().get(0) + ")";
  }
}
