package dev.primacy.listparse;

import dev.primacy.kernel.MemoryCells;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.SequenceMemory;
import dev.primacy.kernel.support.Parallel;
import dev.primacy.kernel.support.Parameters;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The LIST PARSE model: its parameters, its parts and its tasks. Immutable and thread-safe. */
public final class ListParse implements SequenceMemory {
  /** The length of one unit of model time. */
  public static final double MILLISECONDS_PER_UNIT = 100;

  private final Parameters parameters;
  private final @Nullable RehearsalSchedule customSchedule;

  private ListParse(Builder builder) {
    parameters = builder.parameters;
    customSchedule = builder.schedule;
  }

  /** The parameters for human recall: {@code b = 0.7, e = 0.05, F = 1.25}. */
  public static Builder human() {
    return new Builder(Settings.HUMAN, null);
  }

  /**
   * The parameters for the monkey's copying task: {@code b = 2.3, e = 0.2, F = 15}. Motor plans
   * load from time 25, and the cue comes no earlier than 35.
   */
  public static Builder monkey() {
    return human()
        .storageGain(2.3)
        .feedbackGain(0.2)
        .inhibition(15)
        .set(Settings.LOAD_TIME.name(), 25)
        .set(Settings.EARLIEST_CUE.name(), 35);
  }

  /** A builder that starts from this model. */
  public Builder toBuilder() {
    return new Builder(parameters, customSchedule);
  }

  /** Every numeric setting. */
  public Parameters parameters() {
    return parameters;
  }

  /** The cognitive working memory (Eqs. 2-3), to run alone or to add to a network. */
  public WorkingMemory workingMemory() {
    return new WorkingMemory(parameters);
  }

  /** Adds the {@link #workingMemory()} to a network, for other parts to read. */
  @Override
  public MemoryCells addTo(NetworkBuilder net, String name, List<String> items) {
    return workingMemory().addTo(net, name, items);
  }

  /** Stores a list that is given as text; see {@link SequenceMemory#items}. */
  public RankedList<String> store(String... items) {
    return store(SequenceMemory.items(items));
  }

  /** Stores different items of any type, at the usual pace and without rehearsal. */
  public <T> RankedList<T> store(List<T> items) {
    StudyList list = StudyList.numbering(items);
    list.requireDistinct("storage");
    return new RankedList<>(parameters, List.copyOf(items), workingMemory().store(list));
  }

  /**
   * A layer with one taught chunk for each list, in their order. An item's k-th occurrence in a
   * list has a cell of its own, so the lists may repeat items.
   */
  public ChunkLayer chunkLayer(List<List<String>> lists) {
    return ChunkLayer.taught(this, lists);
  }

  /** A layer of list chunks (Eqs. 4-8) over this many items, with no chunks in it yet. */
  public ChunkLayer chunkLayer(int itemCount) {
    return new ChunkLayer(this, itemCount, List.of(), List.of());
  }

  /** The motor side (Eqs. 9-21), to add to a network. */
  public MotorSystem motorSystem() {
    return new MotorSystem(parameters);
  }

  /** Stores a list and performs it, without noise, from {@code goDelay} after the cue. */
  public Performance perform(StudyList list) {
    return Performer.perform(this, list);
  }

  /** Stores a list, without rehearsal, to be recalled in order. */
  public SerialRecall serialRecall(StudyList list) {
    return SerialRecall.of(this, list);
  }

  /** Stores a list once for each of a number of random rehearsal orders, on all cores. */
  public FreeRecall freeRecall(StudyList list, int orders, long seed) {
    return freeRecall(list, orders, seed, Parallel.allCores());
  }

  /** Like {@link #freeRecall(StudyList, int, long)}; the threads do not change the result. */
  public FreeRecall freeRecall(StudyList list, int orders, long seed, Parallel parallel) {
    return FreeRecall.of(this, list, orders, seed, parallel);
  }

  /** The length up to which lists at this inter-onset interval store a strict primacy gradient. */
  public int span(double ioi) {
    for (int length = 2; length <= StudyList.MAX_LENGTH; length++) {
      double[] y = workingMemory().store(StudyList.of(length).withIoi(ioi));
      if (IntStream.range(1, length).anyMatch(i -> y[i] >= y[i - 1])) {
        return length - 1;
      }
    }
    return StudyList.MAX_LENGTH;
  }

  /**
   * Whether both models store the same noise-free patterns, so that {@link FreeRecall#rescored} and
   * {@link SerialRecall#rescored} can skip the simulation. Noise and thresholds may differ.
   */
  public boolean storesLike(ListParse other) {
    return Objects.equals(customSchedule, other.customSchedule)
        && Settings.STORAGE.stream().allMatch(p -> parameters.get(p) == other.parameters.get(p));
  }

  @Override
  public String toString() {
    return "LIST PARSE (" + parameters + ")";
  }

  void requireStoresLike(ListParse other) {
    if (!storesLike(other)) {
      throw new PrimacyException(
          "the other model stores different patterns; only noise and thresholds can be rescored");
    }
  }

  RehearsalSchedule schedule() {
    if (customSchedule != null) {
      return customSchedule;
    }
    double start = parameters.get(Settings.REHEARSAL_START);
    double end = parameters.get(Settings.REHEARSAL_END);
    double span = parameters.get(Settings.REHEARSAL_SPAN);
    return (position, length) -> end + (start - end) * Math.max(0, 1 - (position - 1) / span);
  }

  /** Collects the settings of a model. Each is checked when it is given. */
  public static final class Builder {
    private Parameters parameters;
    private @Nullable RehearsalSchedule schedule;

    private Builder(Parameters parameters, @Nullable RehearsalSchedule schedule) {
      this.parameters = parameters;
      this.schedule = schedule;
    }

    /** Sets any of {@link ListParse#parameters()} by its name or its symbol. */
    public Builder set(String nameOrSymbol, double value) {
      parameters = parameters.with(nameOrSymbol, value);
      return this;
    }

    /** Sets {@code b}, the gain from layer 4 to layer 6 (Eq. 3). */
    public Builder storageGain(double gain) {
      return set(Settings.STORAGE_GAIN.name(), gain);
    }

    /** Sets {@code e}, the gain from layer 6 back to layer 4 (Eq. 2). */
    public Builder feedbackGain(double gain) {
      return set(Settings.FEEDBACK_GAIN.name(), gain);
    }

    /** Sets {@code F}, the off-surround's gain, which volition lowers to store more (Eq. 2). */
    public Builder inhibition(double gain) {
      return set(Settings.INHIBITION.name(), gain);
    }

    /** Sets the standard deviation of the noise that recall adds to each stored activity. */
    public Builder noise(double deviation) {
      return set(Settings.NOISE.name(), deviation);
    }

    /**
     * Sets the activity that an item must exceed to be recalled or performed (Eq. 12). As our
     * extension, recall adds {@code thresholdPerMean} times the mean stored activity and {@code
     * thresholdPerTotal} times the total; both are 0 unless {@link #set}.
     */
    public Builder threshold(double threshold) {
      return set(Settings.THRESHOLD.name(), threshold);
    }

    /** Sets {@code Vm}, the volitional signal that starts and paces a performance (Eq. 18). */
    public Builder speed(double speed) {
      return set(Settings.SPEED.name(), speed);
    }

    /**
     * Replaces the default schedule, whose probability goes in a line from {@code rehearsalStart}
     * after the second item to {@code rehearsalEnd}, {@code rehearsalSpan} items later.
     */
    public Builder rehearsal(RehearsalSchedule replacement) {
      schedule = replacement;
      return this;
    }

    /**
     * Restores the printed values where our defaults differ: {@code estimatorDecay = 0.1}, {@code
     * goDelay = 0} and {@code halfPoint = 1e-6}.
     */
    public Builder asPrinted() {
      return set(Settings.ESTIMATOR_DECAY.name(), 0.1)
          .set(Settings.GO_DELAY.name(), 0)
          .set(Settings.HALF_POINT.name(), 1e-6);
    }

    /** Sets the parameters of one of our presets, and leaves the others as they are. */
    public Builder preset(ListParsePreset preset) {
      preset.changes().forEach(this::set);
      return this;
    }

    /** The model. */
    public ListParse build() {
      return new ListParse(this);
    }
  }
}
