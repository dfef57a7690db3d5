package dev.primacy.kernel;

/** What an integrator can ask of {@code ds/dt = a - b s}, with a and b taken at some state. */
enum Update {
  /** {@code a - b s}. */
  RATE,
  /** {@code base + step (a - b s)}. */
  ADVANCE,
  /**
   * {@code base + step (a - b base) (1 + z/2) / (1 + z + z^2/2)} with {@code z = b step}. For
   * {@code b >= 0} this lies between the base and {@code a / b}, however long the step.
   */
  RELAX;

  Loop compile(Plan plan, Variable variable, Rate law) {
    var loop = new LoopBuilder(plan, variable.size());
    int growth = loop.valueOf(law.growth);
    int decay = loop.valueOf(law.decay);
    int own = this == RELAX ? loop.base(variable) : loop.valueOf(variable);
    int rate = loop.minus(growth, loop.times(decay, own));
    int result =
        switch (this) {
          case RATE -> rate;
          case ADVANCE -> loop.plus(loop.base(variable), loop.times(loop.step(), rate));
          case RELAX -> loop.plus(own, loop.times(dampedStep(loop, decay), rate));
        };
    return loop.into(variable, result);
  }

  private static int dampedStep(LoopBuilder loop, int decay) {
    int step = loop.step();
    int one = loop.constant(1);
    int z = loop.times(decay, step);
    int halfway = loop.plus(one, loop.times(z, loop.constant(0.5)));
    return loop.over(loop.times(step, halfway), loop.plus(one, loop.times(z, halfway)));
  }
}
