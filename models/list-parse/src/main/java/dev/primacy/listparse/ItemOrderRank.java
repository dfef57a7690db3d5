package dev.primacy.listparse;

import dev.primacy.kernel.Input;
import dev.primacy.kernel.Layer;
import dev.primacy.kernel.MemoryCells;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Pathway;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.SequenceMemory;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Simulation;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.support.Parameter;
import dev.primacy.kernel.support.Parameters;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A working memory whose cells code item and position together (section 6, Figure 18), so that it
 * can hold repeats. A counter drives a number map, which picks one cell in the hypercolumn of the
 * item that is on; the cells compete in the {@link WorkingMemory}. Immutable.
 */
public final class ItemOrderRank implements SequenceMemory {
  private static final Parameter IOI = Parameter.within("ioi", "ioi", 5, 1.5, 100);
  // No two map cells can both pass one half, and the winner settles above 0.7.
  private static final Signal POSITION_SIGNAL =
      Signal.of("ramp", m -> Math.min(1, Math.max(0, (m - 0.5) / 0.2)));

  /** Collects the settings. Each is checked as it is given. */
  public static final class Builder {
    private ListParse memory;
    private Parameters parameters;

    private Builder(ListParse memory, Parameters parameters) {
      this.memory = memory;
      this.parameters = parameters;
    }

    /** Sets the model whose working memory and read-out are used; the human one unless given. */
    public Builder memory(ListParse model) {
      memory = model;
      return this;
    }

    /** Sets the number of cells in the number map and in each hypercolumn: the longest list. */
    public Builder positions(int count) {
      return set(NumberMap.POSITIONS.name(), count);
    }

    /** Sets any of {@link ItemOrderRank#parameters()} by its name or its symbol. */
    public Builder set(String nameOrSymbol, double value) {
      parameters = parameters.with(nameOrSymbol, value);
      return this;
    }

    /** The model. */
    public ItemOrderRank build() {
      return new ItemOrderRank(memory, parameters);
    }
  }

  private final ListParse memory;
  private final Parameters parameters;
  private final int positions;

  private ItemOrderRank(ListParse memory, Parameters parameters) {
    this.memory = memory;
    this.parameters = parameters;
    this.positions = (int) parameters.get(NumberMap.POSITIONS);
  }

  /** Starts a memory with 12 positions. */
  public static Builder builder() {
    return new Builder(
        ListParse.human().build(),
        Parameters.of(
            NumberMap.POSITIONS,
            NumberMap.SLOPE_RATIO,
            NumberMap.THRESHOLD_LEAD,
            NumberMap.COUNT_RATE,
            NumberMap.MAP_RATE,
            IOI));
  }

  /** A builder that starts from this model. */
  public Builder toBuilder() {
    return new Builder(memory, parameters);
  }

  /** The model that supplies the working memory and the read-out. */
  public ListParse memory() {
    return memory;
  }

  /** The settings of the counter, the number map and the pace of a list. */
  public Parameters parameters() {
    return parameters;
  }

  /**
   * Adds the whole circuit to a network. The input has one cell per item, which is 1 while the item
   * is on and exactly 0 otherwise; pulses and gaps should last 0.5 or more. Events past the last
   * position all land on it. A fixed step must be 0.01 or less.
   */
  public ItemOrderRankLayers addTo(NetworkBuilder net, String name, Term input) {
    net.suggest(NumberMap.integrator(parameters));
    Term on = input.anyOn().named(name + ".on");
    Layer count = NumberMap.addCounter(net, name, on, parameters);
    Layer map = NumberMap.addMap(net, name, on, count, parameters);
    Term primed = input.via(Pathway.fanOut(input.size(), positions));
    int[] positionOfCell = IntStream.range(0, primed.size()).map(c -> c % positions).toArray();
    Term conjunction =
        primed.times(map.through(POSITION_SIGNAL).select(positionOfCell)).named(name + ".input");
    return new ItemOrderRankLayers(
        count, map, conjunction, memory.workingMemory().addTo(net, name, conjunction));
  }

  /** Adds the circuit for other parts to read: {@code Y}, with a cell per item and position. */
  @Override
  public MemoryCells addTo(NetworkBuilder net, String name, List<String> items) {
    Input input = net.input(name + ".items", items.size());
    Layer stored = addTo(net, name, input).memory().stored();
    return MemoryCells.of(
        net, name, items, input, stored, memory.workingMemory().pace(parameters.get(IOI)));
  }

  /** Stores a list that is given as text; see {@link SequenceMemory#items}. */
  public RankedList<String> store(String... items) {
    return store(SequenceMemory.items(items));
  }

  /** Presents the items {@code ioi} apart, and reads the memory as in serial recall. */
  public <T> RankedList<T> store(List<T> items) {
    if (items.size() > positions) {
      throw new PrimacyException(
          "the list has " + items.size() + " items, but positions (n) is " + positions);
    }
    StudyList list = StudyList.numbering(items).withIoi(parameters.get(IOI));
    List<T> distinct = items.stream().distinct().toList();
    NetworkBuilder net = Network.builder("Item-Order-Rank");
    Input input = net.input("items", distinct.size());
    Layer stored = addTo(net, "memory", input).memory().stored();
    Simulation simulation = net.build().simulate(WorkingMemory.INTEGRATOR);
    simulation.present(input, list.stimulus());
    simulation.run(memory.workingMemory().readTime(list));
    return new RankedList<>(memory.parameters(), distinct, simulation.values(stored));
  }

  @Override
  public String toString() {
    return "Item-Order-Rank (" + parameters + ")";
  }
}
