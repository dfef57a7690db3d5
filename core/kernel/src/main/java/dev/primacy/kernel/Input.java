package dev.primacy.kernel;

import dev.primacy.kernel.support.Require;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Values that come from outside the network: a level, plus the pulses that are on, plus noise. */
public final class Input extends Term {
  final int index;
  private final NetworkBuilder builder;
  private final String name;
  private double restingLevel;
  private @Nullable Noise noise;
  private double noiseInterval;

  Input(NetworkBuilder builder, String name, Shape shape, int index) {
    super(shape, builder, READS_INPUT);
    this.builder = builder;
    this.name = name;
    this.index = index;
  }

  /** The name, which is unique in the network. */
  public String name() {
    return name;
  }

  /** Sets the level at time 0 and after a reset; 0 unless given. */
  public Input startingAt(double level) {
    builder.requireOpen();
    restingLevel = Require.finite("the level of " + brief(), level);
    return this;
  }

  /**
   * Adds noise that is drawn afresh at each multiple of {@code interval} and held in between, so
   * that it does not depend on the integrator or its step.
   */
  public Input withNoise(Noise noise, double interval) {
    builder.requireOpen();
    this.noiseInterval = Require.positive("the noise interval of " + brief(), interval);
    this.noise = noise;
    return this;
  }

  @Override
  public String toString() {
    return name;
  }

  @Override
  List<Object> parts(Notation notation) {
    return List.of(notation.symbol(name));
  }

  double restingLevel() {
    return restingLevel;
  }

  @Nullable Noise noise() {
    return noise;
  }

  double noiseInterval() {
    return noiseInterval;
  }
}
