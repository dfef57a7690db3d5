package dev.primacy.kernel;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A term that prints in a shorter form than it is computed in. */
final class Alias extends Term {
  final String name;
  final Term meaning;
  private final @Nullable Term argument;

  private Alias(String name, @Nullable Term argument, Term meaning) {
    super(meaning.size(), List.of(meaning));
    this.name = name;
    this.argument = argument;
    this.meaning = meaning;
  }

  /** Prints as the name, which a listing defines on a line of its own. */
  static Alias definition(String name, Term meaning) {
    return new Alias(NetworkBuilder.requireName(name), null, meaning);
  }

  /** Prints as {@code name(argument)}. */
  static Alias call(String name, Term argument, Term meaning) {
    return new Alias(name, argument, meaning);
  }

  boolean isDefinition() {
    return argument == null;
  }

  @Override
  Term resolved() {
    return meaning.resolved();
  }

  @Override
  @Nullable Wiring synapses() {
    return meaning.synapses();
  }

  @Override
  public String toString() {
    return argument == null ? name : name + "(" + argument + ")";
  }
}
