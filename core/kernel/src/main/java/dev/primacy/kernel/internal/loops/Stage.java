package dev.primacy.kernel.internal.loops;

import dev.primacy.kernel.internal.graph.Graph.Law;
import dev.primacy.kernel.internal.graph.Graph.Variable;
import dev.primacy.kernel.internal.graph.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** One {@link Update} of every changing variable, compiled. */
public final class Stage {
  private final Plan plan;
  private final Loop[] loops;

  /**
   * Compiles an update.
   *
   * @param reach the largest product of step and decay that it accepts; infinite for any
   */
  public Stage(Update update, double reach, Variable[] variables, Sources sources) {
    List<Node> roots = new ArrayList<>();
    for (Variable variable : variables) {
      roots.addAll(lawOf(variable).nodes());
      roots.add(variable.node());
    }
    plan = new Plan(roots, false, sources);
    for (Variable variable : variables) {
      List<Node> read = new ArrayList<>(lawOf(variable).nodes());
      if (update != Update.RELAX) {
        read.add(variable.node());
      }
      plan.shorten(read, variable.synaptic() ? 0 : variable.size(), update.length(lawOf(variable)));
    }
    plan.close();
    loops = new Loop[variables.length];
    Arrays.setAll(loops, k -> update.compile(plan, variables[k], lawOf(variables[k]), reach));
  }

  /** Whether the last run is known to have left the k-th changing variable finite. */
  public boolean wroteFinite(int k) {
    return Double.isFinite(loops[k].writtenSum);
  }

  /** Moves from {@code base} by {@code step}, with the nodes evaluated in {@code state}. */
  public void run(double[][] state, double time, double[][] base, double step, double[][] result) {
    plan.run(state, time);
    for (Loop loop : loops) {
      loop.run(state, base, result, step);
    }
  }

  private static Law lawOf(Variable variable) {
    return Objects.requireNonNull(variable.law());
  }
}
