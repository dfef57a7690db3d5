package dev.primacy.kernel;

import java.util.List;
import java.util.function.Function;

/** Values that the simulation itself supplies: white noise, and the firings of an event. */
final class Supplied extends Term {
  private final Function<Notation, String> name;

  Supplied(NetworkBuilder builder, Shape shape, int reads, Function<Notation, String> name) {
    super(shape, builder, reads);
    this.name = name;
  }

  @Override
  List<Object> parts(Notation notation) {
    return List.of(name.apply(notation));
  }
}
