package dev.primacy.kernel.internal.loops;

import dev.primacy.kernel.internal.graph.Node;
import java.util.Arrays;
import java.util.List;

/** Evaluates some nodes in any state of one simulation. */
public final class Readout {
  public final List<Node> nodes;
  private final Plan plan;
  private final Storage[] places;
  private final double[][] values;

  public Readout(List<Node> nodes, Sources sources) {
    this.nodes = nodes;
    plan = new Plan(nodes, true, List.of(), sources);
    plan.close();
    places = new Storage[nodes.size()];
    Arrays.setAll(places, k -> plan.storage(nodes.get(k)));
    values = new double[places.length][];
  }

  /** One array per node, valid until the state or the inputs change. */
  public double[][] read(double[][] state, double time) {
    plan.run(state, time, null);
    for (int k = 0; k < places.length; k++) {
      values[k] = places[k].in(state);
    }
    return values;
  }
}
