package dev.primacy.kernel;

import dev.primacy.kernel.internal.equilibria.Flow;
import dev.primacy.kernel.internal.equilibria.Newton;
import dev.primacy.kernel.internal.equilibria.Spectrum;
import dev.primacy.kernel.internal.graph.Graph;
import dev.primacy.kernel.internal.stepping.Trajectory;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.kernel.support.Require;
import java.util.Arrays;
import java.util.List;

/** A state in which nothing changes, and how small disturbances of it behave. Immutable. */
public final class Equilibrium {
  /** The most changing values for which an equilibrium is sought. */
  public static final int MAX_VALUES = 1000;

  /** What the eigenvalues say about small disturbances. */
  public enum Stability {
    /** All of them die out. */
    STABLE,
    /** First order cannot tell, as on a line of equilibria; {@link #reason()} says why. */
    MARGINAL,
    /** Some grow. */
    UNSTABLE
  }

  /**
   * An eigenvalue of the Jacobian.
   *
   * @param real the rate at which its disturbance grows
   * @param imaginary the angular frequency at which it oscillates
   */
  public record Eigenvalue(double real, double imaginary) {}

  private final Network network;
  private final double[][] state;
  private final double[][] jacobian;
  private final List<Eigenvalue> eigenvalues;

  private final Spectrum.Verdict verdict;

  private Equilibrium(Network network, double[][] state, Spectrum spectrum) {
    this.network = network;
    this.state = state;
    jacobian = spectrum.jacobian;
    eigenvalues =
        spectrum.eigenvalues.stream().map(e -> new Eigenvalue(e.real, e.imaginary)).toList();
    verdict = spectrum.verdict();
  }

  static Equilibrium near(Network network, Trajectory trajectory) {
    long values =
        Arrays.stream(trajectory.dynamics().changing).mapToLong(Graph.Variable::size).sum();
    Require.count("for an equilibrium, the changing values", values, 1, MAX_VALUES);
    var flow = new Flow(trajectory);
    var search = new Newton(flow);
    if (!search.find()) {
      throw new PrimacyException(
          "no equilibrium was found near the present state (the rates stay at "
              + Numbers.text(search.residual())
              + "); run the simulation closer to one first");
    }
    try {
      var spectrum = new Spectrum(flow, search.point());
      return new Equilibrium(network, flow.stateAt(search.point()), spectrum);
    } catch (ArithmeticException e) {
      throw new PrimacyException("the equilibrium cannot be analysed: " + e.getMessage(), e);
    }
  }

  /** A variable's values at the equilibrium. */
  public double[] values(Variable variable) {
    network.requireOwn(variable);
    return state[variable.index].clone();
  }

  /**
   * The derivative of each rate (row) by each value (column), over the changing variables in their
   * order of declaration. Frozen weights are left out. At a kink it is the mean of the two sides,
   * and delays count as if they were 0.
   */
  public double[][] jacobian() {
    return Arrays.stream(jacobian).map(double[]::clone).toArray(double[][]::new);
  }

  /**
   * The eigenvalues of the Jacobian, largest real part first; none for a value that is held at a
   * limit.
   */
  public List<Eigenvalue> eigenvalues() {
    return eigenvalues;
  }

  /** The verdict, which takes account of kinks, jumps and delays as well as of the eigenvalues. */
  public Stability stability() {
    return switch (verdict) {
      case STABLE -> Stability.STABLE;
      case UNSTABLE -> Stability.UNSTABLE;
      default -> Stability.MARGINAL;
    };
  }

  /** The ground for the verdict, in a few words. */
  public String reason() {
    return switch (verdict) {
      case STABLE -> "every small disturbance dies out";
      case UNSTABLE -> "some small disturbance grows";
      case NEUTRAL ->
          "first order cannot tell: the real part of an eigenvalue cannot be told from 0";
      case KINKED -> "first order cannot tell: the slopes differ on the two sides";
      case ROUGH -> "first order cannot tell: a rate jumps here, or has no finite slope";
      case DELAYED ->
          "the Jacobian cannot tell: delayed feedback is strong enough for its lag to matter";
    };
  }
}
