package dev.primacy.listelos;

import dev.primacy.kernel.Input;
import dev.primacy.kernel.MemoryCells;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Pace;
import dev.primacy.kernel.SequenceMemory;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.support.Parameters;
import java.util.List;

/**
 * The working memory of lisTELOS by itself (Eqs. 12 and 16), for any items. It has a cell for each
 * item and rank, so it holds repeats. Immutable.
 */
public final class RankMemory implements SequenceMemory {
  // As in serial recall: a pulse that is worth one parietal transient, every 200 ms.
  private static final Pace PACE = Pace.of(0.08, 1.92);

  /** Collects the settings. Each is checked as it is given. */
  public static final class Builder {
    private Parameters parameters;

    private Builder(Parameters parameters) {
      this.parameters = parameters;
    }

    /** Sets the number of cells per item, {@code K}: the longest list. */
    public Builder ranks(int count) {
      return set(Settings.RANKS.name(), count);
    }

    /** Sets any of {@link RankMemory#parameters()} by its name or its symbol. */
    public Builder set(String nameOrSymbol, double value) {
      parameters = parameters.with(nameOrSymbol, value);
      return this;
    }

    /** The memory. */
    public RankMemory build() {
      return new RankMemory(parameters);
    }
  }

  private final Parameters parameters;

  private RankMemory(Parameters parameters) {
    this.parameters = parameters;
  }

  /** Starts a memory with four ranks and no noise. */
  public static Builder builder() {
    return new Builder(Settings.MEMORY);
  }

  /** A builder that starts from this memory. */
  public Builder toBuilder() {
    return new Builder(parameters);
  }

  /** The settings. */
  public Parameters parameters() {
    return parameters;
  }

  /**
   * Adds the memory to a network. The input has one cell per item, and counts while it is above
   * 0.4. Each rise past that level takes the next rank; cells that rise together share one. Pulses
   * of 1 that last 0.08 and come 2 apart are stored as the model's cues are.
   */
  public RankMemoryLayers addTo(NetworkBuilder net, String name, Term input) {
    net.suggest(Settings.COARSEST);
    return Equations.memory(net, name, input, input, Term.constant(1), parameters);
  }

  /** Adds the memory for other parts to read: {@code m}, with a cell per item and rank. */
  @Override
  public MemoryCells addTo(NetworkBuilder net, String name, List<String> items) {
    Input input = net.input(name + ".items", items.size());
    return MemoryCells.of(net, name, items, input, addTo(net, name, input).stored(), PACE);
  }

  @Override
  public String toString() {
    return "lisTELOS memory (" + parameters + ")";
  }
}
