package dev.primacy.circuits;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Numbers;
import java.util.function.DoubleUnaryOperator;

/**
 * The integral of {@code b} against the changes of {@code d}. It takes no derivative, so users need
 * not supply one and signals may have corners.
 */
final class Stieltjes {
  private static final int LEAST_HALVINGS = 4;
  private static final int MOST_HALVINGS = 40;
  private static final int MOST_PANELS = 1_000_000;
  private static final double TOLERANCE = 1e-13;

  private record Point(double x, double b, double d) {}

  private final DoubleUnaryOperator integrand;
  private final DoubleUnaryOperator signal;
  private int panels;

  private Stieltjes(DoubleUnaryOperator integrand, DoubleUnaryOperator signal) {
    this.integrand = integrand;
    this.signal = signal;
  }

  static double integral(DoubleUnaryOperator b, DoubleUnaryOperator d, double from, double to) {
    var rule = new Stieltjes(b, d);
    Point left = rule.at(from);
    Point right = rule.at(to);
    return rule.refined(left, rule.between(left, right), right, 0);
  }

  private double refined(Point left, Point middle, Point right, int halvings) {
    if (++panels > MOST_PANELS) {
      throw new PrimacyException("b or d is too rough for the Liapunov integral to converge");
    }
    Point early = between(left, middle);
    Point late = between(middle, right);
    double halves = panel(left, early, middle) + panel(middle, late, right);
    double error = Math.abs(halves - panel(left, middle, right));
    boolean converged = error <= TOLERANCE * (1 + Math.abs(middle.b() * middle.d()));
    return halvings == MOST_HALVINGS || (halvings >= LEAST_HALVINGS && converged)
        ? halves
        : refined(left, early, middle, halvings + 1) + refined(middle, late, right, halvings + 1);
  }

  /** Exact if both functions are parabolas. */
  private static double panel(Point left, Point middle, Point right) {
    double first = middle.d() - left.d();
    double second = right.d() - middle.d();
    return (left.b() * (3 * first - second)
            + 4 * middle.b() * (first + second)
            + right.b() * (3 * second - first))
        / 6;
  }

  private Point between(Point left, Point right) {
    return at((left.x() + right.x()) / 2);
  }

  private Point at(double x) {
    var point = new Point(x, integrand.applyAsDouble(x), signal.applyAsDouble(x));
    if (!Double.isFinite(point.b() * point.d())) {
      throw new PrimacyException(
          "b or d is not finite at activity "
              + Numbers.text(x)
              + "; start the Liapunov integral elsewhere");
    }
    return point;
  }
}
