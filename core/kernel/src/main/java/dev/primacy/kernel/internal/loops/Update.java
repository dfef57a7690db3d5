package dev.primacy.kernel.internal.loops;

import static dev.primacy.kernel.internal.graph.Cellwise.ABS;
import static dev.primacy.kernel.internal.graph.Cellwise.MINUS;
import static dev.primacy.kernel.internal.graph.Cellwise.OVER;
import static dev.primacy.kernel.internal.graph.Cellwise.PLUS;
import static dev.primacy.kernel.internal.graph.Cellwise.TIMES;

import dev.primacy.kernel.internal.graph.Graph.Law;
import dev.primacy.kernel.internal.graph.Graph.Variable;

/**
 * What an integrator can ask of {@code ds/dt = gate (a - b s)}, with the nodes taken at some state.
 * Below, {@code h} is the step times the gate, and {@code z = b h}. Where the gate is 0, nothing
 * else is looked at.
 */
public enum Update {
  /** {@code gate (a - b s)}. */
  RATE,
  /** {@code gate b}. */
  DECAY,
  /** {@code base + h (a - b s)}; NaN where {@code |z|} is beyond reach. */
  ADVANCE,
  /** The same from the state itself, which spares reading a base. */
  STEP,
  /**
   * {@code base + h (a - b base) (1 + z/2) / (1 + z + z^2/2)}. For {@code z >= 0} this lies between
   * the base and {@code a / b}, however long the step. It is NaN where {@code -z} is beyond reach.
   */
  RELAX;

  private static final double JUST_BELOW_OVERFLOW = Double.MAX_VALUE * (1 - 1e-9);

  /** What this adds to the {@link LoopLength} of a law's nodes. */
  int length(Law law) {
    boolean uniform = law.decay().size == 1 && law.gate().size == 1;
    return switch (this) {
      case RATE, DECAY -> 3;
      case ADVANCE -> LoopLength.ARRAY + (uniform ? 5 : 9);
      case STEP -> uniform ? 5 : 9;
      case RELAX -> LoopLength.ARRAY + (uniform ? 5 : 12);
    };
  }

  /** Adds the update to a loop, and returns the value that is to be written. */
  int valueIn(LoopBuilder loop, Variable variable, Law law, double reach) {
    if (this == RATE || this == DECAY) {
      int value =
          this == RATE ? rate(loop, law, loop.valueOf(variable.node())) : loop.valueOf(law.decay());
      return loop.whileOpen(law, loop.times(law.gate(), value), null);
    }
    int base = this == STEP ? loop.valueOf(variable.node()) : loop.base(variable);
    int rate = rate(loop, law, this == RELAX ? base : loop.valueOf(variable.node()));
    int step = loop.times(law.gate(), loop.step());
    int z = loop.times(law.decay(), step);
    int change = loop.apply(TIMES, this == RELAX ? damped(loop, step, z) : step, rate);
    if (Double.isFinite(reach) && law.decay().uniformValue() != 0) {
      int alarm =
          this == RELAX
              ? alarm(loop, loop.apply(MINUS, z, loop.apply(ABS, z, z)), 2 * reach)
              : alarm(loop, z, reach);
      change = loop.apply(PLUS, change, alarm);
    }
    return loop.apply(PLUS, base, loop.whileOpen(law, change, variable));
  }

  private static int rate(LoopBuilder loop, Law law, int own) {
    return loop.apply(MINUS, loop.valueOf(law.growth()), loop.times(law.decay(), own));
  }

  private static int damped(LoopBuilder loop, int step, int z) {
    int one = loop.constant(1);
    int halfway = loop.apply(PLUS, one, loop.apply(TIMES, z, loop.constant(0.5)));
    return loop.apply(
        OVER,
        loop.apply(TIMES, step, halfway),
        loop.apply(PLUS, one, loop.apply(TIMES, z, halfway)));
  }

  /**
   * 0 while the value is within a limit of at least 1, and NaN beyond it, where the first product
   * overflows. A comparison would stop the loop from being vectorized, and results are searched for
   * NaN anyway.
   */
  private static int alarm(LoopBuilder loop, int value, double limit) {
    int scaled = loop.apply(TIMES, value, loop.constant(JUST_BELOW_OVERFLOW / limit));
    return loop.apply(TIMES, scaled, loop.constant(0));
  }
}
