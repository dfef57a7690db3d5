package dev.primacy.kernel;

/**
 * What an integrator can ask of {@code ds/dt = gate (a - b s)}, with the terms taken at some state.
 * Below, {@code h} is the step times the gate.
 */
enum Update {
  /** {@code gate (a - b s)}. */
  RATE,
  /** {@code base + h (a - b s)}. */
  ADVANCE,
  /**
   * {@code base + h (a - b base) (1 + z/2) / (1 + z + z^2/2)} with {@code z = b h}. For {@code z >=
   * 0} this lies between the base and {@code a / b}, however long the step.
   */
  RELAX;

  /** What this adds to the {@link LoopLength} of its terms. */
  int length() {
    return switch (this) {
      case RATE -> 3;
      case ADVANCE -> LoopLength.ARRAY + 5;
      case RELAX -> LoopLength.ARRAY + 12;
    };
  }

  Loop compile(Plan plan, Variable variable, Rate law) {
    var loop = new LoopBuilder(plan, variable.size());
    int own = this == RELAX ? loop.base(variable) : loop.valueOf(variable);
    int rate = loop.minus(loop.valueOf(law.growth), loop.times(law.decay, own));
    if (this == RATE) {
      return loop.into(variable, loop.times(law.gate, rate));
    }
    loop.keepBaseWhileShut(law.gate, variable);
    int step = loop.times(law.gate, loop.step());
    int change = loop.times(this == RELAX ? damped(loop, step, law.decay) : step, rate);
    return loop.into(variable, loop.plus(this == RELAX ? own : loop.base(variable), change));
  }

  private static int damped(LoopBuilder loop, int step, Term decay) {
    int one = loop.constant(1);
    int z = loop.times(decay, step);
    int halfway = loop.plus(one, loop.times(z, loop.constant(0.5)));
    return loop.over(loop.times(step, halfway), loop.plus(one, loop.times(z, halfway)));
  }
}
