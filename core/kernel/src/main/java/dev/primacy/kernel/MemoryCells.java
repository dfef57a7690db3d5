package dev.primacy.kernel;

import dev.primacy.kernel.support.Numbers;
import dev.primacy.kernel.support.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A working memory within a network: its activity, the item for which each cell stands, and its
 * pace. Each item has the same number of neighbouring cells, and each repeat takes a later one.
 *
 * <p>Some memories drift once a list has ended, so the parts that read one see a copy, {@link
 * #held()}. It follows the activity while the list arrives, and stands still from the read time on.
 */
public final class MemoryCells {
  // The copy is within exp(-20) of a memory that rests for half of each period.
  private static final double COPY_RATE_PER_PERIOD = 40;
  // Cells that differ by a smaller share are within an integrator's error of each other.
  private static final double LEAST_CONTRAST = 1e-4;

  private final String name;
  private final List<String> items;
  private final Map<String, Integer> numberOfItem = new HashMap<>();
  private final Input input;
  private final Term activity;
  private final Pace pace;
  private final Input ready;
  private final Layer held;

  private MemoryCells(
      NetworkBuilder net, String name, List<String> items, Input input, Term activity, Pace pace) {
    this.name = name;
    this.items = List.copyOf(items);
    this.input = input;
    this.activity = activity;
    this.pace = pace;
    for (String item : items) {
      if (numberOfItem.put(item, numberOfItem.size()) != null) {
        throw refusal(
            "names the item '" + item + "' twice; name each once, even if lists repeat it");
      }
    }
    if (items.isEmpty() || activity.size() % items.size() != 0) {
      throw refusal(
          "has %s cells for %s items; every item needs the same number of cells"
              .formatted(activity.size(), items.size()));
    }
    ready = net.input(name + ".ready", 1);
    held = net.additive(name + ".held", activity.size()).decay(1).excitedBy(activity);
    held.rate(COPY_RATE_PER_PERIOD / (pace.on() + pace.off() + pace.readDelay()));
    held.gatedBy(ready.complement());
  }

  /**
   * Offers layers as a memory.
   *
   * @param net the network that holds them
   * @param name the memory's name in messages, and the start of the names of its copy's parts
   * @param items the name of each item
   * @param input where the pulses of a list arrive
   * @param activity above 0 in the cells that hold an item, and higher for earlier items
   * @param pace how a list is presented
   */
  public static MemoryCells of(
      NetworkBuilder net, String name, List<String> items, Input input, Term activity, Pace pace) {
    return new MemoryCells(net, name, items, input, activity, pace);
  }

  /** The name of each item. */
  public List<String> items() {
    return items;
  }

  /** The number of cells of each item: how often a list can hold it, at most. */
  public int cellsPerItem() {
    return activity.size() / items.size();
  }

  /** The item for which a cell stands. */
  public String itemOf(int cell) {
    return items.get(Require.count("cell", cell, 0, activity.size() - 1) / cellsPerItem());
  }

  /** Where the pulses arrive. */
  public Input input() {
    return input;
  }

  /** How a list is presented. */
  public Pace pace() {
    return pace;
  }

  /** The memory's own activity, on its own scale. */
  public Term activity() {
    return activity;
  }

  /** The activity as it was at the read time. */
  public Term held() {
    return held;
  }

  /** The scale of {@link #held()}: its largest cell. A cell under a millionth of it is empty. */
  public Term scale() {
    return held.max();
  }

  /** 0 until the read time, and 1 from then on. */
  public Term ready() {
    return ready;
  }

  /** Stores a list that is given as text; see {@link SequenceMemory#items}. */
  public void store(Simulation simulation, String... list) {
    boolean oneItem = list.length == 1 && numberOfItem.containsKey(list[0]);
    store(simulation, oneItem ? List.of(list) : SequenceMemory.items(list));
  }

  /**
   * Presents a list at the memory's pace, and runs to the read time. Refuses a list that the memory
   * then does not hold in order, since no reader could get it right.
   */
  public void store(Simulation simulation, List<String> list) {
    present(simulation, stimulus(list));
    List<String> order = order(simulation);
    if (!order.equals(list)) {
      throw refusal(
          "holds %s as %s, so it has no primacy gradient for this list at its parameters and pace"
              .formatted(list, order));
    }
  }

  /** Presents any stimulus and runs to the read time. The readers get whatever is then held. */
  public void present(Simulation simulation, Stimulus stimulus) {
    if (simulation.value(ready, 0) > 0) {
      throw refusal("holds a list already; reset the simulation first");
    }
    double duration = Require.finite("the duration of a list", stimulus.duration());
    simulation.present(input, stimulus);
    simulation.run(duration + pace.readDelay());
    simulation.set(ready, 1);
  }

  /** The pulses of a list. Refuses an unknown item, and more repeats than an item has cells. */
  public Stimulus stimulus(List<String> list) {
    Require.count("the length of a list", list.size(), 1, Integer.MAX_VALUE);
    List<Stimulus> parts = new ArrayList<>();
    for (int position = 0; position < list.size(); position++) {
      String item = list.get(position);
      int number = numberOf(item, "; for noise and other stimuli, use present");
      int times = Collections.frequency(list, item);
      if (times > cellsPerItem()) {
        throw refusal(
            "cannot hold '%s' %s times, since an item has %s"
                .formatted(
                    item,
                    times,
                    cellsPerItem() == 1
                        ? "one cell; STORE 3 and Item-Order-Rank hold repeats"
                        : cellsPerItem() + " cells"));
      }
      parts.add(pace.entry().of(number, position).lasting(pace.on()));
      parts.add(Stimulus.silence(pace.off()));
    }
    return Stimulus.inTurn(parts);
  }

  /** The items that are held, most active first. Refuses two that are equally active. */
  public List<String> order(Simulation simulation) {
    return IntStream.of(cellsInOrder(simulation)).mapToObj(this::itemOf).toList();
  }

  /** The cell of each item of {@link #order}. */
  public int[] cellsInOrder(Simulation simulation) {
    if (simulation.value(ready, 0) == 0) {
      throw refusal("has been given no list; call its store or present first");
    }
    double[] values = simulation.values(held);
    int[] cells = Rescaling.activeCells(values);
    for (int k = 1; k < cells.length; k++) {
      if (values[cells[k]] > (1 - LEAST_CONTRAST) * values[cells[k - 1]]) {
        throw refusal(
            "holds '%s' and '%s' equally, at %s, so they have no order"
                .formatted(itemOf(cells[k - 1]), itemOf(cells[k]), Numbers.text(values[cells[k]])));
      }
    }
    return cells;
  }

  /**
   * The held pattern on the scale of a reader, and 0 until the read time. The strongest and the
   * weakest item get the two ends of the reader's own pattern for as many items. The others lie
   * between them as their logarithms do, so the memory's spacing is kept.
   *
   * @param readerItems the item of each of the reader's cells; an item's k-th entry stands for its
   *     k-th occurrence in a list
   * @param ownPatterns the activities, by position, that the reader expects of a list of 1, 2, 3
   *     and more items; a longer list than the last of them gives zeros
   * @return a cell for each of {@code readerItems}, and a last one with the total of all others
   */
  public Term scaledTo(List<String> readerItems, List<double[]> ownPatterns) {
    int[][] targets = new int[items.size()][cellsPerItem()];
    Arrays.stream(targets).forEach(row -> Arrays.fill(row, readerItems.size()));
    int[] occurrences = new int[items.size()];
    for (int cell = 0; cell < readerItems.size(); cell++) {
      int item = numberOf(readerItems.get(cell), ", and its reader must have no others");
      if (occurrences[item] < cellsPerItem()) {
        targets[item][occurrences[item]++] = cell;
      }
    }
    return Term.of(
        "rescaled", readerItems.size() + 1, new Rescaling(targets, ownPatterns), held, ready);
  }

  @Override
  public String toString() {
    return "the memory '" + name + "'";
  }

  private int numberOf(String item, String advice) {
    Integer number = numberOfItem.get(item);
    if (number == null) {
      throw refusal("has no item '" + item + "'; its items are " + items + advice);
    }
    return number;
  }

  private PrimacyException refusal(String problem) {
    return new PrimacyException(this + " " + problem);
  }
}
