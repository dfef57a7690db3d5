package dev.primacy.kernel.internal.stepping;

import dev.primacy.kernel.internal.graph.Cellwise;
import dev.primacy.kernel.internal.graph.Graph;
import dev.primacy.kernel.internal.graph.Node;
import dev.primacy.kernel.internal.graph.Operation;
import dev.primacy.kernel.internal.loops.ArrayMath;
import dev.primacy.kernel.internal.loops.Readout;
import dev.primacy.kernel.internal.loops.Sources;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Keeps an adaptive step from passing over a brief input. The error estimate sees a step at six
 * moments only, so the functions of time, and the delayed values, are sampled finely in between and
 * compared with the curve through those six.
 */
final class ClockScan {
  // The spacing of samples, as a share of the time.
  private static final double RESOLUTION = 1e-4;
  // Of the range within a step; what the method follows strays far less.
  private static final double STRAY = 1e-3;
  private static final double ROUNDING = 1e-10;
  private static final double[] NODES = DormandPrince.NODES;
  private static final Set<Operation> POLYNOMIAL =
      Set.of(Cellwise.PLUS, Cellwise.MINUS, Cellwise.TIMES);

  private final Readout readout;
  private final double tolerance;
  private final double[][] atNodes;
  private final double[] allowed;
  private final double[] sample;
  private final double[] weights = new double[NODES.length];

  private ClockScan(List<Node> scanned, Sources inputs, double tolerance) {
    this.tolerance = tolerance;
    readout = new Readout(scanned, inputs);
    int size = scanned.stream().mapToInt(node -> node.size).sum();
    atNodes = new double[NODES.length][size];
    allowed = new double[size];
    sample = new double[size];
  }

  /** The scan for a network; null if nothing in it could hide an input. */
  static @Nullable ClockScan of(Dynamics dynamics, double tolerance) {
    Graph graph = dynamics.graph;
    List<Node> roots = graph.lawNodes();
    graph.events().forEach(event -> roots.add(event.truth()));
    graph.delays().forEach(delay -> roots.add(delay.source()));
    Set<Integer> delayed =
        graph.delays().stream().map(Graph.Delay::slot).collect(Collectors.toSet());
    List<Node> scanned = new ArrayList<>();
    // Polynomials in the time hide nothing, but any other function of one may.
    Set<Node> polynomials = new HashSet<>();
    // So may a function of what depends on the time and on no state.
    Set<Node> stateless = new HashSet<>();
    for (Node node : Node.inOrder(roots)) {
      Operation operation = node.operation;
      boolean polynomial = operation instanceof Cellwise && POLYNOMIAL.contains(operation);
      boolean pointwise = operation.isCellwise() || operation instanceof Operation.Comparison;
      boolean readsPolynomial = node.operands.stream().anyMatch(polynomials::contains);
      if (operation == Operation.Plain.TIME || (polynomial && readsPolynomial)) {
        polynomials.add(node);
      }
      if (operation == Operation.Plain.TIME
          || (node.moving
              && pointwise
              && node.operands.stream().allMatch(o -> !o.moving || stateless.contains(o)))) {
        stateless.add(node);
      }
      boolean function =
          !polynomial && (readsPolynomial || (pointwise && stateless.contains(node)));
      if (function
          || (operation instanceof Operation.Supplied supplied
              && delayed.contains(supplied.slot()))) {
        scanned.add(node);
      }
    }
    return scanned.isEmpty() ? null : new ClockScan(scanned, dynamics.inputs, tolerance);
  }

  boolean findsMissedInput(double[][] state, double time, double length, double stop) {
    double origin = Math.min(1, stop);
    double at = time + RESOLUTION * Math.max(time, origin);
    if (at >= time + length) {
      return false;
    }
    for (int k = 0; k < NODES.length; k++) {
      ArrayMath.concat(readout.read(state, time + NODES[k] * length), atNodes[k]);
    }
    for (int i = 0; i < allowed.length; i++) {
      double least = atNodes[0][i];
      double most = least;
      for (double[] values : atNodes) {
        least = Math.min(least, values[i]);
        most = Math.max(most, values[i]);
      }
      allowed[i] =
          STRAY * (most - least)
              + ROUNDING * Math.abs(most)
              + tolerance * AdaptiveStepper.SMALL_VALUE;
    }
    for (; at < time + length; at += RESOLUTION * Math.max(at, origin)) {
      ArrayMath.concat(readout.read(state, at), sample);
      if (strays((at - time) / length)) {
        return true;
      }
    }
    return false;
  }

  private boolean strays(double share) {
    for (int k = 0; k < NODES.length; k++) {
      double above = 1;
      double below = 1;
      for (int other = 0; other < NODES.length; other++) {
        above *= other == k ? 1 : share - NODES[other];
        below *= other == k ? 1 : NODES[k] - NODES[other];
      }
      weights[k] = above / below;
    }
    for (int i = 0; i < sample.length; i++) {
      double curve = 0;
      for (int k = 0; k < NODES.length; k++) {
        curve += weights[k] * atNodes[k][i];
      }
      if (Math.abs(sample[i] - curve) > allowed[i]) {
        return true;
      }
    }
    return false;
  }
}
