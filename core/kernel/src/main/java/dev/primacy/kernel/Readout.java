package dev.primacy.kernel;

import java.util.List;

/** Evaluates some terms in any state of one simulation. */
final class Readout {
  private final Plan plan;
  private final Storage[] sources;
  private final double[][] values;

  Readout(List<Term> terms, Inputs inputs) {
    plan = new Plan(terms, inputs);
    sources = terms.stream().map(plan::store).toArray(Storage[]::new);
    values = new double[sources.length][];
  }

  /** One array per term, valid until the state or the inputs change. */
  double[][] read(double[][] state, double time) {
    plan.run(state, time);
    for (int k = 0; k < sources.length; k++) {
      values[k] = sources[k].in(state);
    }
    return values;
  }
}
