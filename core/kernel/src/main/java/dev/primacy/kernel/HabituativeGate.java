package dev.primacy.kernel;

import static dev.primacy.kernel.Arithmetic.scaled;

import java.util.List;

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
  private Term recovery = constant(0.01);
  private Term capacity = ONE;
  private Term linear = constant(0.1);
  private Term quadratic = ZERO;

  HabituativeGate(NetworkBuilder builder, String name, Term signal, int index) {
    super(builder, name, signal.shape(), index);
    this.signal = signal;
  }

  /** Sets the rate of recovery, epsilon; 0.01 unless given. */
  public HabituativeGate recovery(double recovery) {
    return recovery(Setting.of(recovery));
  }

  /** Sets the rate of recovery to a {@linkplain NetworkParameter setting}. */
  public HabituativeGate recovery(Term recovery) {
    this.recovery = Setting.nonNegative(its("recovery"), configuring(recovery));
    return this;
  }

  /** Sets the level at rest, {@code K}; 1 unless given. */
  public HabituativeGate capacity(double capacity) {
    return capacity(Setting.of(capacity));
  }

  /** Sets the level at rest to a {@linkplain NetworkParameter setting}. */
  public HabituativeGate capacity(Term capacity) {
    this.capacity = Setting.positive(its("capacity"), configuring(capacity));
    return this;
  }

  /** Sets how fast the signal and its square deplete: lambda and mu; 0.1 and 0 unless given. */
  public HabituativeGate depletion(double linear, double quadratic) {
    return depletion(Setting.of(linear), Setting.of(quadratic));
  }

  /** Sets the two rates of depletion to {@linkplain NetworkParameter settings}. */
  public HabituativeGate depletion(Term linear, Term quadratic) {
    Setting.nonNegative(its("linear depletion"), configuring(linear));
    this.quadratic = Setting.nonNegative(its("quadratic depletion"), configuring(quadratic));
    this.linear = linear;
    return this;
  }

  @Override
  String kind() {
    return "gate";
  }

  @Override
  Term usualStart() {
    return capacity;
  }

  @Override
  Rate law() {
    Term use = scaled(linear, signal).plus(scaled(quadratic, signal.times(signal)));
    return new Rate(
        recovery.times(capacity),
        recovery.plus(use),
        z -> recovery.times(capacity.minus(z)).minus(z.times(use)));
  }

  @Override
  List<Influence> influences() {
    return List.of(new Influence(Diagram.Effect.DEPLETES, signal));
  }
}
