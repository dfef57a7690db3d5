package dev.primacy.kernel;

import dev.primacy.kernel.support.Require;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A named part of a network's state: a {@link Layer}, a {@link HabituativeGate} or {@link Weights}.
 * It is configured until the network is built, and from then on is the handle by which any
 * simulation of that network reads and sets it.
 */
public abstract class Variable extends Term {
  final int index;
  private final NetworkBuilder builder;
  private final String name;
  private double[] start = {0};

  Variable(NetworkBuilder builder, String name, int size, int index) {
    super(size, builder, true);
    this.builder = builder;
    this.name = name;
    this.index = index;
  }

  /** The name, which is unique in the network. */
  public final String name() {
    return name;
  }

  @Override
  public final String toString() {
    return name;
  }

  /** The word for this kind of variable in messages. Snapshots store it, so it cannot change. */
  abstract String kind();

  /** The law, or null if the variable only changes when it is set. */
  abstract @Nullable Rate law();

  final void start(double[] values) {
    requireOpen();
    if (values.length != 1) {
      Require.sameSize("the start of " + brief(), values.length, brief(), size());
    }
    start = Require.allFinite("the start of " + brief(), values);
  }

  final void fillWithStart(double[] values) {
    if (start.length == 1) {
      Arrays.fill(values, start[0]);
    } else {
      System.arraycopy(start, 0, values, 0, values.length);
    }
  }

  final void requireOpen() {
    builder.requireOpen();
  }

  /** Checks that a term can stand in this variable's equation. */
  final Term fitting(Term term) {
    builder.requireOwn(term);
    if (term.size() != 1 && term.size() != size()) {
      Require.sameSize(term.brief(), term.size(), kind() + " " + brief(), size());
    }
    return term;
  }

  /** Names a setting of this variable in an error message. */
  final String its(String setting) {
    return "the " + setting + " of '" + name + "'";
  }
}
