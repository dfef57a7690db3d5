package dev.primacy.cartword;

import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.MemoryCells;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.SequenceMemory;
import dev.primacy.kernel.Stimulus;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.support.Parameters;
import dev.primacy.kernel.support.Require;
import dev.primacy.lexicon.Entry;
import dev.primacy.lexicon.Lexicon;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The cARTWORD model of speech perception, with a lexicon. Immutable and thread-safe.
 *
 * <pre>{@code
 * Cartword.paper().build().hear("1 * 3").percept();   // 1 2 3
 * }</pre>
 *
 * <p>An input has one blank-separated token for each time slot:
 *
 * <ul>
 *   <li>{@code K}: a phoneme;
 *   <li>{@code _}: silence;
 *   <li>{@code *}: noise, which shares the amplitude evenly among all features;
 *   <li>{@code *[B,V,F]}: the same noise, on a band of features only;
 *   <li>{@code G+K} or {@code G:0.7+K:0.3}: a mixture, even or with the given shares.
 * </ul>
 */
public final class Cartword implements SequenceMemory {
  private static final Logger LOG = LoggerFactory.getLogger(Cartword.class);
  private static final int MAX_WORDS = 200_000;

  private final Preset preset;
  private final Parameters parameters;
  private final Lexicon lexicon;
  private final Items items;
  private final Circuit circuit;

  private Cartword(Builder builder) {
    preset = builder.preset;
    parameters = builder.parameters;
    lexicon = builder.lexicon.get();
    Require.count("the number of words in a cARTWORD", lexicon.size(), 1, MAX_WORDS);
    items = new Items(lexicon, builder.positional, preset.range().longest());
    List<Chunk> chunks = new ArrayList<>();
    for (int item = 0; item < items.count(); item++) {
      List<String> alone = List.of(items.symbol(item));
      chunks.add(new Chunk(alone, items.label(item), new int[] {item}, preset, parameters));
    }
    // A word of one phoneme has its chunk already, and two equal chunks would deadlock.
    for (Entry word : lexicon.filter(entry -> entry.length() > 1).entries()) {
      chunks.add(
          new Chunk(word.phonemes(), word.pronunciation(), items.of(word), preset, parameters));
    }
    circuit = Circuit.whole(items.count(), List.copyOf(chunks), parameters);
    LOG.debug(
        "built cARTWORD ({}) with {} items and {} chunks",
        preset.name(),
        items.count(),
        chunks.size());
  }

  /** The model as printed, with the items 1 to 5 and the words {@code 1 2 3} and {@code 1 4 5}. */
  public static Builder paper() {
    return withPaperWords(Preset.PAPER);
  }

  /**
   * The paper's model and words, with longer pulses and with slow chunks that do not habituate. A
   * gap in the percept then marks a silence, and not a missing item as in {@link #paper()}.
   */
  public static Builder timed() {
    return withPaperWords(Preset.TIMED);
  }

  /**
   * Our extension to real words of 3 to 6 phonemes. Silence drops a phoneme and leaves no gap. The
   * lexicon starts as the built-in words of those lengths.
   */
  public static Builder large() {
    return withBuiltInWords(Preset.LARGE);
  }

  /**
   * Our extension to real words of 3 to 10 phonemes, called {@code long} on the command line. It is
   * given each phoneme's position, and its percept takes some 50 times as long as its input.
   * Silence leaves a gap. The lexicon starts as the built-in words of those lengths.
   */
  public static Builder longWords() {
    return withBuiltInWords(Preset.LONG_WORDS);
  }

  private static Builder withPaperWords(Preset preset) {
    return new Builder(
        preset, () -> Lexicon.builder().add("1-2-3", "1 2 3").add("1-4-5", "1 4 5").build());
  }

  private static Builder withBuiltInWords(Preset preset) {
    VerifiedRange range = preset.range();
    return new Builder(
            preset, () -> Lexicon.builtIn().withLengths(range.shortest(), range.longest()))
        .positional(true);
  }

  /** A builder that starts from this model. */
  public Builder toBuilder() {
    Builder builder = new Builder(preset, () -> lexicon).positional(items.positional());
    builder.parameters = parameters;
    return builder;
  }

  /** Presents an input to the model at rest. Random noise, if it is on, has seed 0. */
  public Hearing hear(String input) {
    return hear(input, 0);
  }

  /** Like {@link #hear(String)}, with the token of each slot apart. */
  public Hearing hear(String... tokens) {
    return hear(List.of(tokens));
  }

  /** Like {@link #hear(String)}, with a list of tokens. */
  public Hearing hear(List<String> tokens) {
    return hear(String.join(" ", tokens));
  }

  /** Presents an input to the model at rest, with a seed for {@link Builder#randomNoise}. */
  public Hearing hear(String input, long seed) {
    Utterance utterance = parse(input);
    List<String> warnings = preset.range().warningsFor(utterance, preset.name());
    long fitting =
        circuit.chunks.stream().skip(items.count()).filter(c -> utterance.fits(c.items)).count();
    if (fitting == 0) {
      warnings.add("no word fits the input, so the percept is drawn towards one that is near");
    } else if (fitting > 1) {
      warnings.add(fitting + " words fit the input, so small differences can decide between them");
    }
    return new Hearing(
        this,
        utterance.toString(),
        seed,
        warnings,
        () -> new Trial(circuit, utterance, seed, parameters, integrator()));
  }

  /**
   * Adds every layer to your network, driven by an input with one cell for each of {@link
   * #items()}. Nothing in them resets itself, so reset the simulation between words.
   */
  public CartwordLayers addTo(NetworkBuilder net, String name, Term input) {
    Require.sameSize("the input of " + name, input.size(), "its item layer", items.count());
    net.suggest(Integrator.adaptive(1e-6).withMaxStep(parameters.get(Constants.STEP)));
    return circuit.addTo(net, name + ".", input, parameters);
  }

  /**
   * Adds the model for other parts to read: layer 4 of its working memory, one slot after the last
   * sound. That is the list as it was said, before any word has reordered or restored it; for the
   * list as it is heard, use {@link #asHeard()}. The lexicon's other symbols follow the given
   * items.
   */
  @Override
  public MemoryCells addTo(NetworkBuilder net, String name, List<String> symbols) {
    return new MemoryOutlet(this, items, symbols).said(net, name);
  }

  /**
   * The model as a memory of its percept, with restored phonemes and without gaps. As our
   * extension, each item has a cell that grows from the onset of its resonance.
   */
  public SequenceMemory asHeard() {
    return (net, name, symbols) -> new MemoryOutlet(this, items, symbols).heard(net, name);
  }

  /** The pulses of an input. Random noise, if it is on, has seed 0. */
  public Stimulus stimulus(String input) {
    return stimulus(input, 0);
  }

  /** The pulses of an input, for the layers of {@link #addTo}, with a seed for random noise. */
  public Stimulus stimulus(String input, long seed) {
    return parse(input).stimulus(parameters, seed, item -> item);
  }

  /** The method and step that {@link #hear} uses. */
  public Integrator integrator() {
    return preset.integrator().apply(parameters.get(Constants.STEP));
  }

  /** The label of each item cell: {@code AE}, or {@code AE@2} for AE as the second phoneme. */
  public List<String> items() {
    return IntStream.range(0, items.count()).mapToObj(items::label).toList();
  }

  /** The label of each chunk cell: first the single items, then the words' pronunciations. */
  public List<String> chunks() {
    return circuit.chunks.stream().map(chunk -> chunk.label).toList();
  }

  /** The weights W (Eq. 17) to one of {@link #chunks()} from its items, in their order. */
  public double[] bottomUpWeights(String chunk) {
    return find(chunk).bottomUp.clone();
  }

  /** The weights M (Eq. 13) from one of {@link #chunks()} to its items, in their order. */
  public double[] topDownWeights(String chunk) {
    return find(chunk).topDown.clone();
  }

  /** The words. */
  public Lexicon lexicon() {
    return lexicon;
  }

  /** The numeric settings. */
  public Parameters parameters() {
    return parameters;
  }

  /** Why the lexicon is outside the preset's verified range; empty if it is inside. */
  public List<String> warnings() {
    return List.copyOf(preset.range().warningsFor(lexicon, preset.name()));
  }

  @Override
  public String toString() {
    return "cARTWORD (" + preset.name() + ") with " + lexicon.size() + " words";
  }

  Circuit circuit() {
    return circuit;
  }

  Utterance parse(String input) {
    return Utterance.parse(input, lexicon, items);
  }

  private Chunk find(String label) {
    return circuit.chunks.stream()
        .filter(chunk -> chunk.label.equals(label))
        .findFirst()
        .orElseThrow(() -> new PrimacyException("there is no chunk '" + label + "'"));
  }

  /** Adjusts a preset. */
  public static final class Builder {
    private final Preset preset;
    private Parameters parameters;
    private Supplier<Lexicon> lexicon;
    private boolean positional;

    Builder(Preset preset, Supplier<Lexicon> lexicon) {
      this.preset = preset;
      this.parameters = preset.parameters();
      this.lexicon = lexicon;
    }

    /** Sets the words, at most 200,000. Each symbol of the lexicon gets a feature. */
    public Builder lexicon(Lexicon words) {
      lexicon = () -> words;
      return this;
    }

    /**
     * Makes an item a phoneme at a position, so that a word can repeat a phoneme. This is our
     * extension, and is on in the presets for real words.
     */
    public Builder positional(boolean positional) {
      this.positional = positional;
      return this;
    }

    /** Sets the gain of feedback from working memory to features, the 3 of Eq. 4. 0 cuts it. */
    public Builder feedback(double gain) {
      return set(Constants.FEEDBACK.name(), gain);
    }

    /**
     * Makes noise random, as in the paper: this many times in a slot, one feature is drawn and gets
     * the whole amplitude. At 0, the default, noise is even.
     */
    public Builder randomNoise(int drawsPerSlot) {
      return set(Constants.NOISE_DRAWS.name(), drawsPerSlot);
    }

    /** Sets any of {@link Cartword#parameters()} by its name or symbol. */
    public Builder set(String nameOrSymbol, double value) {
      parameters = parameters.with(nameOrSymbol, value);
      return this;
    }

    /** Makes the model. Refuses a word that repeats a phoneme unless items are positional. */
    public Cartword build() {
      return new Cartword(this);
    }
  }
}
