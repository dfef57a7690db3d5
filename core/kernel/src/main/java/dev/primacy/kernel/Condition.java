package dev.primacy.kernel;

import dev.primacy.kernel.internal.graph.Cellwise;
import dev.primacy.kernel.internal.graph.Operation;
import dev.primacy.kernel.internal.loops.ArrayMath;
import java.util.function.Predicate;

/**
 * Something true or false of a simulation's state, for {@link Simulation#runUntil} and {@link
 * NetworkBuilder#when}. Most come from a term, as in {@code field.anyAbove(0.6)}. Immutable.
 *
 * <p>An undefined value (NaN) meets no condition: where the answer hangs on one, neither the
 * condition holds nor its negation. A condition on each cell, such as {@link Term#eachAbove}, is
 * combined cell by cell, and holds for a run while it holds in any cell.
 */
public final class Condition {
  /** 1, 0, or NaN for undefined. */
  final Term truth;

  private Condition(Term truth) {
    this.truth = truth;
  }

  /** A test of your own on a term's values. It must keep no state and change no value. */
  public static Condition of(Term term, Predicate<double[]> test) {
    Formula decide =
        (values, result) -> {
          boolean holds = test.test(values[0]);
          result[0] =
              holds ? 1 : Double.isNaN(values[0][ArrayMath.largest(values[0])]) ? Double.NaN : 0;
        };
    return new Condition(Term.of("test", 1, decide, term));
  }

  static Condition overall(Term term, boolean all, boolean above, Term level) {
    term.requireFits("the term", level);
    String word = all ? "all" : "any";
    String relation = above ? "#0 > #1" : "#0 < #1";
    Form form =
        Form.template(
            word + "(" + relation + ")", "\\operatorname{" + word + "}(" + relation + ")");
    return new Condition(Applied.of(new Operation.Comparison(above, all), 1, form, term, level));
  }

  static Condition inEachCell(Term greater, Term less) {
    return new Condition(Signals.above(greater, less));
  }

  /** Holds while both do. */
  public Condition and(Condition other) {
    Form form = Form.template("(#0 and #1)", "(#0 \\land #1)");
    return new Condition(Applied.cellwise(Cellwise.AND, form, truth, other.truth));
  }

  /** Holds while either does. */
  public Condition or(Condition other) {
    Form form = Form.template("(#0 or #1)", "(#0 \\lor #1)");
    return new Condition(Applied.cellwise(Cellwise.OR, form, truth, other.truth));
  }

  /** Holds while this is false. */
  public Condition negate() {
    return new Condition(Alias.of(truth.complement(), Form.template("not #0", "\\lnot #0"), truth));
  }

  @Override
  public String toString() {
    return truth.toString();
  }
}
