package dev.primacy.store;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Parameters;
import dev.primacy.kernel.support.Require;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * ARTSTORE (section 9): Fuzzy ART sorts the patterns of a STORE memory into categories, and ARTMAP
 * maps those to labels or next items. Immutable: learning returns a new model.
 *
 * @param <T> the type of the items
 * @param <L> the type of the labels
 */
public final class ArtStore<T, L> {
  private static final Logger LOG = LoggerFactory.getLogger(ArtStore.class);
  private static final int MAX_EPOCHS = 100;

  /**
   * Collects the settings. Each is checked as it is given.
   *
   * @param <T> the type of the items
   * @param <L> the type of the labels
   */
  public static final class Builder<T, L> {
    private Store memory;
    private FuzzyArt<L> art;

    private Builder(Store memory, FuzzyArt<L> art) {
      this.memory = memory;
      this.art = art;
    }

    /** Sets the working memory; STORE 3 unless given. It cannot change once a list is learned. */
    public Builder<T, L> memory(Store store) {
      if (art.size() > 0) {
        throw new PrimacyException("the categories were learned from another memory's patterns");
      }
      memory = store;
      return this;
    }

    /** Sets {@code rho}, the share of a pattern that a category must match to resonate. */
    public Builder<T, L> vigilance(double vigilance) {
      return set(FuzzyArt.VIGILANCE.name(), vigilance);
    }

    /** Sets any of the categorizer's parameters, by its name or by its symbol. */
    public Builder<T, L> set(String nameOrSymbol, double value) {
      art = art.with(art.parameters.with(nameOrSymbol, value));
      return this;
    }

    /** The model. */
    public ArtStore<T, L> build() {
      return new ArtStore<>(memory, art);
    }
  }

  /** A cell of the working memory. */
  private record Cell(Object item, int placeInSlice) {}

  private final Store memory;
  private final FuzzyArt<L> art;

  private ArtStore(Store memory, FuzzyArt<L> art) {
    this.memory = memory;
    this.art = art;
  }

  /** Starts a model that has learned nothing. */
  public static <T, L> Builder<T, L> builder() {
    Parameters defaults =
        Parameters.of(
            FuzzyArt.VIGILANCE, FuzzyArt.CHOICE, FuzzyArt.LEARNING_RATE, FuzzyArt.TRACKING_STEP);
    return new Builder<>(Store.withRepeats().build(), new FuzzyArt<>(defaults));
  }

  /** Each proper prefix of a sequence with the item that follows it, for {@link #learnAll}. */
  public static <T> Map<List<T>, T> nextItems(List<T> sequence) {
    Require.count("the length of a sequence", sequence.size(), 2, Store.MAX_ITEMS);
    List<T> items = Presentation.of(sequence).items();
    Map<List<T>, T> examples = new LinkedHashMap<>();
    for (int next = 1; next < items.size(); next++) {
      examples.put(items.subList(0, next), items.get(next));
    }
    return Collections.unmodifiableMap(examples);
  }

  /** A builder that starts from this model's settings, and keeps what it has learned. */
  public Builder<T, L> toBuilder() {
    return new Builder<>(memory, art);
  }

  /** The working memory. */
  public Store memory() {
    return memory;
  }

  /** The values of the categorizer's parameters. */
  public Parameters parameters() {
    return art.parameters;
  }

  /** The number of committed categories. */
  public int categoryCount() {
    return art.size();
  }

  /**
   * Learns a list without a teacher: the category that resonates adapts, or a fresh one takes it.
   */
  public ArtStore<T, L> learn(List<T> list) {
    return learned(list, pattern(Presentation.of(list)), null);
  }

  /**
   * Learns a list with its label. A category that predicts another label is reset, and vigilance
   * rises just past its match. Refuses a pattern that already has another label.
   */
  public ArtStore<T, L> learn(List<T> list, L label) {
    return learned(list, pattern(Presentation.of(list)), label);
  }

  /** Learns labelled lists in the map's order, over and over until each gets its own label. */
  public ArtStore<T, L> learnAll(Map<List<T>, L> examples) {
    Map<List<T>, Map<Object, Double>> patterns = new LinkedHashMap<>();
    examples.keySet().forEach(list -> patterns.put(list, pattern(Presentation.of(list))));
    ArtStore<T, L> model = this;
    for (int epoch = 0; epoch < MAX_EPOCHS; epoch++) {
      for (var entry : patterns.entrySet()) {
        model = model.learned(entry.getKey(), entry.getValue(), examples.get(entry.getKey()));
      }
      FuzzyArt<L> now = model.art;
      if (patterns.entrySet().stream()
          .allMatch(
              e ->
                  now.recognize(e.getValue())
                      .label()
                      .equals(Optional.ofNullable(examples.get(e.getKey()))))) {
        LOG.info(
            "{} lists have their labels after {} epochs, in {} categories",
            examples.size(),
            epoch + 1,
            model.categoryCount());
        return model;
      }
      LOG.debug("epoch {}: some lists still get a wrong label", epoch + 1);
    }
    throw new PrimacyException(
        "some lists still get a wrong label after " + MAX_EPOCHS + " epochs; raise learningRate");
  }

  /** Stores a list and searches the categories, without learning. */
  public Categorization<L> recognize(List<T> list) {
    return recognize(Presentation.of(list));
  }

  /** Like {@link #recognize(List)}, for items with their own durations and attention. */
  public Categorization<L> recognize(Presentation<T> presentation) {
    return art.recognize(pattern(presentation));
  }

  @Override
  public String toString() {
    return "ARTSTORE with " + art.size() + " categories (" + art.parameters + ") on " + memory;
  }

  private ArtStore<T, L> learned(List<T> list, Map<Object, Double> pattern, @Nullable L label) {
    FuzzyArt<L> next =
        art.learn(pattern, label)
            .orElseThrow(
                () ->
                    new PrimacyException(
                        "%s cannot be labelled '%s': the same stored pattern has another label"
                            .formatted(list, label)));
    return new ArtStore<>(memory, next);
  }

  /** The stored activities as shares of their total, which keeps the ratios that carry order. */
  private Map<Object, Double> pattern(Presentation<T> presentation) {
    StoredList<T> stored = memory.store(presentation);
    double[] activity = stored.activity();
    int[] places = stored.repeatCells();
    double total = stored.totalActivity();
    Map<Object, Double> pattern = new LinkedHashMap<>();
    for (int i = 0; i < activity.length; i++) {
      pattern.put(new Cell(stored.items().get(i), places[i]), activity[i] / total);
    }
    return pattern;
  }
}
