package dev.primacy.speech;

import static dev.primacy.speech.Settings.BANKS;
import static dev.primacy.speech.Settings.FREQUENCY_WEIGHT;
import static dev.primacy.speech.Settings.SIGNAL_SCALE;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Parameters;
import dev.primacy.kernel.support.Require;
import dev.primacy.lexicon.Entry;
import dev.primacy.lexicon.Lexicon;
import java.util.ArrayList;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A streaming Masking Field with a lexicon, which hears words in running speech. It is our
 * extension, and in no paper. Immutable and thread-safe.
 *
 * <pre>{@code
 * StreamingField.of(Lexicon.of("dog D AO G", "bites B AY T S")).listen("D AO G B AY T S");
 * }</pre>
 *
 * <p>An input has one blank-separated token for each unit of time: a phoneme such as {@code K},
 * silence {@code _}, noise {@code *}, noise in a band {@code *[B,V,F]}, or a mixture {@code G+K} or
 * {@code G:0.7+K:0.3}. The shares of a token are scaled to add up to 1.
 */
public final class StreamingField {
  /** The most distinct pronunciations in a lexicon. */
  public static final int MAX_WORDS = 200_000;

  private static final Logger LOG = LoggerFactory.getLogger(StreamingField.class);
  private static final int MAX_SYMBOLS = 1000;
  private static final int MAX_TRACED = 1000;

  final Chunks chunks;
  final SleepRule sleep;
  private final Lexicon lexicon;
  private final Parameters parameters;

  private StreamingField(Lexicon lexicon, Parameters parameters) {
    this.lexicon = lexicon;
    this.parameters = parameters;
    Require.count("the number of words in a streaming field", lexicon.size(), 1, MAX_WORDS);
    Require.count("the number of phoneme symbols", lexicon.symbols().size(), 1, MAX_SYMBOLS);
    int banks = (int) parameters.get(BANKS);
    for (Entry word : lexicon.entries()) {
      if (word.length() > banks) {
        throw new PrimacyException(
            "'"
                + word.word()
                + "' has "
                + word.length()
                + " phonemes, but the working memory has "
                + banks
                + " banks; leave the word out or raise banks");
      }
    }
    chunks = new Chunks(lexicon, parameters);
    sleep = new SleepRule(chunks, symbolCount(), parameters);
    LOG.debug("built a streaming field of {} words and {} chunks", lexicon.size(), chunks.count());
  }

  /** A field with the default parameters. */
  public static StreamingField of(Lexicon lexicon) {
    return builder(lexicon).build();
  }

  /** Starts from the defaults. The frequency weight is 0.5 if the lexicon has frequencies. */
  public static Builder builder(Lexicon lexicon) {
    boolean counted = lexicon.entries().stream().anyMatch(word -> word.frequency().isPresent());
    double weight = counted ? Settings.WEIGHT_WITH_FREQUENCIES : 0;
    return new Builder(lexicon, Settings.DEFAULTS.with(FREQUENCY_WEIGHT, weight));
  }

  /** A builder that starts from this field. */
  public Builder toBuilder() {
    return new Builder(lexicon, parameters);
  }

  /** The words that it knows. */
  public Lexicon lexicon() {
    return lexicon;
  }

  /** The values of its parameters. */
  public Parameters parameters() {
    return parameters;
  }

  /** A new listener with an empty memory, for input that arrives bit by bit. */
  public Listener listener() {
    return new Listener(this, Observer.NONE);
  }

  /** What a new listener hears in a whole input and the pause after it. */
  public List<HeardWord> listen(String input) {
    return listen(input, Observer.NONE);
  }

  /** Listens, and traces the plain cells of words that would begin the input. */
  public Competition trace(String input, String... words) {
    List<Cell> cells = new ArrayList<>();
    for (String word : words) {
      List<Entry> entries = lexicon.lookUp(word);
      if (entries.isEmpty()) {
        throw new PrimacyException("cannot trace '" + word + "', which is not in the lexicon");
      }
      entries.forEach(entry -> cells.add(Cell.of(entry, 0)));
    }
    return trace(input, cells);
  }

  /** Listens, and traces any cells. */
  public Competition trace(String input, List<Cell> cells) {
    Require.count("the number of traced cells", cells.size(), 1, MAX_TRACED);
    List<Cell> traced = List.copyOf(cells);
    var tracer = new Tracer(this, traced);
    List<HeardWord> words = listen(input, tracer);
    return new Competition(words, traced, tracer.recording(), parameters.get(SIGNAL_SCALE));
  }

  /**
   * The cells worth tracing in an input: those of the words heard, and then up to {@code rivals}
   * others, the most active first. Of words that the input never tells apart, one stands for all.
   */
  public List<Cell> competitors(String input, int rivals) {
    Require.count("the number of rivals", rivals, 0, MAX_TRACED);
    var observer = new Rivals();
    return observer.strongest(listen(input, observer), rivals);
  }

  /** The lexicon's symbols and silence. */
  int symbolCount() {
    return Sound.silenceSymbol(lexicon) + 1;
  }

  private List<HeardWord> listen(String input, Observer observer) {
    if (Sound.parse(input, lexicon).isEmpty()) {
      throw new PrimacyException("the input is empty; give symbols with blanks between them");
    }
    var listener = new Listener(this, observer);
    List<HeardWord> words = new ArrayList<>(listener.hear(input));
    words.addAll(listener.finish());
    return List.copyOf(words);
  }

  /** Sets the parameters of a field. */
  public static final class Builder {
    private final Lexicon lexicon;
    private Parameters parameters;

    private Builder(Lexicon lexicon, Parameters parameters) {
      this.lexicon = lexicon;
      this.parameters = parameters;
    }

    /** How far a word's frequency lowers its cost, {@code phi}: from 0 for not at all, to 1. */
    public Builder frequencyWeight(double weight) {
      return set(FREQUENCY_WEIGHT.name(), weight);
    }

    /** The number of later phonemes, {@code d}, that make a word resonate; 4 unless given. */
    public Builder lookAhead(int phonemes) {
      return set(Settings.LOOK_AHEAD.name(), phonemes);
    }

    /**
     * The length from which words have elastic {@linkplain Form forms}; 5 unless given, 0 for none.
     */
    public Builder elasticFrom(int phonemes) {
      return set(Settings.ELASTIC_FROM.name(), phonemes);
    }

    /** The gain {@code eta} of a resonant word's feedback to its items; 10 unless given. */
    public Builder feedback(double gain) {
      return set(Settings.FEEDBACK.name(), gain);
    }

    /** Sets any of the {@link StreamingField#parameters()} by its name or symbol. */
    public Builder set(String nameOrSymbol, double value) {
      parameters = parameters.with(nameOrSymbol, value);
      return this;
    }

    /** The field. */
    public StreamingField build() {
      return new StreamingField(lexicon, parameters);
    }
  }
}
