package dev.primacy.kernel.internal.stepping;

import dev.primacy.kernel.internal.graph.Graph;
import dev.primacy.kernel.internal.graph.Node;
import dev.primacy.kernel.internal.graph.Operation;
import dev.primacy.kernel.internal.loops.ArrayMath;
import dev.primacy.kernel.internal.loops.Sources;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * All delays of one simulation, and the breaks that they pass on. A jump comes back after each lag,
 * one derivative smoother each time. Steps end at those moments for as long as the method's order
 * could tell.
 */
final class Delays {
  // With many different lags their sums are too many to follow far.
  private static final int MOST_ECHOES = 1000;

  private final Clock clock;
  private final Delay[] delays;
  private final long differentLags;
  private final int nesting;
  private int roughnessOfAJump;
  // Of the present moment.
  private int roughness;

  Delays(Graph graph, Clock clock, Sources inputs, Sources atRest) {
    this.clock = clock;
    delays = new Delay[graph.delays().size()];
    Arrays.setAll(delays, k -> new Delay(graph.delays().get(k), inputs, atRest));
    differentLags = graph.delays().stream().map(Graph.Delay::lag).distinct().count();
    nesting = nesting(graph.delays());
  }

  boolean isEmpty() {
    return delays.length == 0;
  }

  void prepareFor(Method method) {
    int levels = 1;
    // The number of sums of up to `levels` lags.
    double echoes = differentLags + 1.0;
    while (levels < method.kind().order) {
      echoes *= (differentLags + levels + 1.0) / (levels + 1);
      if (echoes > MOST_ECHOES) {
        break;
      }
      levels++;
    }
    roughnessOfAJump = levels + nesting;
    for (Delay delay : delays) {
      delay.history.reserveFor(method.step());
    }
  }

  /** Notes that the state or an input has jumped now. */
  void jumped(double[][] state) {
    roughness = roughnessOfAJump;
    if (clock.time == 0) {
      for (Delay delay : delays) {
        delay.begin(state);
      }
    }
  }

  void follow(double time) {
    for (Delay delay : delays) {
      delay.follow(clock.time, time);
    }
  }

  double nextEdge() {
    double edge = Double.POSITIVE_INFINITY;
    for (Delay delay : delays) {
      edge = Math.min(edge, delay.history.nextEdge(clock.time));
    }
    return edge;
  }

  /** Records the step from now to its end. */
  void record(Delay.Course course, double end, Method method) {
    for (Delay delay : delays) {
      delay.record(course, clock.time, end, roughness, method);
    }
  }

  /** Moves on to the clock's new time, and says whether a break arrives there. */
  boolean advance() {
    int arrived = 0;
    for (Delay delay : delays) {
      arrived = Math.max(arrived, delay.history.advance(clock.time));
    }
    roughness = Math.max(0, arrived - 1);
    return arrived > 0;
  }

  boolean areSettled(double[][] state, double tolerance) {
    for (Delay delay : delays) {
      if (!delay.isSettled(state, clock.time, tolerance)) {
        return false;
      }
    }
    return true;
  }

  void save(List<double[]> parts) {
    parts.add(new double[] {roughness});
    for (Delay delay : delays) {
      parts.add(delay.resting.clone());
      parts.add(delay.history.save());
    }
  }

  /** Checks saved parts, and adds the actions that restore them. */
  void read(SavedParts parts, double time, List<Runnable> actions) {
    int savedRoughness = (int) parts.next(1)[0];
    actions.add(() -> roughness = savedRoughness);
    for (Delay delay : delays) {
      double[] resting = parts.next(delay.resting.length);
      double[] segments = parts.next();
      parts.require(delay.history.fits(segments, time));
      actions.add(() -> ArrayMath.spread(resting, delay.resting));
      actions.add(() -> delay.history.restore(segments, time));
    }
  }

  /** How many times over a delay reads a delay, which passes a jump on unsmoothed. */
  private static int nesting(List<Graph.Delay> delays) {
    Map<Integer, Integer> depthOfSlot = new HashMap<>();
    int deepest = 0;
    for (Graph.Delay delay : delays) {
      int depth = 0;
      for (Node node : Node.inOrder(List.of(delay.source()))) {
        if (node.operation instanceof Operation.Supplied supplied) {
          depth = Math.max(depth, depthOfSlot.getOrDefault(supplied.slot(), -1) + 1);
        }
      }
      depthOfSlot.put(delay.slot(), depth);
      deepest = Math.max(deepest, depth);
    }
    return deepest;
  }
}
