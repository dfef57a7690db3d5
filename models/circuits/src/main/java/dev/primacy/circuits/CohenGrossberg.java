package dev.primacy.circuits;

import dev.primacy.kernel.Layer;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Pathway;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.support.Require;

/**
 * A Cohen-Grossberg system (Eq. 32, with an input) and its Liapunov function. Immutable.
 *
 * <pre>{@code
 * dx_i/dt = a_i(x_i) (b_i(x_i) + I_i - sum_j c_ij d_j(x_j))
 * }</pre>
 */
public final class CohenGrossberg {
  /** A function of one cell's activity, which may differ from cell to cell. It keeps no state. */
  @FunctionalInterface
  public interface CellFunction {
    /** The value for a cell, counted from 0, at the given activity. */
    double apply(int cell, double activity);
  }

  private final CellFunction amplification;
  private final CellFunction selfSignal;
  private final Pathway coefficients;
  private final CellFunction signal;

  private CohenGrossberg(
      CellFunction amplification,
      CellFunction selfSignal,
      Pathway coefficients,
      CellFunction signal) {
    this.amplification = amplification;
    this.selfSignal = selfSignal;
    this.coefficients = coefficients;
    this.signal = signal;
  }

  /** The system with the given {@code a}, {@code b}, {@code c} and {@code d}. */
  public static CohenGrossberg of(
      CellFunction amplification,
      CellFunction selfSignal,
      Pathway coefficients,
      CellFunction signal) {
    Require.sameSize(
        "the source of the coefficients",
        coefficients.sourceSize(),
        "their target",
        coefficients.targetSize());
    return new CohenGrossberg(amplification, selfSignal, coefficients, signal);
  }

  /**
   * The three species of May and Leonard: {@code dx_i/dt = x_i (1 - x_i - alpha x_{i+1} - beta
   * x_{i+2})}. They take turns for ever if {@code alpha < 1} and {@code alpha + beta >= 2}.
   */
  public static CohenGrossberg mayLeonard(double alpha, double beta) {
    double[][] rivalry = {{1, alpha, beta}, {beta, 1, alpha}, {alpha, beta, 1}};
    return of((i, x) -> x, (i, x) -> 1, Pathway.dense(rivalry), (i, x) -> x);
  }

  /** Adds the cells. For no input, give {@code Term.constant(0)}. */
  public Layer addTo(NetworkBuilder net, String name, Term input) {
    Layer cells = net.additive(name, coefficients.targetSize());
    return cells
        .excitedBy(cellwise("b", selfSignal, cells), input)
        .inhibitedBy(cellwise("d", signal, cells).via(coefficients))
        .gatedBy(cellwise("a", amplification, cells));
  }

  /**
   * The Liapunov function (Eq. 33) of any cells that obey this system, as a term of size 1 to read
   * or record. Under a constant input it never rises if {@code c} is symmetric, {@code a} is not
   * negative and {@code d} does not fall. Its integrals start at activity 0.
   */
  public Term liapunov(Term activity, Term input) {
    return liapunov(activity, input, 0);
  }

  /** The Liapunov function with integrals that start elsewhere, for a {@code b} infinite at 0. */
  public Term liapunov(Term activity, Term input, double from) {
    Require.finite("the start of the Liapunov integral", from);
    CellFunction area =
        (i, to) ->
            Stieltjes.integral(x -> selfSignal.apply(i, x), x -> signal.apply(i, x), from, to);
    Term sent = cellwise("d", signal, activity);
    Term interaction = sent.times(sent.via(coefficients).times(0.5).minus(input));
    return interaction.minus(cellwise("integral", area, activity)).sum().named("V");
  }

  private Term cellwise(String name, CellFunction function, Term cells) {
    int size =
        Require.sameSize("the activity", cells.size(), "the system", coefficients.sourceSize());
    return Term.of(
        name,
        size,
        (values, result) -> {
          for (int i = 0; i < size; i++) {
            result[i] = function.apply(i, values[0][i]);
          }
        },
        cells);
  }
}
