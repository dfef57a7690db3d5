package dev.primacy.listparse;

import dev.primacy.kernel.Condition;
import dev.primacy.kernel.Input;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.Probe;
import dev.primacy.kernel.SequenceMemory;
import dev.primacy.kernel.Simulation;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.support.Parameter;
import dev.primacy.kernel.support.Parameters;
import dev.primacy.kernel.support.Require;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The motor side of {@link ItemOrderRank}: a reconstruction, since the paper has it in words
 * (sections 6.3-6.5, Figure 18). A list chunk primes all of its items at once, each in the cell of
 * its position. A number map counts the movements, and releases the primed cell of the position
 * that is due. Immutable.
 */
public final class MotorNumberMap {
  private static final Parameter BACKGROUND = Parameter.within("background", "b", 0.6, 0, 0.95);
  private static final int MOST_LISTS = 10;
  private static final double PATIENCE = 10;
  private static final double PAUSE = 1;
  private static final double SAMPLING = 0.04;

  /** Collects the settings. Each is checked as it is given. */
  public static final class Builder {
    private Parameters parameters;

    private Builder(Parameters parameters) {
      this.parameters = parameters;
    }

    /** Sets the number of cells in the number map and in each hypercolumn: the longest list. */
    public Builder positions(int count) {
      return set(NumberMap.POSITIONS.name(), count);
    }

    /** Sets the standard deviation of the noise in what the map sends to each cell. */
    public Builder noise(double standardDeviation) {
      return set(MotorMapEquations.NOISE.name(), standardDeviation);
    }

    /** Sets any of {@link MotorNumberMap#parameters()} by its name or its symbol. */
    public Builder set(String nameOrSymbol, double value) {
      parameters = parameters.with(nameOrSymbol, value);
      return this;
    }

    /** The model. */
    public MotorNumberMap build() {
      return new MotorNumberMap(parameters);
    }
  }

  private final Parameters parameters;
  private final int positions;

  private MotorNumberMap(Parameters parameters) {
    this.parameters = parameters;
    this.positions = (int) parameters.get(NumberMap.POSITIONS);
  }

  /** Starts a map with 12 positions and no noise. */
  public static Builder builder() {
    return new Builder(
        Parameters.of(
            NumberMap.POSITIONS,
            NumberMap.SLOPE_RATIO,
            NumberMap.THRESHOLD_LEAD,
            NumberMap.COUNT_RATE,
            NumberMap.MAP_RATE,
            MotorMapEquations.NOISE,
            BACKGROUND));
  }

  /** A builder that starts from this model. */
  public Builder toBuilder() {
    return new Builder(parameters);
  }

  /** The settings. */
  public Parameters parameters() {
    return parameters;
  }

  /**
   * Adds the circuit to a network. The priming has a cell per item and position, laid out as an
   * {@link ItemOrderRank} memory's: up to 1 where an item is planned, and exactly 0 elsewhere.
   */
  public MotorMapLayers addTo(NetworkBuilder net, String name, Term primed) {
    if (primed.size() % positions != 0) {
      throw new PrimacyException(
          "the priming has %s cells, but needs %s for each item, one per position"
              .formatted(primed.size(), positions));
    }
    return MotorMapEquations.add(net, name, primed, parameters);
  }

  /** Performs a list that is given as text, with the seed 0; see {@link SequenceMemory#items}. */
  public KeyPresses<String> perform(String... items) {
    return perform(List.of(SequenceMemory.items(items)), 0);
  }

  /**
   * Performs lists one after another. All their chunks are active throughout: the one whose turn it
   * is primes with 1, and the others with {@code background}. Since a cell fires once, no two lists
   * may have one item at the same position.
   */
  public <T> KeyPresses<T> perform(List<List<T>> lists, long seed) {
    requirePerformable(lists);
    List<T> items = lists.stream().flatMap(List::stream).distinct().toList();
    NetworkBuilder net = Network.builder("motor number map");
    Input primed = net.input("primed", items.size() * positions);
    MotorMapLayers motor = addTo(net, "motor", primed);
    Simulation simulation = net.build().simulate(NumberMap.integrator(parameters), seed);
    Probe map = simulation.record(motor.numberMap(), SAMPLING);
    Probe keys = simulation.record(motor.position(), SAMPLING);

    List<List<T>> performed = new ArrayList<>();
    for (int turn = 0; turn < lists.size(); turn++) {
      simulation.set(primed, priming(lists, items, turn));
      performed.add(
          press(simulation, motor, lists.get(turn).size()).stream().map(items::get).toList());
    }
    List<String> numbers = IntStream.rangeClosed(1, positions).mapToObj(String::valueOf).toList();
    return new KeyPresses<>(
        List.copyOf(performed),
        map.recording().named("number map").labelled(numbers),
        keys.recording().named("key").labelled(items.stream().map(String::valueOf).toList()));
  }

  @Override
  public String toString() {
    return "motor number map (" + parameters + ")";
  }

  private <T> void requirePerformable(List<List<T>> lists) {
    Require.count("the number of lists", lists.size(), 1, MOST_LISTS);
    for (int k = 0; k < lists.size(); k++) {
      List<T> list = lists.get(k);
      Require.count("the length of a list, which positions (n) limits,", list.size(), 1, positions);
      for (List<T> earlier : lists.subList(0, k)) {
        for (int j = 0; j < Math.min(list.size(), earlier.size()); j++) {
          if (list.get(j).equals(earlier.get(j))) {
            throw new PrimacyException(
                "%s and %s have '%s' at the same position, and its cell fires only once"
                    .formatted(earlier, list, list.get(j)));
          }
        }
      }
    }
  }

  private <T> double[] priming(List<List<T>> lists, List<T> items, int turn) {
    double[] cells = new double[items.size() * positions];
    for (int k = 0; k < lists.size(); k++) {
      for (int j = 0; j < lists.get(k).size(); j++) {
        int cell = items.indexOf(lists.get(k).get(j)) * positions + j;
        cells[cell] = k == turn ? 1 : parameters.get(BACKGROUND);
      }
    }
    return cells;
  }

  /** Keeps volition on from a count of 0 until so many keys have gone down, and says which. */
  private static List<Integer> press(Simulation simulation, MotorMapLayers motor, int length) {
    Condition down = motor.position().anyAbove(MotorMapEquations.PRESSED);
    List<Integer> pressed = new ArrayList<>();
    simulation.set(motor.count(), 0);
    simulation.set(motor.volition(), 1);
    while (pressed.size() < length && simulation.runUntil(down, PATIENCE).reached()) {
      pressed.add(simulation.largestCell(motor.position()));
      simulation.runUntil(down.negate(), PATIENCE);
    }
    simulation.set(motor.volition(), 0);
    simulation.run(PAUSE);
    return pressed;
  }
}
