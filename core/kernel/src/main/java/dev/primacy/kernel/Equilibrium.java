package dev.primacy.kernel;

import java.util.Arrays;
import java.util.List;

/** A state in which nothing changes, and how small disturbances of it behave. Immutable. */
public final class Equilibrium {
  /** The most changing values for which an equilibrium is sought. */
  public static final int MAX_VALUES = 1000;

  // The Jacobian comes from differences, so smaller real parts cannot be told from zero.
  private static final double RESOLUTION = 1e-7;

  /** What the eigenvalues say about small disturbances. */
  public enum Stability {
    /** All of them die out. */
    STABLE,
    /** None grows at first order, but some do not die out, as on a line of equilibria. */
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

  Equilibrium(
      Network network, double[][] state, double[][] jacobian, List<Eigenvalue> eigenvalues) {
    this.network = network;
    this.state = state;
    this.jacobian = jacobian;
    this.eigenvalues = eigenvalues;
  }

  /** A variable's values at the equilibrium. */
  public double[] values(Variable variable) {
    network.requireOwn(variable);
    return state[variable.index].clone();
  }

  /**
   * The derivative of each rate (row) by each value (column), over the changing variables in their
   * order of declaration. Frozen weights are left out.
   */
  public double[][] jacobian() {
    return Arrays.stream(jacobian).map(double[]::clone).toArray(double[][]::new);
  }

  /** The eigenvalues of the Jacobian, largest real part first. */
  public List<Eigenvalue> eigenvalues() {
    return eigenvalues;
  }

  /** The verdict of the largest real part. */
  public Stability stability() {
    double scale =
        eigenvalues.stream().mapToDouble(e -> Math.hypot(e.real(), e.imaginary())).max().orElse(0);
    double leading = eigenvalues.get(0).real();
    if (Math.abs(leading) <= RESOLUTION * scale) {
      return Stability.MARGINAL;
    }
    return leading < 0 ? Stability.STABLE : Stability.UNSTABLE;
  }
}
