package dev.primacy.kernel;

import static dev.primacy.kernel.support.Numbers.text;

import dev.primacy.kernel.internal.stepping.Clock;
import dev.primacy.kernel.internal.stepping.Fault;
import dev.primacy.kernel.internal.stepping.Method;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Puts the faults of a run into words. */
final class Faults {
  private static final MathContext ONE_DIGIT_DOWN = new MathContext(1, RoundingMode.FLOOR);

  private final Network network;
  private final Integrator integrator;
  private final Clock clock;

  Faults(Network network, Integrator integrator, Clock clock) {
    this.network = network;
    this.integrator = integrator;
    this.clock = clock;
  }

  PrimacyException explain(Fault fault) {
    String now = " at time " + text(clock.time);
    if (fault instanceof Fault.Diverged diverged) {
      String advice =
          "check its equation, or use a smaller step or the exponential midpoint method";
      return divergence(diverged.variable(), diverged.cell(), diverged.time(), advice);
    }
    if (fault instanceof Fault.Undefined undefined) {
      String term = ((Term) undefined.node().origin).brief();
      return divergence(
          undefined.variable(),
          undefined.cell(),
          undefined.time(),
          "the term " + term + " is undefined there");
    }
    if (fault instanceof Fault.TooFast fast) {
      boolean relaxes = integrator.method.kind() == Method.Kind.EXPONENTIAL_MIDPOINT;
      String step = text(new BigDecimal(fast.safeStep()).round(ONE_DIGIT_DOWN).doubleValue());
      String method =
          fast.byDecay() && !relaxes
              ? " or the exponential midpoint method"
              : " or the adaptive method";
      return divergence(
          fast.variable(),
          fast.cell(),
          fast.time(),
          "it changes too fast for this step: use a step of at most "
              + step
              + (network.graph.noises().isEmpty() ? method : "")
              + ", unless its equation is unbounded");
    }
    if (fault instanceof Fault.BetweenSteps between) {
      return new PrimacyException(
          "discrete time has whole steps, but an input changes or a run ends at time "
              + text(between.time()));
    }
    if (fault instanceof Fault.Cascade cascade) {
      return new PrimacyException(
          event(cascade.event())
              + " fires without end"
              + now
              + "; events must not keep making each other, or themselves, due");
    }
    if (fault instanceof Fault.BadAssignment bad) {
      String variable = network.variables().get(bad.variable()).brief();
      return new PrimacyException(
          event(bad.event()) + " would set " + variable + " to an undefined value" + now);
    }
    if (fault instanceof Fault.TooManyFirings full) {
      return new PrimacyException(
          event(full.event())
              + " is past the limit of "
              + Event.MAX_FIRINGS
              + " firings"
              + now
              + "; use keepingLast");
    }
    return new PrimacyException("the run was interrupted" + now);
  }

  private String event(int index) {
    return "the event '" + network.events().get(index) + "'";
  }

  private PrimacyException divergence(int variable, int cell, double time, String advice) {
    return new DivergenceException(
        network.variables().get(variable), cell, time, clock.steps + 1, integrator, advice);
  }
}
