package dev.primacy.cartword;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Parallel;
import dev.primacy.kernel.support.Require;
import dev.primacy.kernel.support.Seeds;
import dev.primacy.lexicon.Entry;
import dev.primacy.lexicon.Lexicon;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A restoration experiment: one phoneme of each word is replaced, and the percepts are scored. */
public final class Restoration {
  /** What happens to each word. Word {@code j} has the inner position {@code 1 + j mod (n - 2)}. */
  public enum Masking {
    /** Nothing is replaced. */
    INTACT,
    /** Noise replaces an inner phoneme, which should be restored. */
    NOISE,
    /** Silence replaces an inner phoneme, and should be heard as a gap in its place. */
    SILENCE,
    /** Noise replaces the first phoneme. */
    NOISE_FIRST,
    /** Noise replaces the last phoneme. */
    NOISE_LAST
  }

  /**
   * One trial.
   *
   * @param word the word that was presented
   * @param expected the percept that counts as exact
   * @param hearing what was heard
   */
  public record Outcome(Entry word, String expected, Hearing hearing) {
    /** Whether every phoneme and gap was heard once and in order, and nothing else was. */
    public boolean exact() {
      return hearing.percept().equals(expected);
    }

    /** Whether the word's own chunk won. */
    public boolean rightWinner() {
      return hearing.winner().filter(word.pronunciation()::equals).isPresent();
    }
  }

  private record Case(Entry word, String input) {}

  private final List<Outcome> outcomes;

  private Restoration(List<Outcome> outcomes) {
    this.outcomes = outcomes;
  }

  /**
   * Presents the model's words of three or more phonemes, leaving out any input that a second word
   * of the same length also fits. If more than {@code mostTrials} remain, that many are taken at
   * even steps. The seed matters only for random noise.
   */
  public static Restoration measure(
      Cartword model, Masking masking, int mostTrials, long seed, Parallel parallel) {
    Require.count("the number of trials", mostTrials, 1, Integer.MAX_VALUE);
    List<Case> cases = cases(model.lexicon(), masking);
    if (cases.isEmpty()) {
      throw new PrimacyException(
          "no word of three or more phonemes can be told from the others once it is masked");
    }
    int count = Math.min(mostTrials, cases.size());
    return new Restoration(
        parallel.map(
            count,
            k -> {
              Case trial = cases.get((int) ((long) k * cases.size() / count));
              String expected =
                  masking == Masking.SILENCE ? trial.input() : trial.word().pronunciation();
              return new Outcome(
                  trial.word(), expected, model.hear(trial.input(), Seeds.derive(seed, k)));
            }));
  }

  /** The trials, in the order of the lexicon. */
  public List<Outcome> outcomes() {
    return List.copyOf(outcomes);
  }

  /** The share of trials whose percept is exact. */
  public double exactShare() {
    return outcomes.stream().filter(Outcome::exact).count() / (double) outcomes.size();
  }

  /** The share of trials in which the right chunk won. */
  public double rightWinnerShare() {
    return outcomes.stream().filter(Outcome::rightWinner).count() / (double) outcomes.size();
  }

  private static List<Case> cases(Lexicon lexicon, Masking masking) {
    String mask = masking == Masking.SILENCE ? Utterance.SILENCE : Utterance.NOISE;
    List<Entry> words = lexicon.withLengths(3, Integer.MAX_VALUE).entries();
    Map<String, Integer> fitting = new HashMap<>();
    for (Entry word : words) {
      IntStream.range(0, word.length())
          .forEach(k -> fitting.merge(masked(word, k, mask), 1, Integer::sum));
    }
    List<Case> cases = new ArrayList<>();
    for (int j = 0; j < words.size(); j++) {
      Entry word = words.get(j);
      String input =
          switch (masking) {
            case INTACT -> word.pronunciation();
            case NOISE, SILENCE -> masked(word, 1 + j % (word.length() - 2), mask);
            case NOISE_FIRST -> masked(word, 0, mask);
            case NOISE_LAST -> masked(word, word.length() - 1, mask);
          };
      if (fitting.getOrDefault(input, 1) == 1) {
        cases.add(new Case(word, input));
      }
    }
    return cases;
  }

  private static String masked(Entry word, int position, String mask) {
    List<String> phonemes = new ArrayList<>(word.phonemes());
    phonemes.set(position, mask);
    return String.join(" ", phonemes);
  }
}
