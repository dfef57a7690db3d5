package dev.primacy.kernel;

import java.util.List;
import java.util.function.UnaryOperator;

/** The right-hand side of {@code ds/dt = gate * (growth - decay * s)}. Immutable. */
public final class Rate {
  final Term growth;
  final Term decay;
  final Term gate;
  // The part in brackets for a given variable, arranged as papers print it.
  private final UnaryOperator<Term> written;

  // What is part of the growth, but is written after the brackets.
  private final Term writtenApart;

  /** Growth alone. */
  Rate(Term growth) {
    this(growth, Term.ZERO, unused -> growth);
  }

  Rate(Term growth, Term decay, UnaryOperator<Term> written) {
    this(growth, decay, Term.ONE, written, Term.ZERO);
  }

  private Rate(Term growth, Term decay, Term gate, UnaryOperator<Term> written, Term writtenApart) {
    this.growth = growth;
    this.decay = decay;
    this.gate = gate;
    this.written = written;
    this.writtenApart = writtenApart;
  }

  /** {@code growth - decay * s}. Either term may itself depend on {@code s}. */
  public static Rate of(Term growth, Term decay) {
    return new Rate(growth, decay, s -> growth.minus(decay.times(s)));
  }

  /** {@code goal - s}: steepest descent towards the goal. */
  public static Rate toward(Term goal) {
    return of(goal, Term.ONE);
  }

  /** This rate times a gate; nothing changes while the gate is 0. */
  public Rate gatedBy(Term term) {
    return new Rate(growth, decay, gate.times(term), written, writtenApart);
  }

  Rate writtenWith(Term apart) {
    return new Rate(growth, decay, gate, written, apart);
  }

  List<Term> terms() {
    return List.of(growth, decay, gate);
  }

  Term writtenFor(Variable variable) {
    return gate.times(written.apply(variable)).plus(writtenApart);
  }
}
