package dev.primacy.kernel;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Something true or false of a simulation's state, for {@link Simulation#runUntil}. Most come from
 * a term, as in {@code field.anyAbove(0.6)}. Immutable.
 */
public final class Condition {
  private interface Test {
    /** Decides from the values of this condition's terms, which start at {@code first}. */
    boolean holds(double[][] values, int first);
  }

  final List<Term> terms;
  private final Test test;
  private final Supplier<String> text;

  private Condition(List<Term> terms, Test test, Supplier<String> text) {
    this.terms = terms;
    this.test = test;
    this.text = text;
  }

  /** A test of your own on a term's values. It must keep no state and change no value. */
  public static Condition of(Term term, Predicate<double[]> test) {
    return new Condition(
        List.of(term), (values, first) -> test.test(values[first]), () -> "test(" + term + ")");
  }

  static Condition anyCell(Term term, String relation, DoublePredicate test) {
    Test any =
        (values, first) -> {
          for (double value : values[first]) {
            if (test.test(value)) {
              return true;
            }
          }
          return false;
        };
    return new Condition(List.of(term), any, () -> "any(" + term + relation + ")");
  }

  /** Holds while both do. */
  public Condition and(Condition other) {
    int split = terms.size();
    return joined(
        other,
        " and ",
        (values, first) -> test.holds(values, first) && other.test.holds(values, first + split));
  }

  /** Holds while either does. */
  public Condition or(Condition other) {
    int split = terms.size();
    return joined(
        other,
        " or ",
        (values, first) -> test.holds(values, first) || other.test.holds(values, first + split));
  }

  /** Holds while this does not. */
  public Condition negate() {
    return new Condition(terms, (values, first) -> !test.holds(values, first), () -> "not " + this);
  }

  @Override
  public String toString() {
    return text.get();
  }

  boolean holds(double[][] valuesOfTerms) {
    return test.holds(valuesOfTerms, 0);
  }

  private Condition joined(Condition other, String word, Test both) {
    List<Term> all = Stream.concat(terms.stream(), other.terms.stream()).toList();
    return new Condition(all, both, () -> "(" + this + word + other + ")");
  }
}
