package dev.primacy.kernel.internal.loops;

import dev.primacy.kernel.internal.graph.Graph.Law;
import dev.primacy.kernel.internal.graph.Graph.Variable;
import dev.primacy.kernel.internal.graph.Node;
import dev.primacy.kernel.internal.graph.Operation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One {@link Update} of every changing variable, compiled at its first run. The loop of a large
 * dense set of weights also sends a signal across them, so that they are read once and not twice.
 * Such loops run first, and then the passes that wait for them. The last loop of a {@link
 * Update#STEP} may also compute the signal of its new values and the sum of that, for the next
 * step.
 */
public final class Stage {
  private final Update update;
  private final Variable[] variables;
  private final Map<Integer, Node> carriedFilters;
  private final Plan plan;
  private final double reach;
  private Loop[] loops = {};
  private Loop[] carrying = {};
  private Loop[] others = {};
  // The pass whose work the last loop does ahead, and that pass again while the next run may skip
  // it.
  private @Nullable Pass doneAhead;
  private @Nullable Pass skipped;

  /** Plans an update that accepts any step. */
  public Stage(Update update, Variable[] variables, Sources sources) {
    this.update = update;
    this.variables = variables;
    reach = Double.POSITIVE_INFINITY;
    List<Node> roots = new ArrayList<>();
    for (Variable variable : variables) {
      roots.addAll(lawOf(variable).nodes());
      roots.add(variable.node());
    }
    carriedFilters = filtersToCarry(variables, roots);
    plan = new Plan(roots, false, carriedFilters.values(), sources);
    for (Variable variable : variables) {
      List<Node> read = new ArrayList<>(lawOf(variable).nodes());
      if (update != Update.RELAX) {
        read.add(variable.node());
      }
      plan.shorten(read, variable.synaptic() ? 0 : variable.size(), update.length(lawOf(variable)));
    }
    plan.close();
  }

  private Stage(Stage other, Update update, double reach) {
    this.update = update;
    variables = other.variables;
    carriedFilters = other.carriedFilters;
    plan = other.plan;
    this.reach = reach;
  }

  /** An update on the same plan, which is NaN wherever step times decay is beyond the reach. */
  public Stage as(Update other, double newReach) {
    return new Stage(this, other, newReach);
  }

  /** The {@link Loop#writtenSum} of the k-th changing variable in the last run. */
  public double writtenSum(int k) {
    return loops[k].writtenSum;
  }

  /** Promises that the next run is in the last one's result, with no other on this plan between. */
  public void goOn() {
    skipped = doneAhead;
  }

  /** Moves from {@code base} by {@code step}, with the nodes evaluated in {@code state}. */
  public void run(double[][] state, double time, double[][] base, double step, double[][] result) {
    if (loops.length != variables.length) {
      compile();
    }
    Pass done = skipped;
    skipped = null;
    plan.run(state, time, done);
    if (carrying.length > 0) {
      for (Loop loop : carrying) {
        loop.run(state, base, result, step);
      }
      plan.runWaiting(state);
    }
    for (Loop loop : others) {
      loop.run(state, base, result, step);
    }
  }

  private void compile() {
    List<Loop> all = new ArrayList<>();
    List<Loop> first = new ArrayList<>();
    List<Loop> rest = new ArrayList<>();
    for (Variable variable : variables) {
      Loop last = doneAhead == null ? lookingAhead(variable) : null;
      if (last != null) {
        all.add(last);
        rest.add(last);
        continue;
      }
      var builder = new LoopBuilder(plan::find, variable.size());
      Node filter = carriedFilters.get(variable.index());
      if (filter != null) {
        builder.filter(filter, plan.storage(filter).array);
      }
      Loop loop = builder.into(variable, update.valueIn(builder, variable, lawOf(variable), reach));
      all.add(loop);
      if (filter != null) {
        first.add(loop);
      } else {
        // The loop that looks ahead overwrites what the others read.
        rest.add(rest.size() - (doneAhead == null ? 0 : 1), loop);
      }
    }
    carrying = first.toArray(new Loop[0]);
    others = rest.toArray(new Loop[0]);
    loops = all.toArray(new Loop[0]);
  }

  private @Nullable Loop lookingAhead(Variable variable) {
    if (update != Update.STEP || variable.synaptic() || variable.isLimited()) {
      return null;
    }
    for (Plan.Summed signal : plan.summed()) {
      if (LoopBuilder.followsFrom(signal.node(), variable)) {
        var builder = new LoopBuilder(plan::find, variable.size());
        int value = update.valueIn(builder, variable, lawOf(variable), reach);
        builder.lookAhead(signal.node(), variable, value, plan.storage(signal.sum()));
        if (builder.skipsNothing() && builder.hasOnlyVectorInstructions()) {
          doneAhead = signal.pass();
          return builder.into(variable, value);
        }
      }
    }
    return null;
  }

  /** At most one filter for each set of weights, such that none of them waits for another. */
  private static Map<Integer, Node> filtersToCarry(Variable[] variables, List<Node> roots) {
    Map<Integer, Node> carried = new HashMap<>();
    Set<Node> neededFirst = new HashSet<>();
    for (Variable variable : variables) {
      if (!variable.synaptic()) {
        continue;
      }
      for (Node node : Node.inOrder(roots)) {
        if (node.operation instanceof Operation.Filter filter
            && !filter.backward()
            && Vectors.isLarge(filter.synapses())
            && node.operands.get(0) == variable.node()) {
          List<Node> needed = new ArrayList<>(lawOf(variable).nodes());
          needed.addAll(node.operands);
          needed = Node.inOrder(needed);
          if (!neededFirst.contains(node)
              && !needed.contains(node)
              && Collections.disjoint(needed, carried.values())) {
            carried.put(variable.index(), node);
            neededFirst.addAll(needed);
            break;
          }
        }
      }
    }
    return carried;
  }

  private static Law lawOf(Variable variable) {
    return Objects.requireNonNull(variable.law());
  }
}
