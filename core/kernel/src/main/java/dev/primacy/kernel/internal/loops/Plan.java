package dev.primacy.kernel.internal.loops;

import dev.primacy.kernel.internal.graph.Cellwise;
import dev.primacy.kernel.internal.graph.Node;
import dev.primacy.kernel.internal.graph.Operation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The passes that prepare some nodes for one simulation. Cell-by-cell arithmetic is left to be
 * fused into the loop that uses it; everything else gets an array and a pass that fills it.
 */
final class Plan {
  private static final Set<Cellwise> CHEAP =
      Set.of(Cellwise.PLUS, Cellwise.MINUS, Cellwise.TIMES, Cellwise.ABS, Cellwise.RECTIFY);

  /** A node that one pass computes together with its sum. */
  record Summed(Node node, Pass pass, Node sum) {}

  private final Sources sources;
  private final double[] clock = new double[1];
  private final Map<Node, Storage> stored;
  private final List<Pass> afterInputChange = new ArrayList<>();
  private final List<Pass> moving = new ArrayList<>();
  // The nodes that a stage's own loops compute, with all that reads them, and the passes of those.
  private final Set<Node> awaited;
  private final Set<Node> waiting = new HashSet<>();
  private final List<Pass> afterAwaited = new ArrayList<>();
  // For each node, the node of its sum.
  private final Map<Node, Node> sums = new HashMap<>();
  private final List<Summed> summed = new ArrayList<>();
  private Pass[] atEachStage = {};
  private long inputVersion = -1;

  /** A plan in which the roots can be fused into loops, or else are all stored. */
  Plan(List<Node> roots, boolean storesRoots, Collection<Node> awaited, Sources sources) {
    this.awaited = new HashSet<>(awaited);
    this.sources = sources;
    List<Node> order = Node.inOrder(roots);
    stored = new HashMap<>(2 * order.size());
    Set<Node> wanted = worthStoring(order, roots);
    if (storesRoots) {
      wanted.addAll(roots);
    }
    for (Node node : order) {
      if (node.operation == Operation.Plain.SUM && Vectors.suit(node.operands.get(0).size)) {
        sums.put(node.operands.get(0), node);
      }
    }
    for (Node node : order) {
      if (!awaited.isEmpty()
          && (awaited.contains(node) || node.operands.stream().anyMatch(waiting::contains))) {
        waiting.add(node);
      }
      if (node.operation.isCellwise()) {
        boolean overCells = node.synapses == null;
        shorten(node.operands, overCells ? node.size : 0, LoopLength.ofOperation(node.operation));
      }
      if (wanted.contains(node) && find(node) == null) {
        store(node);
      }
    }
  }

  /**
   * Fills the arrays of all nodes.
   *
   * @param done a pass whose results are in place, unless an input has changed
   */
  void run(double[][] state, double time, @Nullable Pass done) {
    clock[0] = time;
    long version = sources.prepare(time);
    boolean changed = inputVersion != version;
    if (changed) {
      followInputs(state);
      inputVersion = version;
    }
    for (Pass pass : atEachStage) {
      if (pass != done || changed) {
        pass.run(state);
      }
    }
  }

  List<Summed> summed() {
    return summed;
  }

  /** Runs the passes that read an awaited node. */
  void runWaiting(double[][] state) {
    for (int k = 0; k < afterAwaited.size(); k++) {
      afterAwaited.get(k).run(state);
    }
  }

  /** Where a node lies, or null if it is to be fused. */
  @Nullable Storage find(Node node) {
    return stored.get(node);
  }

  Storage storage(Node node) {
    return Objects.requireNonNull(stored.get(node));
  }

  /**
   * Stores the longest of the nodes until one loop can compute the rest.
   *
   * @param cells how many the loop runs over; 0 for synapses, whose loops are not split for speed
   */
  void shorten(List<Node> nodes, int cells, int ownLength) {
    boolean vectors = LoopLength.isWorthVectors(cells);
    while (!LoopLength.isSurelyShort(nodes, vectors, ownLength)) {
      LoopLength length = lengthOf(nodes);
      boolean compiles = length.compiles();
      if (compiles && (!vectors || length.vectorizesWith(ownLength))) {
        return;
      }
      Node longest = null;
      int most = 0;
      for (Node node : nodes) {
        if (find(node) == null) {
          LoopLength own = lengthOf(List.of(node));
          int measure = compiles ? own.perCell() : own.instructions();
          if (measure > most) {
            most = measure;
            longest = node;
          }
        }
      }
      if (longest == null) {
        return;
      }
      store(longest);
    }
  }

  /** Ends the planning. */
  void close() {
    atEachStage = moving.toArray(new Pass[0]);
  }

  private LoopLength lengthOf(List<Node> nodes) {
    return new LoopLength(nodes, stored::containsKey);
  }

  private void followInputs(double[][] state) {
    for (int k = 0; k < afterInputChange.size(); k++) {
      afterInputChange.get(k).run(state);
    }
  }

  /** The nodes that no loop can fuse, or that would be computed more often than they change. */
  private static Set<Node> worthStoring(List<Node> order, List<Node> roots) {
    Set<Node> wanted = new HashSet<>(2 * order.size());
    Map<Node, Integer> readers = new HashMap<>(2 * order.size());
    for (Node node : order) {
      boolean cellwise = node.operation.isCellwise();
      if (!cellwise && !(node.operation instanceof Operation.SynapseEnd)) {
        wanted.add(node);
      }
      Node previous = null;
      for (Node operand : node.operands) {
        int count = readers.merge(operand, operand == previous ? 0 : 1, Integer::sum);
        if (!cellwise || isRepeated(operand, node.moving, count)) {
          wanted.add(operand);
        }
        previous = operand;
      }
    }
    for (Node root : roots) {
      if (isRepeated(root, true, readers.merge(root, 1, Integer::sum))) {
        wanted.add(root);
      }
    }
    return wanted;
  }

  private static boolean isRepeated(Node node, boolean readerMoves, int readers) {
    boolean cheap = node.operation instanceof Cellwise function && CHEAP.contains(function);
    if (node.synapses != null || (node.size == 1 && cheap)) {
      return false;
    }
    return node.moving ? readers > (cheap ? 2 : 1) && node.size > 1 : readerMoves;
  }

  private void store(Node node) {
    Operation operation = node.operation;
    Storage storage;
    if (operation instanceof Operation.State state) {
      storage = Storage.ofVariable(state.variable());
    } else if (operation instanceof Operation.Supplied supplied) {
      storage = Storage.of(sources.array(supplied.slot()));
    } else if (operation instanceof Operation.Constant constant) {
      storage = Storage.of(constant.values());
    } else if (operation == Operation.Plain.TIME) {
      storage = Storage.of(clock);
    } else {
      storage = Storage.of(sources.newArray(node.size));
      if (!awaited.contains(node)) {
        (waiting.contains(node) ? afterAwaited : node.moving ? moving : afterInputChange)
            .add(passFor(node, storage.array));
      }
    }
    stored.put(node, storage);
  }

  /** With vectors, a loop takes the sum of what it writes along. */
  private Loop loopFor(Node node, double[] result) {
    var loop = new LoopBuilder(this::find, node.size);
    int value = loop.valueOf(node);
    Node sum = sums.get(node);
    if (sum == null || node.synapses != null || !loop.hasOnlyVectorInstructions()) {
      return loop.into(result, value);
    }
    double[] total = new double[1];
    stored.put(sum, Storage.of(total));
    loop.sum(value, total);
    Loop pass = loop.into(result, value);
    summed.add(new Summed(node, pass, sum));
    return pass;
  }

  private Pass passFor(Node node, double[] result) {
    if (node.operation.isCellwise() || node.operation instanceof Operation.SynapseEnd) {
      return loopFor(node, result);
    }
    if (node.operation == Operation.Plain.SUM && sums.containsKey(node.operands.get(0))) {
      var loop = new LoopBuilder(this::find, node.operands.get(0).size);
      loop.sum(loop.valueOf(node.operands.get(0)), result);
      return loop.withoutResult();
    }
    if (node.operation instanceof Operation.Filter filter
        && !filter.backward()
        && Vectors.suit(filter.synapses())) {
      var loop = new LoopBuilder(this::find, node.operands.get(0).size);
      loop.filter(node, result);
      return loop.withoutResult();
    }
    Storage[] operands = new Storage[node.operands.size()];
    Arrays.setAll(operands, k -> storage(node.operands.get(k)));
    return Pass.of(node.operation, operands, result);
  }
}
