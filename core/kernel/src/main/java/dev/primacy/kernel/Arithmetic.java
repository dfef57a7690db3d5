package dev.primacy.kernel;

import static dev.primacy.kernel.internal.graph.Cellwise.MINUS;
import static dev.primacy.kernel.internal.graph.Cellwise.OVER;
import static dev.primacy.kernel.internal.graph.Cellwise.PLUS;
import static dev.primacy.kernel.internal.graph.Cellwise.TIMES;

import dev.primacy.kernel.internal.graph.Cellwise;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Two terms added, subtracted, multiplied or divided, cell by cell. */
final class Arithmetic extends Applied {
  final Cellwise operator;

  private Arithmetic(Cellwise operator, Term left, Term right) {
    super(
        operator,
        Shape.common(left, right),
        (notation, shown) -> parts(notation, operator, left, right),
        left,
        right);
    this.operator = operator;
  }

  static Term of(Cellwise operator, Term left, Term right) {
    double neutral = isAdditive(operator) ? 0 : 1;
    if (Constant.is(right, neutral)) {
      return left;
    }
    if (Constant.is(left, neutral) && (operator == PLUS || operator == TIMES)) {
      return right;
    }
    return new Arithmetic(operator, left, right);
  }

  /** {@code gain * term}, where a gain or a term of 0 drops out of the equation altogether. */
  static Term scaled(Term gain, Term term) {
    return Constant.is(gain.resolved(), 0) || Constant.is(term.resolved(), 0)
        ? ZERO
        : gain.times(term);
  }

  private static boolean isAdditive(@Nullable Cellwise operator) {
    return operator == PLUS || operator == MINUS;
  }

  private static List<Object> parts(Notation notation, Cellwise operator, Term left, Term right) {
    if (operator == OVER && notation.isLatex()) {
      return List.of("\\frac{", left, "}{", right, "}");
    }
    List<Object> parts = new ArrayList<>();
    if (operator == MINUS && Constant.is(left, 0)) {
      parts.add("-");
    } else {
      parts.addAll(
          notation.bracketed(left, !isAdditive(operator) && isAdditive(notation.operatorOf(left))));
      parts.add(
          switch (operator) {
            case PLUS -> " + ";
            case MINUS -> " - ";
            case OVER -> " / ";
            default -> notation.pick(" * ", " \\cdot ");
          });
    }
    Cellwise inner = notation.operatorOf(right);
    parts.addAll(
        notation.bracketed(
            right, operator == OVER ? inner != null : operator != PLUS && isAdditive(inner)));
    return parts;
  }
}
