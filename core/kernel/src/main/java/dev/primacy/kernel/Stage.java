package dev.primacy.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One {@link Update} of every changing variable, compiled. */
final class Stage {
  private final Plan plan;
  private final Loop[] loops;

  Stage(Update update, Variable[] variables, Rate[] laws, Inputs inputs) {
    plan = new Plan(Arrays.stream(laws).flatMap(law -> law.terms().stream()).toList(), inputs);
    for (int k = 0; k < variables.length; k++) {
      List<Term> terms = new ArrayList<>(laws[k].terms());
      if (update != Update.RELAX) {
        terms.add(variables[k]);
      }
      plan.fuse(terms, variables[k], update.length());
    }
    loops = new Loop[variables.length];
    Arrays.setAll(loops, k -> update.compile(plan, variables[k], laws[k]));
  }

  /** Whether the last run is known to have left the k-th changing variable finite. */
  boolean wroteFinite(int k) {
    return Double.isFinite(loops[k].writtenSum);
  }

  /** Moves from {@code base} by {@code step}, with the terms evaluated in {@code state}. */
  void run(double[][] state, double time, double[][] base, double step, double[][] result) {
    plan.run(state, time);
    for (Loop loop : loops) {
      loop.run(state, base, result, step);
    }
  }
}
