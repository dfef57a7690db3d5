package dev.primacy.kernel.internal.loops;

import dev.primacy.kernel.internal.graph.Cellwise;
import dev.primacy.kernel.internal.graph.Connections;
import dev.primacy.kernel.internal.graph.Graph;
import dev.primacy.kernel.internal.graph.Graph.Variable;
import dev.primacy.kernel.internal.graph.Node;
import dev.primacy.kernel.internal.graph.Operation;
import dev.primacy.kernel.internal.loops.LoopShape.ArrayRef;
import dev.primacy.kernel.internal.loops.LoopShape.Domain;
import dev.primacy.kernel.internal.loops.LoopShape.Instruction;
import dev.primacy.kernel.internal.loops.LoopShape.Level;
import dev.primacy.kernel.internal.loops.LoopShape.Op;
import dev.primacy.kernel.internal.loops.LoopShape.Origin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Turns planned nodes into a {@link Loop}. A value is the number of the instruction yielding it.
 */
final class LoopBuilder {
  // Where a node lies, or null if it is to be fused.
  private final Function<Node, @Nullable Storage> places;
  private final int size;
  private final LoopShape shape = new LoopShape();
  private final Map<Node, Integer> values = new HashMap<>(64);
  private final List<Double> constants = new ArrayList<>();
  private final List<double[]> arrays = new ArrayList<>();
  private final List<Integer> variables = new ArrayList<>();
  private final List<DoubleUnaryOperator> functions = new ArrayList<>();
  private @Nullable Connections synapses;

  LoopBuilder(Function<Node, @Nullable Storage> places, int size) {
    this.places = places;
    this.size = size;
  }

  int valueOf(Node node) {
    Integer value = values.get(node);
    if (value == null) {
      value = translate(node);
      values.put(node, value);
    }
    return value;
  }

  /** The variable's value in the state from which the update moves. */
  int base(Variable variable) {
    return read(variable.size(), array(Origin.BASE, variable.index()));
  }

  int step() {
    return add(Op.STEP, 0, 0, Level.ONCE);
  }

  int constant(double value) {
    constants.add(value);
    return add(Op.CONSTANT, constants.size() - 1, 0, Level.ONCE);
  }

  /** A function of two values; one that is unary ignores the second. */
  int apply(Cellwise function, int a, int b) {
    Level level = levelOf(a).compareTo(levelOf(b)) > 0 ? levelOf(a) : levelOf(b);
    return add(new Instruction(Op.APPLY, function, a, b, level));
  }

  int times(Node factor, int value) {
    return factor.uniformValue() == 1 ? value : apply(Cellwise.TIMES, valueOf(factor), value);
  }

  /**
   * The value where the gate is open. Where it shuts the whole layer, or one target's synapses, the
   * loop skips them and writes the base of {@code kept}, or zeros; in a single cell the value is 0.
   */
  int whileOpen(Graph.Law law, int value, @Nullable Variable kept) {
    Node gate = law.gate();
    if (!law.shuts() || Math.abs(gate.uniformValue()) > 0) {
      return value;
    }
    if (levelOf(valueOf(gate)) == Level.PER_ELEMENT) {
      return apply(Cellwise.UNLESS_ZERO, valueOf(gate), value);
    }
    shape.gateValue = valueOf(gate);
    shape.keptArray = kept == null ? LoopShape.NONE : array(Origin.BASE, kept.index());
    return value;
  }

  /** Makes the loop also add up a value over its cells, or over each target's synapses. */
  void sum(int value, double[] totals) {
    shape.summedValue = value;
    shape.sumArray = array(Storage.of(totals));
  }

  /** Makes the loop also compute a forward filter. */
  void filter(Node filter, double[] result) {
    Connections crossed = ((Operation.Filter) filter.operation).synapses();
    int weight = valueOf(filter.operands.get(0));
    sum(apply(Cellwise.TIMES, weight, atEnd(crossed, true, filter.operands.get(1))), result);
  }

  /** Whether a node is arithmetic on each cell of the variable and on what does not move. */
  static boolean followsFrom(Node node, Variable variable) {
    return node.size == variable.size()
        && node.moving
        && Node.inOrder(List.of(node)).stream()
            .allMatch(n -> n == variable.node() || !n.moving || n.operation instanceof Cellwise);
  }

  /**
   * Makes an update's loop also compute a node that {@link #followsFrom} the variable, and its sum,
   * for the values that it writes.
   */
  void lookAhead(Node node, Variable variable, int newValue, Storage total) {
    Map<Node, Integer> ahead = new HashMap<>(Map.of(variable.node(), newValue));
    Function<Node, Integer> value = n -> n.moving ? ahead.get(n) : Integer.valueOf(valueOf(n));
    for (Node part : Node.inOrder(List.of(node))) {
      if (part.moving && part.operation instanceof Cellwise function) {
        int a = value.apply(part.operands.get(0));
        ahead.put(
            part, apply(function, a, function.isUnary() ? a : value.apply(part.operands.get(1))));
      }
    }
    sum(value.apply(node), total.array);
    shape.termsArray = array(Objects.requireNonNull(places.apply(node)));
  }

  /** Whether every cell is written, so that a sum can be kept beside. */
  boolean skipsNothing() {
    return shape.gateValue == LoopShape.NONE;
  }

  boolean hasOnlyVectorInstructions() {
    return VectorCompiler.canCompile(shape);
  }

  /** The loop that only adds up. */
  Loop withoutResult() {
    return finish(LoopShape.NONE, LoopShape.NONE);
  }

  /** The loop that writes a value to an array. */
  Loop into(double[] result, int value) {
    return finish(array(Storage.of(result)), value);
  }

  /** The loop that writes a value to a variable of the resulting state. */
  Loop into(Variable result, int value) {
    return finish(array(Origin.RESULT, result.index()), value);
  }

  private int translate(Node node) {
    if (!Double.isNaN(node.uniformValue())) {
      return constant(node.uniformValue());
    }
    Storage storage = places.apply(node);
    if (storage != null) {
      return read(node.size, array(storage));
    }
    Node first = node.operands.get(0);
    if (node.operation instanceof Operation.SynapseEnd end) {
      return atEnd(end.synapses(), end.atSource(), first);
    }
    int a = valueOf(first);
    if (node.operation instanceof Operation.Call call) {
      functions.add(call.function());
      shape.functionClasses.add(call.function().getClass().getName());
      return add(Op.CALL, a, functions.size() - 1, levelOf(a));
    }
    var function = (Cellwise) node.operation;
    return apply(function, a, function.isUnary() ? a : valueOf(node.operands.get(1)));
  }

  private int atEnd(Connections crossed, boolean source, Node cells) {
    synapses = crossed;
    int array = array(Objects.requireNonNull(places.apply(cells)));
    return source
        ? add(Op.READ_SOURCE, array, 0, Level.PER_ELEMENT)
        : add(Op.READ_TARGET, array, 0, Level.PER_TARGET);
  }

  private int read(int length, int array) {
    return length == 1
        ? add(Op.READ_ONLY_VALUE, array, 0, Level.ONCE)
        : add(Op.READ_ELEMENT, array, 0, Level.PER_ELEMENT);
  }

  private int array(Storage storage) {
    if (storage.inState()) {
      return array(Origin.STATE, storage.variable);
    }
    arrays.add(storage.array);
    shape.arrays.add(new ArrayRef(Origin.OWN, arrays.size() - 1));
    return shape.arrays.size() - 1;
  }

  private int array(Origin origin, int variable) {
    variables.add(variable);
    shape.arrays.add(new ArrayRef(origin, variables.size() - 1));
    return shape.arrays.size() - 1;
  }

  private Level levelOf(int value) {
    return shape.instructions.get(value).level();
  }

  private int add(Op op, int a, int b, Level level) {
    return add(new Instruction(op, null, a, b, level));
  }

  private int add(Instruction instruction) {
    shape.instructions.add(instruction);
    return shape.instructions.size() - 1;
  }

  private Loop finish(int resultArray, int resultValue) {
    shape.resultArray = resultArray;
    shape.resultValue = resultValue;
    if (synapses != null) {
      shape.domain = synapses.isDense() ? Domain.DENSE_SYNAPSES : Domain.SPARSE_SYNAPSES;
    }
    boolean large =
        synapses != null
            ? Vectors.suit(synapses)
            : shape.summedValue != LoopShape.NONE && Vectors.suit(size);
    shape.vectors = large && VectorCompiler.canCompile(shape);
    shape.manyCells = LoopLength.isWorthVectors(size);
    Loop loop = LoopClasses.newLoop(shape);
    loop.size = size;
    loop.constants = constants.stream().mapToDouble(Double::doubleValue).toArray();
    loop.arrays = arrays.toArray(double[][]::new);
    loop.variables = variables.stream().mapToInt(Integer::intValue).toArray();
    loop.functions = functions.toArray(DoubleUnaryOperator[]::new);
    if (synapses != null) {
      loop.sourceSize = synapses.sourceSize();
      loop.targetSize = synapses.targetSize();
      loop.firstOfTarget = synapses.firstOfTarget();
      loop.sourceOfSynapse = synapses.sourceOfSynapse();
    }
    return loop;
  }
}
