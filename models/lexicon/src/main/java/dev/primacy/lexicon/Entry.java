package dev.primacy.lexicon;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** One distinct pronunciation of a {@link Lexicon}, with every word that sounds like it. */
public final class Entry {
  private final String pronunciation;
  private final List<String> words;
  private final double frequency;

  /** A frequency of NaN means that none was given. */
  Entry(String pronunciation, List<String> words, double frequency) {
    this.pronunciation = pronunciation;
    this.words = List.copyOf(words);
    this.frequency = frequency;
  }

  /** The phonemes with one blank between them, such as {@code "K AE T"}. */
  public String pronunciation() {
    return pronunciation;
  }

  /** The phonemes, in order. */
  public List<String> phonemes() {
    return List.of(pronunciation.split(" ", -1));
  }

  /** The number of phonemes. */
  public int length() {
    return 1 + (int) pronunciation.chars().filter(c -> c == ' ').count();
  }

  /** The first of {@link #words()}. */
  public String word() {
    return words.get(0);
  }

  /** The homophones, in file order. TISK and jTRACE words are spelled by their phonemes. */
  public List<String> words() {
    return words;
  }

  /** The sum of the frequencies given for this pronunciation, if there were any. */
  public OptionalDouble frequency() {
    return Double.isNaN(frequency) ? OptionalDouble.empty() : OptionalDouble.of(frequency);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Entry that
        && pronunciation.equals(that.pronunciation)
        && words.equals(that.words)
        && Double.compare(frequency, that.frequency) == 0;
  }

  @Override
  public int hashCode() {
    return pronunciation.hashCode();
  }

  @Override
  public String toString() {
    return String.join("/", words) + " (" + pronunciation + ")";
  }
}
