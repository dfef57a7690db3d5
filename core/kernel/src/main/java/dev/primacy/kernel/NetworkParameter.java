package dev.primacy.kernel;

import java.util.List;

/**
 * A named number that each simulation may change without a rebuild; see {@link
 * NetworkBuilder#parameter}. Its value outlasts {@link Simulation#reset()}, and is saved in a
 * snapshot.
 *
 * <p>It is a term of size 1. Where a method takes a <em>setting</em>, such as {@link
 * Layer#decay(Term)}, it takes any term made of parameters and constants alone. The range of a
 * setting is checked whenever a parameter is set.
 */
public final class NetworkParameter extends Term {
  private final String name;
  private final double defaultValue;

  NetworkParameter(NetworkBuilder builder, String name, double defaultValue) {
    super(Shape.of(1), builder, 0);
    this.name = name;
    this.defaultValue = defaultValue;
  }

  /** The name, which is unique in the network. */
  public String name() {
    return name;
  }

  /** The value in a new simulation. */
  public double defaultValue() {
    return defaultValue;
  }

  @Override
  List<Object> parts(Notation notation) {
    return List.of(notation.symbol(name));
  }
}
