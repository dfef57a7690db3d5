package dev.primacy.maskingfield;

import static dev.primacy.maskingfield.Settings.HOLD;
import static dev.primacy.maskingfield.Settings.STEP;
import static dev.primacy.maskingfield.Settings.TIME_LIMIT;

import dev.primacy.kernel.Simulation;
import dev.primacy.kernel.support.Require;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The protocol of one trial: present a list, wait for a choice, reset a wrong one, and hold. */
final class TrialRun {
  private static final int STEPS_BETWEEN_SAMPLES = 5;
  private static final int STEPS_BETWEEN_CHECKS = 5 * STEPS_BETWEEN_SAMPLES;
  // A new network costs about as much as carrying this many cells through a trial.
  private static final int FEWEST_WORTH_DROPPING = 8;

  private final Circuit circuit;
  private final Chunk[] chunks;
  private final List<String> input;
  private final int[] list;
  private final MemoryCourse stored;
  private final double rate;
  private final boolean supervised;
  private final boolean deferred;
  private final SleepRule sleep;
  private final double start;
  private final double checkInterval;
  private final BitSet watchedCells = new BitSet();
  // Null once every cell sleeps.
  private @Nullable AwakeNetwork network;
  private int[] lackedGuards = {};
  private List<Watch> watches = List.of();
  private long checks;

  /** A trial that writes what it learns, weights and owners, into {@code chunks}. */
  TrialRun(
      MaskingField field, Chunk[] chunks, List<String> input, double rate, boolean supervised) {
    this(field, chunks, input, null, rate, supervised);
  }

  /** A trial on what another memory holds, which is always deferred; null for the field's own. */
  TrialRun(
      MaskingField field,
      Chunk[] chunks,
      List<String> input,
      @Nullable MemoryCourse held,
      double rate,
      boolean supervised) {
    this.circuit = field.circuit;
    this.chunks = chunks;
    this.input = List.copyOf(input);
    this.rate = rate;
    this.supervised = supervised;
    list = circuit.items.of(input);
    stored = held != null ? held : circuit.memory.stored(list.length);
    deferred = held != null || field.isDeferred();
    sleep = new SleepRule(circuit, list, stored, field.sleeps());
    start = deferred ? circuit.memory.offset(list.length - 1) : 0;
    checkInterval = STEPS_BETWEEN_CHECKS * circuit.parameters.get(STEP);
  }

  /** Runs to the choice. */
  Recognition recognize() {
    begin(awake().toArray());
    return choose();
  }

  /** Runs to the end of the trial. */
  Recognition learn() {
    return hold(recognize());
  }

  /** Runs to the end of the trial, with the given cells awake throughout and recorded. */
  RecordedTrial record(int[] watched) {
    for (int cell : watched) {
      Require.count("a watched cell", cell, 0, chunks.length - 1);
    }
    IntStream.of(watched).forEach(watchedCells::set);
    var cells = new Watch("c", sampleInterval(), awake -> awake.activitiesOf(watched));
    var memory = new Watch("x", sampleInterval(), awake -> awake.memory.working().select(list));
    watches = List.of(cells, memory);
    begin(IntStream.concat(awake(), watchedCells.stream()).sorted().distinct().toArray());
    Recognition recognition = hold(choose());
    List<String> labels = IntStream.of(watched).mapToObj(c -> chunks[c].toString()).toList();
    double[] last = network().activities();
    return new RecordedTrial(
        recognition,
        cells.recording(start, labels),
        memory.recording(start, input),
        recognition.winner().map(winner -> last[network().placeOf(winner.cell())]).orElse(0.0),
        isSelective(recognition, last));
  }

  /** Runs to the choice, and follows the most active cell. A sleeping one is never above 0. */
  List<Lead> leads() {
    var leader = new Watch("leader", sampleInterval(), AwakeNetwork::leader);
    watches = List.of(leader);
    begin(awake().toArray());
    if (network == null) {
      return List.of();
    }
    choose();
    return Lead.in(leader.recording(start, List.of("leader")), chunks);
  }

  private double sampleInterval() {
    return STEPS_BETWEEN_SAMPLES * circuit.parameters.get(STEP);
  }

  private IntStream awake() {
    return deferred ? sleep.awakeAtEnd(chunks) : sleep.awakeAtOnset();
  }

  private void begin(int[] cells) {
    wake(cells, start);
    if (deferred && network != null) {
      network.hold(list, stored);
      // The shorter steps last until the first check.
      long rivals = circuit.index.candidates(list).count();
      network.simulation.integrateWith(circuit.memory.releasing(rivals));
    }
  }

  private void wake(int[] cells, double now) {
    network = cells.length == 0 ? null : new AwakeNetwork(circuit, chunks, cells, list, now, rate);
    lackedGuards = IntStream.of(cells).map(cell -> sleep.firstLackedGuard(chunks[cell])).toArray();
    if (network != null) {
      watches.forEach(watch -> watch.follow(network()));
    }
  }

  private Recognition choose() {
    double limit = circuit.parameters.get(TIME_LIMIT);
    int resets = 0;
    while (advance(limit, true)) {
      AwakeNetwork awake = network();
      int place = awake.simulation.largestCell(awake.field.cells());
      int cell = awake.cells[place];
      if (supervised && !chunks[cell].isOwned()) {
        chunks[cell] = chunks[cell].ownedBy(input);
      }
      if (!supervised || chunks[cell].owner.equals(input)) {
        return new Recognition(input, Optional.of(chunks[cell]), awake.now(), resets);
      }
      awake.reset(place);
      resets++;
    }
    return new Recognition(input, Optional.empty(), limit, resets);
  }

  private Recognition hold(Recognition choice) {
    if (choice.winner().isPresent()) {
      advance(choice.time() + circuit.parameters.get(HOLD), false);
    }
    keepWeights();
    Optional<Chunk> learned = choice.winner().map(winner -> chunks[winner.cell()]);
    return new Recognition(input, learned, choice.time(), choice.resets());
  }

  /** Runs until the given time or, if asked, a choice, and says whether there was one. */
  private boolean advance(double until, boolean toChoice) {
    while (network != null) {
      double check = start + (checks + 1) * checkInterval;
      double duration = Math.max(0, Math.min(check, until) - network.now());
      Simulation simulation = network.simulation;
      if (!toChoice) {
        simulation.run(duration);
      } else if (simulation.runUntil(network.field.chosen(), duration).reached()) {
        return true;
      }
      if (until <= check) {
        break;
      }
      if (checks++ == 0 && deferred) {
        simulation.integrateWith(circuit.memory.integrator);
      }
      dropSleepers(network, check);
    }
    return false;
  }

  /** Moves to a smaller network once at least half of the cells may sleep. */
  private void dropSleepers(AwakeNetwork awake, double now) {
    double[] levels = sleep.levels(now);
    double[] activities = awake.activities();
    int[] places = new int[activities.length];
    int kept = 0;
    for (int place = 0; place < activities.length; place++) {
      if (activities[place] > levels[lackedGuards[place]] || watchedCells.get(awake.cells[place])) {
        places[kept++] = place;
      }
    }
    if (kept == 0 || places.length - kept >= Math.max(kept, FEWEST_WORTH_DROPPING)) {
      keepWeights();
      wake(Arrays.stream(places, 0, kept).map(place -> awake.cells[place]).toArray(), now);
      if (network != null) {
        network.continueFrom(awake, Arrays.copyOf(places, kept));
      }
    }
  }

  private void keepWeights() {
    if (rate > 0 && network != null) {
      network.writeWeightsTo(chunks);
    }
  }

  private boolean isSelective(Recognition recognition, double[] last) {
    return recognition.winner().filter(winner -> winner.hasJust(list)).isPresent()
        && recognition.resets() == 0
        && recognition.time() >= circuit.memory.onset(list.length - 1)
        && Arrays.stream(last).filter(c -> c > 0).count() == 1;
  }

  private AwakeNetwork network() {
    return Objects.requireNonNull(network);
  }
}
