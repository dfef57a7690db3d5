package dev.primacy.kernel;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A named part of a network's state: a {@link Layer}, a {@link HabituativeGate} or {@link Weights}.
 * It is configured until the network is built, and from then on is the handle by which any
 * simulation of that network reads and sets it.
 */
public abstract class Variable extends Term {
  final int index;
  final NetworkBuilder builder;
  @Nullable Term floor;
  @Nullable Term ceiling;
  private final String name;
  private @Nullable Term start;

  Variable(NetworkBuilder builder, String name, Shape shape, int index) {
    super(shape, builder, READS_STATE);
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

  @Override
  final List<Object> parts(Notation notation) {
    return List.of(notation.symbol(name));
  }

  /** The word for this kind of variable in messages. Snapshots store it, so it cannot change. */
  abstract String kind();

  /** The law, or null if the variable only changes when it is set. */
  abstract @Nullable Rate law();

  abstract List<Influence> influences();

  /** The start unless one is given. It is moved inside the floor and ceiling. */
  Term usualStart() {
    return ZERO;
  }

  /** The values at time 0, checked against the limits. */
  final Term start() {
    if (start == null) {
      return usualStart();
    }
    if (floor != null) {
      Setting.nonNegative(its("start") + " less its floor", start.minus(floor));
    }
    if (ceiling != null) {
      Setting.nonNegative(its("ceiling") + " less its start", ceiling.minus(start));
    }
    return start;
  }

  final void start(double[] values) {
    requireOpen();
    start = new Constant(checked(its("start"), values));
  }

  final void start(Term values) {
    start = Setting.finite(its("start"), configuring(values));
  }

  final void limit(@Nullable Term newFloor, @Nullable Term newCeiling) {
    if (newFloor != null) {
      Setting.finite(its("floor"), configuring(newFloor));
    }
    if (newCeiling != null) {
      Setting.finite(its("ceiling"), configuring(newCeiling));
    }
    if (newFloor != null && newCeiling != null) {
      Setting.nonNegative(its("ceiling") + " less its floor", newCeiling.minus(newFloor));
    }
    floor = newFloor;
    ceiling = newCeiling;
  }

  final void requireOpen() {
    builder.requireOpen();
  }

  /** Checks that a term can stand in this variable's equation. */
  final Term fitting(Term term) {
    builder.requireOwn(term);
    requireFits(kind(), term);
    return term;
  }

  /** Like {@link #fitting}, and checks that the network is still being described. */
  final Term configuring(Term term) {
    requireOpen();
    return fitting(term);
  }

  /** Names a setting of this variable in an error message. */
  final String its(String setting) {
    return "the " + setting + " of '" + name + "'";
  }
}
