package dev.primacy.kernel.internal.graph;

import static dev.primacy.kernel.internal.graph.Cellwise.ABOVE;
import static dev.primacy.kernel.internal.graph.Cellwise.MINUS;
import static dev.primacy.kernel.internal.graph.Cellwise.PLUS;
import static dev.primacy.kernel.internal.graph.Cellwise.TIMES;
import static dev.primacy.kernel.internal.graph.Node.constant;

import dev.primacy.kernel.internal.graph.Graph.Variable;
import dev.primacy.kernel.internal.graph.Operation.Comparison;
import dev.primacy.kernel.internal.graph.Operation.Procedure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns the graph of one trial into that of many side by side. Each cell becomes a node, or a
 * variable, with one value per lane, so every loop runs across the trials and needs no index but
 * its own. Each lane has a step of its own, which the gates carry: a step of 1 in the wide graph
 * moves each lane by its length.
 */
public final class Widening {
  // A pathway with more connections is cheaper called lane by lane.
  private static final int MOST_CONNECTIONS = 2048;

  public final Graph graph;

  /** The wide variable of each variable's first cell, and the wide slot of each slot's. */
  public final int[] firstVariable;

  public final int[] firstSlot;
  public final int lengthSlot;
  public final int timeSlot;
  private final int lanes;
  private final Map<Node, Node[]> cells = new HashMap<>();
  private final Node length;
  private boolean readsTime;

  /** Widens a graph that has no delays and no events. Only the given variables get their laws. */
  public Widening(Graph one, Variable[] changing, int lanes) {
    this.lanes = lanes;
    firstVariable = offsets(one.variables().stream().mapToInt(Variable::size));
    firstSlot =
        offsets(
            IntStream.concat(
                one.inputs().stream().mapToInt(Graph.Input::size),
                one.noises().stream().mapToInt(Graph.WhiteNoise::size)));
    lengthSlot = firstSlot[one.slots()];
    timeSlot = lengthSlot + 1;
    length = leaf(new Operation.Supplied(lengthSlot, true));
    List<Variable> variables = new ArrayList<>();
    for (Variable variable : one.variables()) {
      Graph.Law law =
          Arrays.stream(changing).anyMatch(v -> v.index() == variable.index())
              ? variable.law()
              : null;
      for (int i = 0; i < variable.size(); i++) {
        Node own = cell(variable.node(), i);
        Graph.Law wide =
            law == null
                ? null
                : new Graph.Law(
                    cell(law.growth(), i),
                    cell(law.decay(), i),
                    times(cell(law.gate(), i), length),
                    false);
        Node floor = law == null || variable.floor() == null ? null : cell(variable.floor(), i);
        Node ceiling =
            law == null || variable.ceiling() == null ? null : cell(variable.ceiling(), i);
        variables.add(new Variable(variables.size(), own, false, own, wide, floor, ceiling));
      }
    }
    graph = new Graph(variables, List.of(), List.of(), List.of(), List.of());
  }

  /** About how many nodes the given ones would become. */
  public static long cost(List<Node> roots) {
    return Node.inOrder(roots).stream().mapToLong(node -> node.size).sum();
  }

  public boolean readsTime() {
    return readsTime;
  }

  /** The sum of a node's cells with the given weights. */
  public Node weighted(Node node, double[] weights) {
    return combination(widened(node), weights);
  }

  /** A node that is not 0 where any cell of a truth may be 1. The common tests need no branch. */
  public Node suspicion(Node truth) {
    boolean any = truth.operation instanceof Comparison comparison && !comparison.all();
    if (!any && truth.operation != ABOVE) {
      return sum(List.of(widened(truth)));
    }
    int sign = truth.operation instanceof Comparison comparison && !comparison.above() ? 1 : 0;
    Node greater = truth.operands.get(sign);
    Node less = truth.operands.get(1 - sign);
    return sum(
        IntStream.range(0, Math.max(greater.size, less.size))
            .mapToObj(i -> apply(Cellwise.RECTIFY, apply(MINUS, cell(greater, i), cell(less, i))))
            .toList());
  }

  private Node cell(Node node, int cell) {
    return widened(node)[node.size == 1 ? 0 : cell];
  }

  private Node[] widened(Node root) {
    if (!cells.containsKey(root)) {
      for (Node node :
          Order.of(List.of(root), n -> cells.containsKey(n) ? List.<Node>of() : n.operands)) {
        if (!cells.containsKey(node)) {
          cells.put(
              node,
              node.operation instanceof Procedure procedure
                  ? procedure(node, procedure)
                  : each(node.size, i -> widen(node, i)));
        }
      }
    }
    return Objects.requireNonNull(cells.get(root));
  }

  private Node widen(Node node, int i) {
    Operation operation = node.operation;
    if (operation instanceof Operation.Constant constant) {
      return constant(constant.values()[i]);
    }
    if (operation instanceof Operation.State state) {
      return leaf(new Operation.State(firstVariable[state.variable()] + i));
    }
    if (operation instanceof Operation.Supplied supplied) {
      return leaf(new Operation.Supplied(firstSlot[supplied.slot()] + i, supplied.moving()));
    }
    if (operation == Operation.Plain.TIME) {
      readsTime = true;
      return apply(PLUS, leaf(new Operation.Supplied(timeSlot, true)), times(node, length));
    }
    if (operation.isCellwise()) {
      return apply(
          operation, node.operands.stream().map(operand -> cell(operand, i)).toArray(Node[]::new));
    }
    Node first = node.operands.get(0);
    if (operation instanceof Operation.SynapseEnd end) {
      return cell(first, end.atSource() ? end.synapses().source(i) : targetOf(end.synapses(), i));
    }
    if (operation instanceof Operation.Filter filter) {
      return filtered(filter, first, node.operands.get(1), i);
    }
    if (operation instanceof Comparison comparison) {
      Node level = node.operands.get(1);
      return IntStream.range(0, first.size)
          .mapToObj(
              k ->
                  comparison.above()
                      ? apply(ABOVE, cell(first, k), cell(level, k))
                      : apply(ABOVE, cell(level, k), cell(first, k)))
          .reduce((a, b) -> apply(comparison.all() ? Cellwise.AND : Cellwise.OR, a, b))
          .orElseThrow();
    }
    return sum(List.of(widened(first)));
  }

  private Node filtered(Operation.Filter filter, Node weights, Node signal, int cell) {
    Connections synapses = filter.synapses();
    List<Node> products = new ArrayList<>();
    for (int k = 0; k < weights.size; k++) {
      int source = synapses.source(k);
      int target = targetOf(synapses, k);
      if ((filter.backward() ? source : target) == cell) {
        products.add(times(cell(weights, k), cell(signal, filter.backward() ? target : source)));
      }
    }
    return sum(products);
  }

  /** A linear procedure is asked for its matrix; any other is called for each lane. */
  private Node[] procedure(Node node, Procedure procedure) {
    Node[] sources =
        node.operands.stream().flatMap(operand -> Stream.of(widened(operand))).toArray(Node[]::new);
    if (procedure.linear()) {
      double[][] matrix = new double[node.size][sources.length];
      var single = new Single(node, procedure);
      for (int k = 0; k < sources.length; k++) {
        int unit = k;
        double[] column = single.compute(source -> source == unit ? 1 : 0);
        IntStream.range(0, node.size).forEach(i -> matrix[i][unit] = column[i]);
      }
      if (Arrays.stream(matrix).flatMapToDouble(Arrays::stream).filter(w -> w != 0).count()
          <= MOST_CONNECTIONS) {
        return each(node.size, i -> combination(sources, matrix[i]));
      }
    }
    var all =
        new Node(
            new Procedure(() -> new Single(node, procedure), false),
            node.size * lanes,
            List.of(sources),
            node.origin);
    return each(
        node.size,
        i -> {
          Operation.Routine slice =
              (values, result) -> System.arraycopy(values[0], i * lanes, result, 0, lanes);
          return new Node(new Procedure(() -> slice, false), lanes, List.of(all), node.origin);
        });
  }

  /** A procedure of one trial, called for each lane. The result lies cell after cell. */
  private static final class Single implements Operation.Routine {
    private final Operation.Routine routine;
    private final double[][] operands;
    private final double[] result;

    Single(Node node, Procedure procedure) {
      routine = procedure.routines().get();
      operands =
          node.operands.stream().map(operand -> new double[operand.size]).toArray(double[][]::new);
      result = new double[node.size];
    }

    double[] compute(IntToDoubleFunction source) {
      int k = 0;
      for (double[] operand : operands) {
        for (int i = 0; i < operand.length; i++) {
          operand[i] = source.applyAsDouble(k++);
        }
      }
      routine.compute(operands, result);
      return result;
    }

    @Override
    public void compute(double[][] sources, double[] all) {
      int lanes = all.length / result.length;
      for (int lane = 0; lane < lanes; lane++) {
        int k = 0;
        for (double[] operand : operands) {
          for (int i = 0; i < operand.length; i++, k++) {
            operand[i] = sources[k][sources[k].length == 1 ? 0 : lane];
          }
        }
        routine.compute(operands, result);
        for (int i = 0; i < result.length; i++) {
          all[i * lanes + lane] = result[i];
        }
      }
    }
  }

  private Node leaf(Operation operation) {
    return new Node(operation, lanes, List.of(), operation);
  }

  private static Node combination(Node[] parts, double[] weights) {
    return sum(
        IntStream.range(0, parts.length)
            .filter(k -> weights[k] != 0)
            .mapToObj(k -> times(constant(weights[k]), parts[k]))
            .toList());
  }

  private static Node sum(List<Node> parts) {
    return parts.stream().reduce((a, b) -> apply(PLUS, a, b)).orElse(constant(0));
  }

  private static Node times(Node a, Node b) {
    return a.uniformValue() == 1 ? b : apply(TIMES, a, b);
  }

  private static Node apply(Operation operation, Node... operands) {
    int size = Math.max(operands[0].size, operands[operands.length - 1].size);
    return new Node(operation, size, List.of(operands), operation);
  }

  private static Node[] each(int size, IntFunction<Node> cell) {
    return IntStream.range(0, size).mapToObj(cell).toArray(Node[]::new);
  }

  private static int targetOf(Connections synapses, int synapse) {
    int target = 0;
    while (synapses.firstSynapse(target + 1) <= synapse) {
      target++;
    }
    return target;
  }

  private static int[] offsets(IntStream sizes) {
    int[] offsets = IntStream.concat(IntStream.of(0), sizes).toArray();
    Arrays.parallelPrefix(offsets, Integer::sum);
    return offsets;
  }
}
