package dev.primacy.kernel;

import static dev.primacy.kernel.Arithmetic.scaled;

import dev.primacy.kernel.support.Require;

/**
 * A transmitter {@code z} that its signal {@code s} uses up (Grossberg's review, Eq. 10):
 *
 * <pre>{@code
 * dz/dt = recovery (capacity - z) - z (linear s + quadratic s^2)
 * }</pre>
 *
 * <p>It starts full. The gated signal is {@code signal.times(gate)}.
 */
public final class HabituativeGate extends Variable {
  private final Term signal;
  private double recovery = 0.01;
  private double capacity = 1;
  private double linear = 0.1;
  private double quadratic;

  HabituativeGate(NetworkBuilder builder, String name, Term signal, int index) {
    super(builder, name, signal.size(), index);
    this.signal = signal;
    start(new double[] {capacity});
  }

  /** Sets the rate of recovery, epsilon; 0.01 unless given. */
  public HabituativeGate recovery(double recovery) {
    requireOpen();
    this.recovery = Require.nonNegative(its("recovery"), recovery);
    return this;
  }

  /** Sets the level at rest, {@code K}; 1 unless given. */
  public HabituativeGate capacity(double capacity) {
    start(new double[] {Require.positive(its("capacity"), capacity)});
    this.capacity = capacity;
    return this;
  }

  /** Sets how fast the signal and its square deplete: lambda and mu; 0.1 and 0 unless given. */
  public HabituativeGate depletion(double linear, double quadratic) {
    requireOpen();
    Require.nonNegative(its("linear depletion"), linear);
    this.quadratic = Require.nonNegative(its("quadratic depletion"), quadratic);
    this.linear = linear;
    return this;
  }

  @Override
  String kind() {
    return "gate";
  }

  @Override
  Rate law() {
    Term use = scaled(linear, signal).plus(scaled(quadratic, signal.times(signal)));
    return new Rate(
        constant(recovery * capacity),
        constant(recovery).plus(use),
        z -> constant(capacity).minus(z).times(recovery).minus(z.times(use)));
  }
}
