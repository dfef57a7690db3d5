package dev.primacy.store;

import dev.primacy.kernel.Input;
import dev.primacy.kernel.MemoryCells;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Pace;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.Recording;
import dev.primacy.kernel.SequenceMemory;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.support.Parameters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * A STORE working memory. Immutable, so threads can share it; each list starts from an empty
 * memory.
 *
 * <pre>{@code
 * Store.withRepeats().build().store("B", "A", "N", "A", "N", "A").recall()
 * }</pre>
 */
public final class Store implements SequenceMemory {
  /** The most items in one list. */
  public static final int MAX_ITEMS = 500;

  /** The members of the family, by their equations in the paper. */
  public enum Variant {
    /** One layer (Eq. 4). Its gradient depends on how long each item is on. */
    STORE_0("0"),
    /** Two layers that take turns (Eqs. 2 and 3), which makes timing irrelevant. */
    STORE_1("1"),
    /** STORE 1 with a decay that flattens the gradient (Eq. 7). */
    STORE_2("2"),
    /** Nonspecific excitation as well as inhibition (Eqs. 33 and 34). */
    STORE_2A("2A"),
    /** STORE 2A with the same feedback in both layers (Eqs. 35 to 37). */
    STORE_2B("2B"),
    /** A falling excitation in place of a rising inhibition (Eqs. 38 and 39). */
    STORE_2C("2C"),
    /** STORE 2 behind a winner-take-all choice of a fresh cell for each repeat (Eq. 24). */
    STORE_3_WTA("3-wta"),
    /** STORE 2 behind a position gradient shift that moves each repeat along (Eq. 32). */
    STORE_3_PGS("3-pgs");

    private final String label;

    Variant(String label) {
      this.label = label;
    }

    /** The variant with this label, in either letter case. */
    public static Variant of(String label) {
      for (Variant variant : values()) {
        if (variant.label.equalsIgnoreCase(label)) {
          return variant;
        }
      }
      List<String> known = Arrays.stream(values()).map(Variant::label).toList();
      throw new PrimacyException(
          "unknown STORE variant '" + label + "'; known are " + String.join(", ", known));
    }

    /** The short name, such as {@code 2A} or {@code 3-wta}. */
    public String label() {
      return label;
    }

    /** Whether a list may hold an item more than once. */
    public boolean storesRepeats() {
      return this == STORE_3_WTA || this == STORE_3_PGS;
    }
  }

  /** Collects the settings of a memory. Each is checked as it is given. */
  public static final class Builder {
    private final Variant variant;
    private Parameters parameters;

    private Builder(Variant variant, Parameters parameters) {
      this.variant = variant;
      this.parameters = parameters;
    }

    /** Sets {@code A}, the weight of a new item against the stored ones. Small gives primacy. */
    public Builder inputGain(double gain) {
      return set(Settings.INPUT_GAIN.name(), gain);
    }

    /** Sets {@code B} of STORE 2 and 3, which flattens the gradient. */
    public Builder decay(double decay) {
      return set(Settings.DECAY.name(), decay);
    }

    /** Sets how long each item is on (alpha) and the gap after it (beta). */
    public Builder timing(double on, double off) {
      parameters = parameters.with(Settings.ON, on).with(Settings.OFF, off);
      return this;
    }

    /** Sets {@code n} of STORE 3: how often one item may occur in a list. */
    public Builder maxRepeats(int count) {
      return set(Settings.MAX_REPEATS.name(), count);
    }

    /** Sets the standard deviation of the noise that noisy recall adds to each activity. */
    public Builder noise(double standardDeviation) {
      return set(Settings.NOISE.name(), standardDeviation);
    }

    /** Sets the activity that an item must exceed to be recalled. */
    public Builder threshold(double threshold) {
      return set(Settings.THRESHOLD.name(), threshold);
    }

    /** Sets any of the variant's parameters, by its name or by its symbol in the paper. */
    public Builder set(String nameOrSymbol, double value) {
      parameters = parameters.with(nameOrSymbol, value);
      return this;
    }

    /** The memory. */
    public Store build() {
      return new Store(variant, parameters);
    }
  }

  private final Variant variant;
  private final Parameters parameters;

  private Store(Variant variant, Parameters parameters) {
    this.variant = variant;
    this.parameters = parameters;
  }

  /** Starts a STORE 2 memory. */
  public static Builder builder() {
    return builder(Variant.STORE_2);
  }

  /** Starts a memory of any variant, with defaults that store a primacy gradient. */
  public static Builder builder(Variant variant) {
    return new Builder(variant, Settings.defaults(variant));
  }

  /** Starts a STORE 3 memory with the winner-take-all preprocessor. */
  public static Builder withRepeats() {
    return builder(Variant.STORE_3_WTA);
  }

  /** A builder that starts from this memory's settings. */
  public Builder toBuilder() {
    return new Builder(variant, parameters);
  }

  /** Which member of the family this is. */
  public Variant variant() {
    return variant;
  }

  /** The values of the variant's parameters. */
  public Parameters parameters() {
    return parameters;
  }

  /**
   * Presents the items one by one. Items are told apart by {@code equals}. A single string is split
   * at its blanks, so {@code store("A B C")} stores three items.
   */
  @SafeVarargs
  @SuppressWarnings("unchecked") // A string is a T, so its parts are too.
  public final <T> StoredList<T> store(T... items) {
    if (items.length == 1 && items[0] instanceof String text) {
      return store((List<T>) SequenceMemory.items(text));
    }
    List<T> list = new ArrayList<>();
    for (T item : items) {
      list.add(item);
    }
    return store(list);
  }

  /** Presents the items of a list one by one. */
  public <T> StoredList<T> store(List<T> items) {
    return store(Presentation.of(items));
  }

  /** Presents items with their own durations and attention, or several at once. */
  public <T> StoredList<T> store(Presentation<T> presentation) {
    return new Trial<>(this, presentation).run();
  }

  /** The working layer throughout a presentation, with one trace per item, labelled by it. */
  public <T> Recording record(Presentation<T> presentation, double interval) {
    return new Trial<>(this, presentation).record(interval);
  }

  /** Like {@link #record}, for both layers: the working layer "x" and the stored layer "y". */
  public <T> Map<String, Recording> traces(Presentation<T> presentation, double interval) {
    return new Trial<>(this, presentation).traces(interval);
  }

  /** The time that a presentation takes, with the pause after its last item. */
  public double duration(Presentation<?> presentation) {
    double on = parameters.get(Settings.ON);
    double off = parameters.get(Settings.OFF);
    return presentation.events.stream()
        .mapToDouble(event -> event.on().orElse(on) + event.off().orElse(off))
        .sum();
  }

  /** What the memory holds when both layers have time to settle, without simulating it. */
  public ClosedForms closedForms() {
    return new ClosedForms(variant, parameters);
  }

  /**
   * Adds this memory's layers to a network of your own. The input has one cell per item, which is 1
   * (or the attention paid) while the item is on and exactly 0 otherwise. STORE 3 is stiff, and
   * suggests the exponential midpoint method with a step of 0.002 at its defaults.
   */
  public StoreLayers addTo(NetworkBuilder net, String name, Term input) {
    return new Equations(net, name, parameters).add(variant, input);
  }

  /** Adds the memory for other parts to read: the working layer, paced by alpha and beta. */
  @Override
  public MemoryCells addTo(NetworkBuilder net, String name, List<String> items) {
    Input input = net.input(name + ".items", items.size());
    Pace pace = Pace.of(parameters.get(Settings.ON), parameters.get(Settings.OFF));
    return MemoryCells.of(net, name, items, input, addTo(net, name, input).working(), pace);
  }

  @Override
  public String toString() {
    return "STORE " + variant.label + " (" + parameters + ")";
  }
}
