package dev.primacy.maskingfield;

import dev.primacy.kernel.MemoryCells;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Pathway;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.SequenceMemory;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.support.Parallel;
import dev.primacy.kernel.support.Parameters;
import dev.primacy.kernel.support.Require;
import dev.primacy.lexicon.Entry;
import dev.primacy.lexicon.Lexicon;
import dev.primacy.store.Store;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A Masking Field on a STORE 2 working memory (Kazerounian and Grossberg, 2014). Each cell obeys
 *
 * <pre>{@code
 * dc_j/dt = -A c_j + (1 - c_j) R_j (B sum_{i in J} x_i Z_i W_ij + D |J| f(c_j))
 *                  - (c_j + F) (L sum_{i not in J} x_i Z_i + H M_j / N_j)
 * }</pre>
 *
 * <p>where {@code M_j} and {@code N_j} come from the {@link MaskingSurround}. A field is immutable,
 * so threads can share it; a {@link Learner} makes trained copies.
 */
public final class MaskingField {
  private static final Logger LOG = LoggerFactory.getLogger(MaskingField.class);

  /** The most cells in a field. */
  public static final int MAX_CELLS = 1_000_000;

  /** The most symbols in a list. */
  public static final int MAX_LENGTH = 100;

  final Circuit circuit;
  private final Chunk[] chunks;
  private final boolean deferred;
  private final boolean sleeping;

  private MaskingField(Circuit circuit, Chunk[] chunks, boolean deferred, boolean sleeping) {
    this.circuit = circuit;
    this.chunks = chunks;
    this.deferred = deferred;
    this.sleeping = sleeping;
  }

  /** Starts a field with no cells, which runs in real time and gives new lists tuned weights. */
  public static Builder builder() {
    return new Builder(new Growth(List.of(), List.of()), Settings.DEFAULTS);
  }

  /**
   * The paper's field: one cell for each list of one to four different symbols out of "1" to {@code
   * items}, with balanced random weights.
   */
  public static Builder full(int items) {
    return builder().allLists(items, 4).initialWeights(InitialWeights.BALANCED);
  }

  /** A word field, our extension: one tuned cell for each pronunciation, in deferred mode. */
  public static Builder ofWords(Lexicon lexicon) {
    return builder().words(lexicon).deferred(true);
  }

  /** Opens a saved field. */
  public static MaskingField load(Path file) {
    return FieldFile.load(file);
  }

  /** Saves the field atomically: parameters, modes, weights, owners and words. */
  public void save(Path file) {
    FieldFile.save(this, file);
  }

  /** A builder with this field's settings and cells, which keep their weights and owners. */
  public Builder toBuilder() {
    var builder = new Builder(new Growth(items(), chunks()), parameters());
    builder.surround = circuit.suppliedSurround;
    return builder.deferred(deferred).sleeping(sleeping);
  }

  /** The numeric settings. */
  public Parameters parameters() {
    return circuit.parameters;
  }

  /** Whether the cells wait for the end of a list; see {@link Builder#deferred}. */
  public boolean isDeferred() {
    return deferred;
  }

  /** The number of cells. */
  public int size() {
    return chunks.length;
  }

  /** The cells, in order. */
  public List<Chunk> chunks() {
    return Collections.unmodifiableList(Arrays.asList(chunks));
  }

  /** The distinct lists for which cells were made, in order: the lists of the paper's epoch. */
  public List<List<String>> lists() {
    return Arrays.stream(chunks).map(Chunk::symbols).distinct().toList();
  }

  /** The symbol of each item. A symbol's k-th entry stands for its k-th occurrence in a list. */
  public List<String> items() {
    return circuit.items.symbolOfItem();
  }

  /** The places in {@link #items()} that a list stimulates, in turn. */
  public int[] itemsOf(List<String> list) {
    int[] items = circuit.items.of(list);
    for (int k = 0; k < items.length; k++) {
      if (items[k] >= circuit.items.count()) {
        throw new PrimacyException("no list of this field has '" + list.get(k) + "' so many times");
      }
    }
    return items;
  }

  /** {@code x_i / X} by position in a stored list: the weights on which learning converges. */
  public double[] tunedWeights(int length) {
    return circuit.memory.stored(Items.requireLength(length)).pattern.clone();
  }

  /** Presents a list and runs to the choice, without learning. Refuses an unknown symbol. */
  public Recognition recognize(List<String> list) {
    return new TrialRun(this, chunks, list, 0, false).recognize();
  }

  /** Presents the given symbols as a list. One string, such as "3 1", is split at its blanks. */
  public Recognition recognize(String... symbols) {
    return recognize(circuit.items.parse(symbols));
  }

  /**
   * Stores a list in another memory, and runs a deferred trial on what that holds. Refuses a list
   * that the memory does not keep in order, or that the field gets right only on its own memory.
   */
  public Recognition recognize(SequenceMemory memory, List<String> list) {
    circuit.items.of(list);
    MemoryCourse held = circuit.memory.storedIn(memory, list);
    return vouchedFor(new TrialRun(this, chunks, list, held, 0, false).recognize());
  }

  /** Recognizes each list, and returns the results in order. */
  public List<Recognition> recognizeAll(List<List<String>> lists, Parallel parallel) {
    List<List<String>> each = List.copyOf(lists);
    return parallel.map(each.size(), k -> recognize(each.get(k)));
  }

  /**
   * Runs a whole trial without learning, and records the given cells, which never sleep. If none is
   * given, it records the winner and its closest rivals.
   */
  public RecordedTrial record(List<String> list, int... cells) {
    int[] watched = cells.length > 0 ? cells.clone() : Rivals.of(this, list);
    return new TrialRun(this, chunks, list, 0, false).record(watched);
  }

  /** Presents a list, and gives the chunks that are the most active in turn, up to the choice. */
  public List<Lead> leads(List<String> list) {
    return new TrialRun(this, chunks, list, 0, false).leads();
  }

  /** A learner in which whichever cell is active learns, at {@code unsupervisedRate}. */
  public Learner unsupervisedLearner() {
    return new Learner(this, null, parameters().get(Settings.UNSUPERVISED_RATE), false);
  }

  /** Like {@link #unsupervisedLearner()}, in deferred trials on what another memory holds. */
  public Learner unsupervisedLearner(SequenceMemory memory) {
    return new Learner(this, memory, parameters().get(Settings.UNSUPERVISED_RATE), false);
  }

  /**
   * A learner that resets a chosen cell if another list owns it, and gives a free one to the
   * present list. It learns at {@code supervisedRate}.
   */
  public Learner supervisedLearner() {
    return new Learner(this, null, parameters().get(Settings.SUPERVISED_RATE), true);
  }

  /** Like {@link #supervisedLearner()}, in deferred trials on what another memory holds. */
  public Learner supervisedLearner(SequenceMemory memory) {
    return new Learner(this, memory, parameters().get(Settings.SUPERVISED_RATE), true);
  }

  /** The working memory for which this field was tuned, to put under {@link #addTo}. */
  public Store memory() {
    return circuit.memory.store;
  }

  /**
   * Adds every cell to a network, on top of any memory that has the field's symbols. The cells wait
   * for the memory's read time, and get its pattern on the scale of {@link #memory()}. The weights
   * learn at {@code unsupervisedRate} unless frozen.
   */
  public JoinedField addTo(NetworkBuilder net, String name, MemoryCells memory) {
    int longest = Arrays.stream(chunks).mapToInt(chunk -> chunk.items.length).max().orElseThrow();
    Term scaled = memory.scaledTo(items(), circuit.memory.patterns(longest));
    long rivals =
        IntStream.range(0, items().size())
            .mapToLong(item -> circuit.index.candidates(item).count())
            .max()
            .orElseThrow();
    net.suggest(circuit.memory.releasing(rivals));
    return new JoinedField(this, memory, addCells(net, name, scaled));
  }

  /**
   * Adds every cell to a network, to run in real time on one activity for each of {@link #items()}.
   * These must have the scale and the timing of {@link #memory()}: slower pulses let a list's
   * beginning win, and larger activities deplete the gates until the order is reversed, which
   * {@link MaskingFieldLayers#chosen()} refuses. For any other memory, pass its {@link
   * MemoryCells}. The weights learn at {@code unsupervisedRate} unless frozen.
   */
  public MaskingFieldLayers addTo(NetworkBuilder net, String name, Term memory) {
    Require.sameSize("the memory", memory.size(), "the field's list of items", items().size());
    net.suggest(circuit.memory.integrator);
    return ScaleGuard.guarding(addCells(net, name, memory), memory, circuit);
  }

  @Override
  public String toString() {
    return "Masking Field of " + size() + " cells on " + items().size() + " items";
  }

  /** Refuses a wrong choice that is the fault of the joining, and not of the field's weights. */
  Recognition vouchedFor(Recognition choice) {
    List<String> list = choice.input();
    if (choice.isCorrect() || !circuit.items.knows(list)) {
      return choice;
    }
    MemoryCourse own = circuit.memory.stored(list.size());
    if (new TrialRun(this, chunks, list, own, 0, false).recognize().isCorrect()) {
      throw new PrimacyException(
          "the field chose %s for %s, which it gets right on its own memory"
                  .formatted(choice.winner().map(c -> c.list().toString()).orElse("nothing"), list)
              + "; this memory's gradient is too uneven, or a fixed step is too long");
    }
    return choice;
  }

  private MaskingFieldLayers addCells(NetworkBuilder net, String name, Term activity) {
    return circuit.addTo(net, name, activity, chunks, parameters().get(Settings.UNSUPERVISED_RATE));
  }

  boolean sleeps() {
    return sleeping && circuit.suppliedSurround == null;
  }

  MaskingField withChunks(Chunk[] learned) {
    return new MaskingField(circuit, learned, deferred, sleeping);
  }

  /** The field with these sizes in place of {@code |J|}, and with its weights diluted to match. */
  MaskingField withSizes(double[] sizes) {
    double[] scales = new double[size()];
    Arrays.setAll(scales, j -> sizes[j] / chunks[j].items.length);
    Chunk[] diluted = new Chunk[size()];
    Arrays.setAll(
        diluted,
        j ->
            chunks[j].withWeights(
                Arrays.stream(chunks[j].weights).map(w -> w / scales[j]).toArray()));
    var sized =
        new Circuit(
            parameters(), circuit.memory, circuit.items, diluted, circuit.suppliedSurround, scales);
    return new MaskingField(sized, diluted, deferred, sleeping);
  }

  /** Collects the lists and settings of a field. */
  public static final class Builder {
    private final Growth growth;
    private Parameters parameters;
    private boolean deferred;
    private boolean sleeping = true;
    private @Nullable Pathway surround;

    Builder(Growth growth, Parameters parameters) {
      this.growth = growth;
      this.parameters = parameters;
    }

    /** Adds a cell for each list, unless a cell already codes it. Symbols may repeat. */
    public Builder lists(List<List<String>> lists) {
      lists.forEach(list -> growth.addList(list, List.of()));
      return this;
    }

    /** Adds every list of up to {@code longest} different symbols out of "1" to {@code items}. */
    public Builder allLists(int items, int longest) {
      growth.addAllLists(items, longest);
      return this;
    }

    /** Adds each pronunciation as a list. Homophones share a cell. */
    public Builder words(Lexicon lexicon) {
      lexicon.symbols().forEach(symbol -> growth.items.add(List.of(symbol)));
      for (Entry entry : lexicon.entries()) {
        growth.addList(entry.phonemes(), entry.words());
      }
      return this;
    }

    /** Adds a free cell with one weight per symbol. It comes before the cells for new lists. */
    public Builder chunk(List<String> symbols, double... weights) {
      growth.addChunk(symbols, weights, List.of(), List.of());
      return this;
    }

    /** Sets how the cells for new lists start. */
    public Builder initialWeights(InitialWeights initialWeights) {
      growth.initialWeights = initialWeights;
      return this;
    }

    /** Gives each new list this many cells, each with its own random weights; 1 unless given. */
    public Builder copies(int copies) {
      growth.copies = Require.count("copies", copies, 1, MAX_CELLS);
      return this;
    }

    /** Sets the seed of the random weights; 0 unless given. */
    public Builder seed(long seed) {
      growth.seed = seed;
      return this;
    }

    /**
     * Holds every cell at 0 until the last pulse ends, so that no prefix can win early. This is our
     * extension; the paper's field runs in real time.
     */
    public Builder deferred(boolean deferred) {
      this.deferred = deferred;
      return this;
    }

    /** Whether to skip the cells that cannot rise, as by default. The results are the same. */
    public Builder sleeping(boolean sleeping) {
      this.sleeping = sleeping;
      return this;
    }

    /** Takes {@code M_j} from a pathway of your own, from all cells to all. No cell then sleeps. */
    public Builder surround(Pathway surround) {
      this.surround = surround;
      return this;
    }

    /** Sets the learning rate, alpha in Eq. 12, with and without supervision. */
    public Builder learningRate(double rate) {
      parameters =
          parameters.with(Settings.UNSUPERVISED_RATE, rate).with(Settings.SUPERVISED_RATE, rate);
      return this;
    }

    /** Sets F, L and H to a preset's values, and leaves the other parameters as they are. */
    public Builder preset(Preset preset) {
      parameters = preset.appliedTo(parameters);
      return this;
    }

    /** Sets a parameter by its name or symbol; {@code rate} sets both learning rates. */
    public Builder set(String nameOrSymbol, double value) {
      if (nameOrSymbol.equals("rate")) {
        return learningRate(value);
      }
      parameters = parameters.with(nameOrSymbol, value);
      return this;
    }

    /** The field. */
    public MaskingField build() {
      var memory = new WorkingMemory(parameters);
      Chunk[] chunks = growth.grown(memory, parameters.get(Settings.WEIGHT_NOISE));
      var items = new Items(growth.items.symbolOfItem());
      var circuit = new Circuit(parameters, memory, items, chunks, surround, null);
      LOG.debug("built a Masking Field of {} cells on {} items", chunks.length, items.count());
      return new MaskingField(circuit, chunks, deferred, sleeping);
    }
  }
}
