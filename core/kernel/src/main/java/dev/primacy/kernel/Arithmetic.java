package dev.primacy.kernel;

import dev.primacy.kernel.support.Require;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Two terms combined cell by cell. */
final class Arithmetic extends Term {
  enum Operator {
    PLUS(" + "),
    MINUS(" - "),
    TIMES(" * "),
    OVER(" / ");

    private final String symbol;

    Operator(String symbol) {
      this.symbol = symbol;
    }

    boolean additive() {
      return this == PLUS || this == MINUS;
    }
  }

  final Operator operator;
  final Term left;
  final Term right;
  private final @Nullable Wiring synapses;

  private Arithmetic(Operator operator, Term left, Term right) {
    super(Math.max(left.size(), right.size()), List.of(left, right));
    this.operator = operator;
    this.left = left;
    this.right = right;
    Wiring ofLeft = left.synapses();
    Wiring ofRight = right.synapses();
    if (ofLeft != null && ofRight != null && ofLeft != ofRight) {
      throw new PrimacyException(left.brief() + " and " + right.brief() + " lie on other synapses");
    }
    this.synapses = ofLeft != null ? ofLeft : ofRight;
  }

  static Term of(Operator operator, Term left, Term right) {
    if (left.size() != right.size() && left.size() > 1 && right.size() > 1) {
      Require.sameSize(left.brief(), left.size(), right.brief(), right.size());
    }
    double neutral = operator.additive() ? 0 : 1;
    if (Constant.is(right, neutral)) {
      return left;
    }
    if (Constant.is(left, neutral) && (operator == Operator.PLUS || operator == Operator.TIMES)) {
      return right;
    }
    return new Arithmetic(operator, left, right);
  }

  /** {@code gain * term}, where a gain or a term of 0 drops out of the equation altogether. */
  static Term scaled(double gain, Term term) {
    return gain == 0 || Constant.is(term, 0) ? ZERO : term.times(gain);
  }

  @Override
  @Nullable Wiring synapses() {
    return synapses;
  }

  @Override
  public String toString() {
    boolean additive = operator.additive();
    String second =
        right instanceof Arithmetic inner
                && (operator == Operator.OVER
                    || (inner.operator.additive() && operator != Operator.PLUS))
            ? "(" + right + ")"
            : right.toString();
    if (operator == Operator.MINUS && Constant.is(left, 0)) {
      return "-" + second;
    }
    boolean bracketFirst =
        !additive && left instanceof Arithmetic inner && inner.operator.additive();
    return (bracketFirst ? "(" + left + ")" : left.toString()) + operator.symbol + second;
  }
}
