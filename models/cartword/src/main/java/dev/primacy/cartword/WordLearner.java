package dev.primacy.cartword;

import static dev.primacy.kernel.support.Parameter.nonNegative;
import static dev.primacy.kernel.support.Parameter.within;

import dev.primacy.kernel.Input;
import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.LearningLaw;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.Simulation;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.Weights;
import dev.primacy.kernel.Wiring;
import dev.primacy.kernel.support.Parameter;
import dev.primacy.kernel.support.Parameters;
import dev.primacy.kernel.support.Progress;
import dev.primacy.kernel.support.Require;
import dev.primacy.lexicon.Entry;
import dev.primacy.lexicon.Lexicon;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A cARTWORD that learns words of three items by hearing them. This is our extension: the paper
 * sets its weights by hand. Immutable and thread-safe.
 *
 * <p>Every set of three items has a chunk, with equal bottom-up weights and no top-down ones. No
 * teacher names a chunk. While one is above its threshold, its bottom-up weights follow working
 * memory's layer 4 by the instar law, and its top-down weights follow layer 6 by the outstar law.
 * During a hearing of 10.5 time units,
 *
 * <pre>{@code
 * dW/dt = 0.55 s(L - gammaL; 1) (0.8 X - W)     from 0.033; single items keep 0.0165
 * dM/dt = 0.55 s(L - gammaL; 1) (0.09 Y - M)    from 0
 * }</pre>
 *
 * <p>The other constants are the paper's, but for {@code chunkHabituation} 0, {@code gHalf} 0.5,
 * {@code N} 12.5, {@code end} 70 and {@code dt} 0.125. Silence leaves no gap.
 */
public final class WordLearner {
  private static final Logger LOG = LoggerFactory.getLogger(WordLearner.class);
  private static final int WORD_LENGTH = 3;
  private static final int MAX_SYMBOLS = 12;
  private static final int MAX_PRESENTATIONS = 10_000;

  private static final Parameter INITIAL_WEIGHT =
      nonNegative("initialWeight", "initialWeight", 0.033);
  private static final Parameter INSTAR_RATE = nonNegative("instarRate", "instarRate", 0.55);
  private static final Parameter OUTSTAR_RATE = nonNegative("outstarRate", "outstarRate", 0.55);
  private static final Parameter INSTAR_GAIN = nonNegative("instarGain", "instarGain", 0.8);
  private static final Parameter OUTSTAR_GAIN = nonNegative("outstarGain", "outstarGain", 0.09);
  private static final Parameter LESSON = within("lesson", "lesson", 10.5, 1, 100);

  private final Parameters parameters;

  private WordLearner(Parameters parameters) {
    this.parameters = parameters;
  }

  /** Starts from the paper's constants, with a sharper choice among chunks that then holds. */
  public static Builder builder() {
    return new Builder(
        Constants.and(INITIAL_WEIGHT, INSTAR_RATE, OUTSTAR_RATE, INSTAR_GAIN, OUTSTAR_GAIN, LESSON)
            .with(Constants.CHUNK_HABITUATION, 0)
            .with(Constants.MASKING_HALF, 0.5)
            .with(Constants.MASKING_NORMALIZER, 12.5)
            .with(Constants.END, 70)
            .with(Constants.STEP, 0.125));
  }

  /** A builder that starts from this learner. */
  public Builder toBuilder() {
    return new Builder(parameters);
  }

  /** The numeric settings, which the learned model keeps. */
  public Parameters parameters() {
    return parameters;
  }

  /**
   * The model after hearing each word, such as {@code "1 2 3"}, once in every epoch. The words can
   * use up to 12 symbols; the defaults are verified for 5. A chunk is labelled by its items, the
   * strongest bottom-up weight first.
   */
  public Cartword learn(List<String> words, int epochs) {
    return learn(words, epochs, Progress.NONE);
  }

  /** Like {@link #learn(List, int)}, reporting each epoch. */
  public Cartword learn(List<String> words, int epochs, Progress progress) {
    Require.count("the number of words", words.size(), 1, MAX_PRESENTATIONS);
    Require.count("the number of epochs", epochs, 0, MAX_PRESENTATIONS / words.size());
    Lexicon triples = triples(words);
    Cartword naive = model(triples, Map.of(), Map.of());
    List<Chunk> chunks = naive.circuit().chunks;
    int itemCount = triples.symbols().size();

    var net = Network.builder("learning cARTWORD");
    Input input = net.input("I", itemCount);
    Weights up =
        net.weights(
                "W",
                Wiring.sparse(itemCount, chunks.stream().map(c -> c.items).toArray(int[][]::new)))
            .startingAt((chunk, item) -> chunks.get(chunk).bottomUp[0]);
    Weights down = net.weights("M", Wiring.sparse(chunks.size(), holders(itemCount, chunks)));
    var layers =
        new Equations(
            net, "", input, naive.circuit(), parameters, x -> x.via(up), l -> l.via(down));
    Term isWord =
        Term.constant(chunks.stream().mapToDouble(c -> c.items.length > 1 ? 1 : 0).toArray());
    Term sampling = layers.chunkSignal.times(isWord);
    up.learning(
        LearningLaw.instar(parameters.get(INSTAR_RATE)),
        layers.memoryLayer4.times(parameters.get(INSTAR_GAIN)),
        sampling);
    down.learning(
        LearningLaw.outstar(parameters.get(OUTSTAR_RATE)),
        sampling,
        layers.memoryLayer6.times(parameters.get(OUTSTAR_GAIN)));

    Simulation simulation = net.build().simulate(naive.integrator());
    for (int epoch = 0; epoch < epochs; epoch++) {
      for (String word : words) {
        simulation.reset();
        simulation.present(input, naive.stimulus(word, 0));
        simulation.run(parameters.get(LESSON));
      }
      LOG.info("epoch {} of {}: heard {} words", epoch + 1, epochs, words.size());
      progress.checkpoint(epoch + 1, epochs);
    }
    return learned(naive, simulation.matrix(up), simulation.matrix(down));
  }

  private static Lexicon triples(List<String> words) {
    var heard = Lexicon.builder();
    words.forEach(word -> heard.add(word, word));
    Lexicon lexicon = heard.build();
    for (Entry word : lexicon.entries()) {
      if (word.length() != WORD_LENGTH
          || word.phonemes().stream().distinct().count() < WORD_LENGTH) {
        throw new PrimacyException(
            "a learned word must have three different items, unlike '"
                + word.pronunciation()
                + "'");
      }
    }
    List<String> symbols = lexicon.symbols();
    Require.count("the number of symbols in learned words", symbols.size(), 1, MAX_SYMBOLS);
    var triples = Lexicon.builder();
    for (int a = 0; a < symbols.size(); a++) {
      for (int b = a + 1; b < symbols.size(); b++) {
        for (int c = b + 1; c < symbols.size(); c++) {
          add(triples, List.of(symbols.get(a), symbols.get(b), symbols.get(c)));
        }
      }
    }
    return triples.build();
  }

  private static int[][] holders(int itemCount, List<Chunk> chunks) {
    return IntStream.range(0, itemCount)
        .mapToObj(
            item ->
                IntStream.range(0, chunks.size())
                    .filter(j -> Arrays.stream(chunks.get(j).items).anyMatch(i -> i == item))
                    .toArray())
        .toArray(int[][]::new);
  }

  /** Both matrices are indexed {@code [target][source]}. */
  private Cartword learned(Cartword naive, double[][] up, double[][] down) {
    List<String> symbols = naive.items();
    var words = Lexicon.builder();
    Map<List<String>, double[]> bottomUp = new HashMap<>();
    Map<List<String>, double[]> topDown = new HashMap<>();
    for (int j = symbols.size(); j < up.length; j++) {
      int chunk = j;
      List<Integer> order =
          Arrays.stream(naive.circuit().chunks.get(chunk).items)
              .boxed()
              .sorted(Comparator.comparingDouble(item -> -up[chunk][item]))
              .toList();
      List<String> phonemes = order.stream().map(symbols::get).toList();
      add(words, phonemes);
      bottomUp.put(phonemes, order.stream().mapToDouble(item -> up[chunk][item]).toArray());
      topDown.put(phonemes, order.stream().mapToDouble(item -> down[item][chunk]).toArray());
    }
    return model(words.build(), bottomUp, topDown);
  }

  private static void add(Lexicon.Builder words, List<String> phonemes) {
    words.add(String.join("-", phonemes), phonemes);
  }

  /** A chunk that is not in the maps has its initial weights, a single item half of them. */
  private Cartword model(
      Lexicon words, Map<List<String>, double[]> bottomUp, Map<List<String>, double[]> topDown) {
    var preset =
        new Preset(
            "learned",
            parameters,
            (p, chunk, r) ->
                bottomUp.containsKey(chunk)
                    ? bottomUp.get(chunk)[r]
                    : p.get(INITIAL_WEIGHT) / (chunk.size() > 1 ? 1 : 2),
            (p, chunk, r) -> topDown.containsKey(chunk) ? topDown.get(chunk)[r] : 0,
            Integrator::rk4,
            new VerifiedRange(WORD_LENGTH, WORD_LENGTH, 10, false));
    return new Cartword.Builder(preset, () -> words).build();
  }

  /** Adjusts a learner. */
  public static final class Builder {
    private Parameters parameters;

    private Builder(Parameters parameters) {
      this.parameters = parameters;
    }

    /** Sets how fast bottom-up weights learn. 0 leaves them equal. */
    public Builder instarRate(double rate) {
      return set(INSTAR_RATE.name(), rate);
    }

    /** Sets how fast top-down weights learn. 0 leaves them at 0. */
    public Builder outstarRate(double rate) {
      return set(OUTSTAR_RATE.name(), rate);
    }

    /** Sets any of {@link WordLearner#parameters()} by its name or symbol. */
    public Builder set(String nameOrSymbol, double value) {
      parameters = parameters.with(nameOrSymbol, value);
      return this;
    }

    /** Makes the learner. */
    public WordLearner build() {
      return new WordLearner(parameters);
    }
  }
}
